"""A grammar file, read by lark, and the names in it that mean something to lexnet.

A grammar is only ever data: patterns, rules and replacement text. Nothing in it is evaluated.
"""

import re
from dataclasses import dataclass
from importlib import resources
from pathlib import Path
from typing import NamedTuple

from lark.exceptions import LarkError
from lark.grammar import Rule
from lark.lexer import TerminalDef
from lark.load_grammar import load_grammar as read_notation

from lexnet.ldb.errors import InputError, Place
from lexnet.loaders.text import read_text

_SHIPPED = resources.files("lexnet.loaders") / "grammars"
_LARK_POSITION = re.compile(r",? at line (\d+),? col(?:umn)? (\d+)")
_LARK_TOKEN = re.compile(r"token Token\('\w+', (.*)\)")
_MAX_GRAMMAR_BYTES = 1_000_000


class Rewrite(NamedTuple):
    """A retokenisation rule: the terminals FIND_name and REPLACE_name."""

    name: str
    pattern: re.Pattern[str]
    replacement: str


@dataclass(frozen=True)
class Grammar:
    """A grammar's rules, with lark's repetitions and options spelled out, and its terminals."""

    file: str
    root: str
    rules: list[Rule]
    terminals: dict[str, TerminalDef]
    ignored: list[str]
    rewrites: list[Rewrite]
    entry_start: re.Pattern[str] | None


def shipped_grammars() -> list[str]:
    """The names of the grammars that come with lexnet."""
    names = (file.name for file in _SHIPPED.iterdir())
    return sorted(name.removesuffix(".lark") for name in names if name.endswith(".lark"))


def load_grammar(name: Path | str) -> Grammar:
    """The grammar in a file or, where there is no such file, the shipped one of that name."""
    path = Path(name)
    if path.is_file():
        return _compile(_read(path), str(path))
    return shipped_grammar(str(name))


def shipped_grammar(name: str) -> Grammar:
    """A grammar that comes with lexnet."""
    stem = name.removesuffix(".lark")
    if stem not in shipped_grammars():
        raise InputError(
            f"there is no grammar {name}; give a .lark file or one of "
            + ", ".join(shipped_grammars())
        )
    file = _SHIPPED / f"{stem}.lark"
    return _compile(file.read_text(encoding="utf-8"), str(file))


def _read(path: Path) -> str:
    if path.stat().st_size > _MAX_GRAMMAR_BYTES:
        raise InputError("this is too large for a grammar (1 MB)", Place(str(path)))
    return read_text(path)


def _compile(text: str, file: str) -> Grammar:
    try:
        notation, _ = read_notation(text, file, [], False)  # type: ignore[no-untyped-call]
        defined = {str(name) for name, *_ in notation.rule_defs}
        starts = [name for name in ("entry", "start") if name in defined][:1]
        if not starts:
            raise InputError("the grammar needs a rule called entry", Place(file))
        terminals, rules, ignored = notation.compile([*starts, "resume"], "*")
    except (LarkError, OSError, re.error, RecursionError) as error:
        raise _refusal(error, text, file) from None
    named = {str(terminal.name): terminal for terminal in terminals}
    patterns = {name: _pattern(terminal, file) for name, terminal in named.items()}
    rewrites = _rewrites(named, patterns, file)
    return Grammar(file, starts[0], rules, named, ignored, rewrites, patterns.get("ENTRY_START"))


def _refusal(error: Exception, text: str, file: str) -> InputError:
    """lark's complaint, with the position moved from its wording into the place."""
    complaint = str(error).strip().partition("\n")[0].replace(f" in {file}", "")
    complaint = _LARK_TOKEN.sub(r"\1", complaint)
    if complaint.startswith("Empty terminals"):
        complaint += "; to delete what a FIND matches, leave its REPLACE out"
    position = _LARK_POSITION.search(complaint)
    if not position:
        return InputError(f"the grammar cannot be read: {complaint}", Place(file))
    line, column = map(int, position.groups())
    message = f"the grammar cannot be read: {_LARK_POSITION.sub('', complaint).rstrip(':. ')}"
    return InputError(message, Place(file, line, column), (text + "\n").split("\n")[line - 1])


def _pattern(terminal: TerminalDef, file: str) -> re.Pattern[str]:
    try:
        return re.compile(terminal.pattern.to_regexp(), re.MULTILINE)
    except (re.error, OverflowError) as error:
        message = f"{terminal.user_repr()} is not a regular expression: {error}"
        raise InputError(message, Place(file)) from None


def _rewrites(
    terminals: dict[str, TerminalDef], patterns: dict[str, re.Pattern[str]], file: str
) -> list[Rewrite]:
    """The retokenisation rules in the order written. A FIND without a REPLACE deletes."""
    rewrites = []
    for name in terminals:
        role, _, subject = name.partition("_")
        if role == "REPLACE" and f"FIND_{subject}" not in terminals:
            raise InputError(f"{name} needs a terminal FIND_{subject}", Place(file))
        if role == "FIND" and subject:
            partner = terminals.get(f"REPLACE_{subject}")
            rewrite = Rewrite(name, patterns[name], partner.pattern.value if partner else "")
            _check_replacement(rewrite, file)
            rewrites.append(rewrite)
    return rewrites


def _check_replacement(rewrite: Rewrite, file: str) -> None:
    try:
        rewrite.pattern.sub(rewrite.replacement, "")
    except (re.error, IndexError) as error:
        message = f"the replacement for {rewrite.name} is faulty: {error}"
        raise InputError(message, Place(file)) from None
