"""Ding's German-English word list: `deutsch | more :: English | more`, a line a meaning."""

import re
from collections.abc import Iterator
from pathlib import Path

from lexnet.ldb.errors import InputError, Place, Problem
from lexnet.loaders.ding.entries import entries_of
from lexnet.loaders.source import Format, Options, Record, Source
from lexnet.loaders.text import Text, opening

_SIDES = re.compile(r"(?<!\S)::(?!\S)")
_HEADER = re.compile(r"#\s*(Version|Copyright|License|URL)\b[^:]*::(.*)")
_ABOUT = {"Version": "edition", "Copyright": "copyright", "License": "licence", "URL": "url"}
_LONGEST_LINE = 50_000


def _recognises(path: Path, head: bytes) -> bool:
    lines = [line for line in opening(head).splitlines() if line.strip() and line[0] != "#"]
    if not lines or lines[0].lstrip().startswith(("<?", "{")):
        return False
    return 2 * sum(bool(_SIDES.search(line)) for line in lines) > len(lines)


def _read(path: Path, options: Options) -> Source:
    lang, target_lang = _direction(path, options)
    about: dict[str, str] = {}
    records = _records(Text(path, options), lang == "en", about)
    return Source(records, lang, target_lang, about, piecemeal=True)


def _direction(path: Path, options: Options) -> tuple[str, str]:
    """German to English, as the file is written, unless the user says otherwise."""
    asked = [tag and tag.partition("-")[0] for tag in (options.lang, options.target_lang)]
    for lang, target_lang in (("de", "en"), ("en", "de")):
        if asked[0] in (None, lang) and asked[1] in (None, target_lang):
            return lang, target_lang
    raise InputError(
        "Ding's notation is read for German and English only; "
        "give --lang en --to de, or --lang de --to en",
        Place(str(path)),
    )


def _records(text: Text, from_english: bool, about: dict[str, str]) -> Iterator[Record | Problem]:
    for number, line in enumerate(text, 1):
        if header := _HEADER.match(line):
            about[_ABOUT[header[1]]] = header[2].strip(" ,\n")
        elif line.strip() and not line.startswith("#"):
            yield from _line_records(line, from_english, text.place(number))
    yield from text.problems


def _line_records(line: str, from_english: bool, place: Place) -> Iterator[Record | Problem]:
    if len(line) > _LONGEST_LINE:
        raise InputError(
            f"the line is longer than the limit of {_LONGEST_LINE:,} characters; "
            "check that this is a Ding file",
            place,
        )
    sides = [[part.strip() for part in side.split("|")] for side in _SIDES.split(line)]
    entries = entries_of(sides[0], sides[1], from_english) if len(sides) == 2 else []
    if not entries and not line.endswith("\n"):
        raise InputError("the file is cut off here; get a whole copy", place)
    if not entries:
        message = f"{line.strip()[:60]!r} is not `German :: English`, and was skipped"
        yield Problem("bad-line", message, place)
    elif len(sides[0]) != len(sides[1]):
        message = (
            f"{len(sides[0])} German parts stand beside {len(sides[1])} English ones; "
            "they were paired from the left"
        )
        yield Problem("unaligned", message, place)
    yield from (Record(entry, place.line) for entry in entries)


FORMAT = Format("ding", _recognises, _read)
