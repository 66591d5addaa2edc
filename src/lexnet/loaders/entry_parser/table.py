"""lark's LALR table for a grammar, as linked states that know how to scan and what to build."""

import re
from dataclasses import dataclass, field
from typing import Any

from lark.common import ParserConf
from lark.exceptions import GrammarError
from lark.grammar import NonTerminal, Rule
from lark.parsers.lalr_analysis import LALR_Analyzer

from lexnet.ldb.errors import InputError, Place
from lexnet.loaders.entry_parser.grammar import Grammar
from lexnet.loaders.entry_parser.scanner import END, Scanner
from lexnet.loaders.entry_parser.shapes import Shapes, is_discarded, node_name

_SIGNPOST_RULES = ("snum", "hnum", "num")


@dataclass(frozen=True, slots=True)
class Reduction:
    """What to do when all `size` symbols of one alternative of a rule have been read."""

    rule: str
    size: int
    discarded: tuple[int, ...]
    """The places of the tokens to leave out, counted from the end, the last first."""
    node: str | None
    is_text: bool
    repeating: frozenset[str]
    names_a_token: str | None
    """The node, if its text is the one token of the rule."""


@dataclass(eq=False, slots=True)
class State:
    """A point in the grammar. `moves` has a way on for each terminal and each finished rule."""

    scanner: Scanner
    inserted: str | None
    """The `%declare`d token that is supplied here if nothing in the text fits."""
    moves: dict[str, "State | Reduction"] = field(default_factory=dict)
    only: Reduction | None = None
    """The move to make without looking ahead, where there is no other."""

    def after(self, reduction: Reduction) -> "State":
        """Where a rule that began here leads."""
        state = self.moves[reduction.rule]
        assert isinstance(state, State)
        return state


class Table:
    """A grammar made ready to run."""

    def __init__(self, grammar: Grammar, shapes: Shapes) -> None:
        self._grammar = grammar
        self._scanners: dict[frozenset[str], Scanner] = {}
        self._rules = {str(rule.origin.name) for rule in grammar.rules}
        analyzer = _analyse(grammar)
        table = analyzer.parse_table
        reductions = {rule: _reduction(rule, shapes) for rule in grammar.rules}
        table.states[table.end_states[grammar.root]][END] = (None, table.start_states[grammar.root])
        states = {number: self._state(moves) for number, moves in table.states.items()}
        for number, moves in table.states.items():
            self._link(states[number], moves, states | reductions)
        for state in states.values():
            _skip_idle_reductions(state)
        self.start: State = states[table.start_states[grammar.root]]
        self.signposts = Scanner(grammar, self._signposts(analyzer))
        """Finds the tokens at which parsing can go on after a failure."""

    def terminals(self, state: State) -> list[str]:
        """The terminals that have a move in a state."""
        return sorted(name for name in state.moves if name not in self._rules)

    def _state(self, moves: dict[str, Any]) -> State:
        terminals = frozenset(map(str, moves)) - self._rules
        if terminals not in self._scanners:
            self._scanners[terminals] = Scanner(self._grammar, terminals)
        declared = terminals - self._grammar.terminals.keys() - {END}
        return State(self._scanners[terminals], min(declared, default=None))

    def _link(self, state: State, moves: dict[str, Any], targets: dict[Any, Any]) -> None:
        state.moves = {str(symbol): targets[target] for symbol, (_, target) in moves.items()}
        first, *others = set(state.moves.values())
        # The root waits for the end of the text, so that junk at the end still falls inside it.
        if not others and isinstance(first, Reduction) and first.rule != self._grammar.root:
            state.only = first

    def _signposts(self, analyzer: LALR_Analyzer) -> set[str]:
        rules = ("resume",) if "resume" in self._rules else _SIGNPOST_RULES
        firsts = (analyzer.FIRST.get(NonTerminal(rule), ()) for rule in rules)
        named = {rule.upper() for rule in rules}
        return named | {str(terminal.name) for first in firsts for terminal in first}


def _skip_idle_reductions(state: State) -> None:
    """A vanishing rule with one symbol changes nothing, so go straight to what follows it."""
    for symbol, move in state.moves.items():
        seen = set()
        while isinstance(move, State) and move.only and move not in seen:
            if move.only.size != 1 or move.only.node or move.only.discarded:
                break
            seen.add(move)
            move = state.after(move.only)
        state.moves[symbol] = move


def _analyse(grammar: Grammar) -> LALR_Analyzer:
    try:
        analyzer = LALR_Analyzer(ParserConf(grammar.rules, {}, [grammar.root]))
        analyzer.compute_lalr()  # type: ignore[no-untyped-call]
    except GrammarError as error:
        raise InputError(_conflict(str(error)), Place(grammar.file)) from None
    return analyzer


def _conflict(complaint: str) -> str:
    rivals = list(dict.fromkeys(re.findall(r"- <(.*?) ?>", complaint.partition("\n\n")[0])))
    if not rivals:
        return f"the grammar cannot be used: {complaint}"
    return (
        f"the same text can be read as {' or as '.join(f'`{rival}`' for rival in rivals)}, and the "
        "next token does not tell which; give them different tokens, or one a priority (rule.2:)"
    )


def _reduction(rule: Rule, shapes: Shapes) -> Reduction:
    from_the_end = enumerate(reversed(rule.expansion), start=1)
    discarded = tuple(-n for n, symbol in from_the_end if is_discarded(rule, symbol))
    name = node_name(rule)
    is_text = name is not None and shapes.is_text(name)
    repeating = shapes.repeating(name) if name else frozenset()
    size = len(rule.expansion)
    named = name if is_text and size == 1 and not discarded else None
    return Reduction(str(rule.origin.name), size, discarded, name, is_text, repeating, named)
