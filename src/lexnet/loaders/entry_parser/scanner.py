"""Finds the next token among those that the grammar allows at one point."""

import re
from collections.abc import Collection

from lark.lexer import PatternStr, TerminalDef

from lexnet.loaders.entry_parser.grammar import Grammar

END = "$END"

_LISTED_WORD = r"[^\W\d_](?:\w|\\[-. &]|['/])*"
_WORD_LIST = re.compile(rf"(?:\(\?i?:|\)|\||{_LISTED_WORD}(?![^|)]))+")
_NOT_INSIDE_A_WORD = r"(?!(?<=[^\W\d_])[^\W\d_])"
_GROUP_NAME = re.compile(r"(\(\?P[<=])(\w+)")


class Scanner:
    """One regular expression for a set of terminals, with a group for each."""

    def __init__(self, grammar: Grammar, names: Collection[str]) -> None:
        terminals = [terminal for name, terminal in grammar.terminals.items() if name in names]
        terminals.sort(key=_precedence)
        choices = [_choice(terminal, f"t{n}") for n, terminal in enumerate(terminals)]
        if END in names:
            choices.insert(0, r"(?P<end>\Z)")
        self._choices = "|".join(choices) or "(?!)"
        pattern = re.compile(f"{ignorable(grammar)}(?:{self._choices})", re.MULTILINE)
        self.match = pattern.match
        self.tokens: dict[str | None, tuple[str, str]] = {"end": (END, "end")}
        """For the group that matched, its terminal and the group that holds the text to keep."""
        for n, terminal in enumerate(terminals):
            kept = f"t{n}_keep" if f"t{n}_keep" in pattern.groupindex else f"t{n}"
            self.tokens[f"t{n}"] = (str(terminal.name), kept)

    def search(self, text: str, position: int) -> re.Match[str] | None:
        """The first of the tokens anywhere from a position on."""
        return re.compile(self._choices, re.MULTILINE).search(text, position)


def ignorable(grammar: Grammar) -> str:
    """A pattern for what may stand between tokens."""
    patterns = [grammar.terminals[name].pattern.to_regexp() for name in grammar.ignored]
    return f"(?:{'|'.join(patterns)})*+" if patterns else ""


def describe(grammar: Grammar, name: str) -> str:
    """A terminal as its author would know it."""
    if name == END:
        return "the end of the entry"
    terminal = grammar.terminals.get(name)
    if terminal is None:
        return name
    if isinstance(terminal.pattern, PatternStr) and not name.startswith("_"):
        return f'"{terminal.pattern.value}"'
    return str(terminal.pattern.raw or name) if name.startswith("__") else name


def _is_word_list(terminal: TerminalDef) -> bool:
    return bool(_WORD_LIST.fullmatch(terminal.pattern.to_regexp()))


def _precedence(terminal: TerminalDef) -> tuple[int, int]:
    """Priority first; then fixed text, the longest first; then patterns in the order written."""
    fixed = isinstance(terminal.pattern, PatternStr) or _is_word_list(terminal)
    return -terminal.priority, -terminal.pattern.max_width if fixed else 0


def _choice(terminal: TerminalDef, group: str) -> str:
    pattern = _GROUP_NAME.sub(rf"\1{group}_\2", terminal.pattern.to_regexp())
    guard = _NOT_INSIDE_A_WORD if _is_word_list(terminal) else ""
    return f"(?P<{group}>(?:{pattern}){guard})"
