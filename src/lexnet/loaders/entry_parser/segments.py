"""Cuts a text into entries."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from lexnet.ldb.errors import InputError, Place
from lexnet.ldb.limits import MAX_ENTRY_CHARACTERS

_AFTER_A_BLANK_LINE = re.compile(r"(?<=\n)[^\S\n]*\n")
_LOOKAHEAD = 4096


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
