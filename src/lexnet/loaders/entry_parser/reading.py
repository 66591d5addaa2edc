"""Cuts a text into entries, and words the failures in them as problems."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from lexnet.ldb.errors import InputError, Place, Problem
from lexnet.ldb.limits import MAX_ENTRY_CHARACTERS
from lexnet.loaders.entry_parser.parser import Failure, Parsed

_AFTER_A_BLANK_LINE = re.compile(r"(?<=\n)[^\S\n]*\n")
_LOOKAHEAD = 4096
_EXCERPT = 40
_EXPECTATIONS_SHOWN = 6


class Segment(NamedTuple):
    """The text of one entry, and the line where it starts."""

    text: str
    line: int


def segment(blocks: Iterable[str], start: re.Pattern[str] | None, file: str) -> Iterator[Segment]:
    """The entries of a text. Each begins where `start` matches, else after a blank line."""
    line = 1
    for piece in _pieces(blocks, start or _AFTER_A_BLANK_LINE):
        if len(piece) > MAX_ENTRY_CHARACTERS:
            raise InputError(
                f"an entry is over the limit of {MAX_ENTRY_CHARACTERS:,} characters; check that "
                "ENTRY_START in the grammar matches where each entry begins",
                Place(file, line),
            )
        if text := piece.lstrip():
            yield Segment(text, line + piece.count("\n", 0, len(piece) - len(text)))
        line += piece.count("\n")


def _pieces(blocks: Iterable[str], start: re.Pattern[str]) -> Iterator[str]:
    """The text cut before each match. A match counts once enough has been read beyond it."""
    held, begun, searched = "", 0, 0
    for block in chain(blocks, [""]):
        held += block
        horizon = len(held) - _LOOKAHEAD if block else len(held)
        if block and horizon < searched + _LOOKAHEAD:
            continue
        for match in start.finditer(held, searched):
            if match.start() >= horizon:
                break
            yield held[begun : match.start()]
            begun, searched = match.start(), match.end()
        if len(held) - begun > MAX_ENTRY_CHARACTERS:
            break
        dropped = max(begun - _LOOKAHEAD, 0)
        held, begun, searched = held[dropped:], begun - dropped, max(searched, horizon) - dropped
    yield held[begun:]


def problems(parsed: Parsed, hdw: str, line: int) -> Iterator[Problem]:
    """A problem for an entry that did not parse whole, which tells of its first failure."""
    if not parsed.failures:
        return
    first, *others = parsed.failures
    outcome = "it was kept as junk" if first.junk else "the rest of the entry was kept"
    more = f" (and {len(others)} more in this entry)" if others else ""
    message = f"{hdw or 'an entry'}: {_wording(first)}; {outcome}{more}"
    yield Problem("unparsed", message, Place(line=line))


def _wording(failure: Failure) -> str:
    expected = " or ".join(failure.expected)
    if len(failure.expected) > _EXPECTATIONS_SHOWN:
        expected = "something else"
    found = " ".join(failure.junk[:_EXCERPT].split())
    after = f" after {failure.after}" if failure.after else ""
    return f"expected {expected}{after}" + (f", found {found!r}" if found else "")
