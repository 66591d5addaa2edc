"""A Toolbox file as records of fields, whichever marker starts a record."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from lexnet.ldb.errors import InputError
from lexnet.loaders import limits
from lexnet.loaders.text import Text

FIELD = re.compile(r"\s*\\([^\s\\{}]+)(?:\s(.*))?", re.DOTALL)
_HEADER_MARKERS = ("id", "ide", "title", "name", "ver", "rem")


class Field(NamedTuple):
    marker: str
    text: str
    line: int
    after_gap: bool


def read_fields(text: Text, renamed: Mapping[str, str]) -> Iterator[Field]:
    """The fields, with wrapped lines joined. Text before the first has the marker `_`."""
    marker, lines, start, after_gap, size = "_", [""], 1, True, 0
    for number, line in enumerate(text, 1):
        if found := FIELD.fullmatch(line):
            yield Field(marker, " ".join("".join(lines).split()), start, after_gap)
            after_gap = len(lines) > 1 and not lines[-1].strip()
            marker, lines, start, size = found[1].lower(), [found[2] or ""], number, 0
            marker = renamed.get(marker, marker)
        else:
            lines.append(line)
            size += len(line)
            _check_size(size, 1, text, start)
    yield Field(marker, " ".join("".join(lines).split()), start, after_gap)


class Survey:
    """Which markers a file uses, and which of them starts a record."""

    def __init__(self, fields: Iterator[Field]) -> None:
        self.counts: Counter[str] = Counter()
        self._after_gaps: Counter[str] = Counter()
        for field in fields:
            if not field.marker.startswith("_"):
                self.counts[field.marker] += 1
                self._after_gaps[field.marker] += field.after_gap

    def record_marker(self) -> str:
        """The first marker, but for those of a header, which occur once."""
        markers = [m for m, count in self.counts.items() if count > 1 or m not in _HEADER_MARKERS]
        first = markers[0] if markers else "lx"
        if "lx" in self.counts:
            return first if self.counts[first] == self.counts["lx"] > 1 else "lx"
        repeated = (m for m in markers if self.counts[m] > 1 and self._after_gaps[m] > 1)
        return first if self.counts[first] > 1 else next(repeated, first)


def group(fields: Iterator[Field], record_marker: str, text: Text) -> Iterator[list[Field]]:
    """The header, which may be empty, and then each record."""
    record: list[Field] = []
    size = 0
    for field in fields:
        if field.marker == record_marker:
            yield record
            record, size = [], 0
        record.append(field)
        size += len(field.text)
        _check_size(size, len(record), text, record[0].line)
    yield record


def _check_size(size: int, fields: int, text: Text, line: int) -> None:
    if size > limits.RECORD_CHARACTERS or fields > limits.RECORD_FIELDS:
        raise InputError(
            f"this record is past the limit of {limits.RECORD_CHARACTERS:,} characters or "
            f"{limits.RECORD_FIELDS:,} fields; check that its first marker starts every record",
            text.place(line),
        )
