"""Parses the text of one entry. What fails is kept as junk, and the rest is used."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

from lexnet.ldb.errors import InputError, Place
from lexnet.ldb.tree import Tree
from lexnet.loaders.entry_parser import recovery
from lexnet.loaders.entry_parser.grammar import Grammar
from lexnet.loaders.entry_parser.nodes import JUNK, Item, build
from lexnet.loaders.entry_parser.scanner import END, describe, ignorable
from lexnet.loaders.entry_parser.shapes import Shapes, attribute_name
from lexnet.loaders.entry_parser.table import Reduction, State, Table

Listener: TypeAlias = Callable[[str, str, str], None]
"""Hears each step of a traced parse: what kind it is, a name from the grammar, and the text."""

_MAX_TOKENS_WITHOUT_TEXT = 100


class Failure(NamedTuple):
    """The right-most point that a parse reached, in the retokenised text, and what it skipped."""

    position: int
    after: str
    """The last token that was read; empty at the start of the entry."""
    expected: tuple[str, ...]
    junk: str


class Parsed(NamedTuple):
    """An entry's tree, and its text after retokenisation."""

    tree: Tree
    text: str
    failures: list[Failure]


class EntryParser:
    """Turns the text of entries into trees, by one grammar."""

    def __init__(self, grammar: Grammar) -> None:
        shapes = Shapes(grammar)
        self.grammar = grammar
        self.design = shapes.design()
        try:
            self.table = Table(grammar, shapes)
            self.ignorable = re.compile(ignorable(grammar), re.MULTILINE)
        except re.error as error:
            message = f"the terminals cannot be combined: {error}; refer to groups by name"
            raise InputError(message, Place(grammar.file)) from None
        self.attributes = {
            str(symbol.name): attribute_name(symbol.name)
            for rule in grammar.rules
            for symbol in rule.expansion
        }

    def parse(self, text: str, listener: Listener | None = None) -> Parsed:
        """Retokenise and parse one entry. Any text gives a result."""
        for name, pattern, replacement in self.grammar.rewrites:
            if pattern.search(text):
                text = pattern.sub(replacement, text)
                if listener:
                    listener("rewrite", name, text)
        return _Run(self, text.strip(), listener).finish()


class _Run:
    """The parse of one entry: a stack of states, and a flat list of what has been read."""

    def __init__(self, parser: EntryParser, text: str, listener: Listener | None) -> None:
        self.parser = parser
        self.text = text
        self.listener = listener
        self.position = 0
        self.last = ""
        self.stack = [parser.table.start]
        self.items: list[Item] = []
        self.marks: list[int] = []
        """For each symbol on the stack, where its items begin."""
        self.failures: list[Failure] = []

    def finish(self) -> Parsed:
        while self.last != END:
            self._read_on()
            if self.last != END:
                self._recover()
        tree = next((value for _, value, _, _ in self.items if isinstance(value, dict)), {})
        return Parsed(tree, self.text, self.failures)

    def _read_on(self) -> None:
        """Read tokens until the entry ends or none fits."""
        text, stack = self.text, self.stack
        idle = 0
        while self.last != END and idle < _MAX_TOKENS_WITHOUT_TEXT:
            state, start = stack[-1], self.position
            if match := state.scanner.match(text, start):
                group: Any = match.lastgroup
                terminal, kept = state.scanner.tokens[group]
                self._take(terminal, match[kept] or "", match.start(group), match.end())
            elif state.inserted:
                self._take(state.inserted, attribute_name(state.inserted), -1, start)
            else:
                return
            idle = idle + 1 if self.position == start else 0

    def _take(self, terminal: str, value: str, start: int, end: int) -> None:
        """Finish the rules that a token ends, then read it, unless it turns out not to fit."""
        stack = self.stack
        move = stack[-1].moves.get(terminal)
        while isinstance(move, Reduction):
            move = self._reduce(move).moves.get(terminal)
        if move is None:
            return
        self.last, self.position = terminal, end
        if terminal == END:
            return
        if self.listener:
            self.listener("token" if start >= 0 else "inserted", terminal, value)
        self._shift(move, (self.parser.attributes[terminal], value.strip(), start, end))

    def _shift(self, state: State, token: Item) -> None:
        # Most tokens are a rule's whole text. Naming them here saves a reduction.
        if (rule := state.only) and rule.names_a_token and not self.listener:
            token = (rule.names_a_token, token[1], 0, 0)
            state = self.stack[-1].after(rule)
        self.stack.append(state)
        self.marks.append(len(self.items))
        self.items.append(token)
        while state.only:
            state = self._reduce(state.only)

    def _reduce(self, reduction: Reduction) -> State:
        stack, marks, items = self.stack, self.marks, self.items
        for place in reduction.discarded:
            del items[marks[place]]
        if size := reduction.size:
            del stack[-size:]
            del marks[len(marks) - size + 1 :]
        else:
            marks.append(len(items))
        if name := reduction.node:
            first = marks[-1]
            items[first:] = build(name, reduction, items[first:])
            if self.listener:
                self.listener("node", name, "")
        state = stack[-1].after(reduction)
        stack.append(state)
        return state

    def _recover(self) -> None:
        """Keep the text up to the next usable signpost as junk, and close what was left open."""
        parser, stack = self.parser, tuple(self.stack)
        gap = parser.ignorable.match(self.text, self.position)
        stuck = gap.end() if gap else self.position
        missing, terminal, value, start, end = self._next_signpost(stack, stuck)
        junk = self.text[stuck:start].strip()
        expected = (describe(parser.grammar, n) for n in recovery.expected(parser.table, stack))
        after = self.last and describe(parser.grammar, self.last)
        self.failures.append(Failure(stuck, after, tuple(expected), junk))
        if self.listener:
            self.listener(JUNK, ", ".join(self.failures[-1].expected), junk)
        steps = [*((name, "", -1, start) for name in missing), (terminal, value, start, end)]
        # Before the first token no rule is open to hold the junk.
        if not self.marks and steps[0][0] != END:
            self._take(*steps.pop(0))
        self.items.append((JUNK, junk, 0, 0))
        for step in steps:
            self._take(*step)

    def _next_signpost(
        self, stack: recovery.Stack, stuck: int
    ) -> tuple[tuple[str, ...], str, str, int, int]:
        """The tokens that are missing before the next signpost, and the signpost as a token."""
        table, position = self.parser.table, stuck
        while position < len(self.text) and (match := table.signposts.search(self.text, position)):
            group: Any = match.lastgroup
            terminal, kept = table.signposts.tokens[group]
            missing = recovery.missing_tokens(table, stack, terminal)
            if missing is not None and match.end() > stuck:
                return missing, terminal, match[kept] or "", match.start(group), match.end()
            position = max(match.end(), position + 1)
        missing = recovery.missing_tokens(table, stack, END)
        if missing is None:
            message = "no entry can end by this grammar; look for a rule that always calls itself"
            raise InputError(message, Place(self.parser.grammar.file))
        return missing, END, "", len(self.text), len(self.text)
