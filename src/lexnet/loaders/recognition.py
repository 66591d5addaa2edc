"""The formats that lexnet reads, and telling from a file's content which one it is in."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from lexnet.ldb.errors import InputError, Place
from lexnet.loaders import dictd, mythes, tei
from lexnet.loaders.source import Format, Options, Source
from lexnet.loaders.text import opening, unreadable
from lexnet.loaders.wordnet import database, lmf

_HEAD_BYTES = 1 << 16

FORMATS = {
    known.name: known
    for known in (dictd.FORMAT, database.FORMAT, tei.FORMAT, lmf.FORMAT, mythes.FORMAT)
}
"""By name, in the order in which they are tried."""


@contextmanager
def open_source(path: Path, format_name: str | None, options: Options) -> Iterator[Source]:
    """A dictionary file or folder, opened. Read its records before leaving the block."""
    named = _named_format(format_name)
    try:
        head = _head(path)
        source = (named or _recognised(path, head)).read(path, options)
    except OSError as error:
        raise unreadable(path, error) from None
    yield source


def _named_format(name: str | None) -> Format | None:
    if name and name.lower() not in FORMATS:
        raise InputError(f"{name!r} is not a format that lexnet reads; --as takes {_names()}")
    return FORMATS[name.lower()] if name else None


def _head(path: Path) -> bytes:
    if path.is_dir():
        return b""
    with path.open("rb") as file:
        head = file.read(_HEAD_BYTES)
    if len(head) < _HEAD_BYTES and not opening(head).strip():
        raise InputError("the file is empty; check that it was saved whole", Place(str(path)))
    return head


def _recognised(path: Path, head: bytes) -> Format:
    for known in FORMATS.values():
        if known.recognises(path, head):
            return known
    raise InputError(
        f"unknown format; lexnet reads {_names()}. Name one with --as, "
        "or give a grammar for the text with --grammar",
        Place(str(path)),
    )


def _names() -> str:
    return ", ".join(FORMATS)
