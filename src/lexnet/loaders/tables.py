"""The rows of a table, from a text file with any separator or from an Excel workbook."""

import csv
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from lexnet.ldb.errors import InputError, Place, Problem
from lexnet.loaders import limits
from lexnet.loaders.source import Options
from lexnet.loaders.text import Text, first_bytes, foreign_format
from lexnet.loaders.workbooks import is_workbook, workbook_rows

if TYPE_CHECKING:
    from _csv import Reader

ROWS_ABOVE_HEADER = 30
"""How far down a header is looked for."""
_SEPARATORS = "\t;,|"
_STATED_SEPARATOR = re.compile(r'"?sep=([^"\n])"?\s*', re.IGNORECASE)
_MARKDOWN_LAYOUT = re.compile(r"```\w*\s*|(?:\s*:?-{3,}+:?){2,}\s*")
"""The fence around a table that was copied from Markdown, or the rule under its header."""
_GUARDED_FORMULA = re.compile(r"'+[=+\-@\t\r\n]")


class Row(NamedTuple):
    """A row that is not empty. Its cells are trimmed; its line is a workbook's row number."""

    cells: list[str]
    place: Place
    sheet: str = ""


def heading_key(cell: str) -> str:
    """A heading without its case and punctuation: `Part_of_Speech:` gives `part of speech`."""
    return " ".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", cell).casefold()))


class Table:
    """A file of rows. `is_heading` knows the expected headings, which betray the separator."""

    def __init__(
        self,
        path: Path,
        options: Options | None = None,
        is_heading: Callable[[str], bool] = lambda cell: False,
    ) -> None:
        self.path = path
        self.problems: list[Problem] = []
        self._options, self._is_heading = options or Options(), is_heading

    def __iter__(self) -> Iterator[Row]:
        head = first_bytes(self.path)
        if is_workbook(self.path, head):
            rows = workbook_rows(self.path, self._options.progress)
        elif remedy := foreign_format(head):
            raise InputError(remedy, Place(str(self.path)))
        else:
            rows = self._text_rows()
        for sheet, line, cells in rows:
            if any(cells) and not _MARKDOWN_LAYOUT.fullmatch(" ".join(cells).strip()):
                yield Row(cells, Place(str(self.path), line), sheet)

    def _text_rows(self) -> Iterator[tuple[str, int, list[str]]]:
        text = Text(self.path, self._options)
        separator = find_separator(list(islice(text, 100)), self._is_heading)
        reader, line = _reader(text, separator, _has_quoting(text, separator)), 1
        try:
            for cells in reader:
                if line > 1 or not _STATED_SEPARATOR.fullmatch(separator.join(cells)):
                    yield "", line, [_unguarded(cell.strip()) for cell in cells]
                line = reader.line_num + 1
        except csv.Error as error:
            raise InputError(
                f"the row is cut off or wrongly quoted ({error}); close the quotation, "
                "and double any quotation mark inside it",
                text.place(line),
            ) from None
        self.problems += dict.fromkeys(text.problems)


def read_records(path: Path, names: Collection[str]) -> Iterator[tuple[dict[str, str], Place]]:
    """The rows under a header that has all these names, as cells by `heading_key`."""
    wanted = set(map(heading_key, names))
    header: list[str] = []
    for row in Table(path, is_heading=lambda cell: heading_key(cell) in wanted):
        keys = list(map(heading_key, row.cells))
        if wanted <= set(keys):
            header = keys
        elif header:
            yield dict.fromkeys(header, "") | dict(zip(header, row.cells, strict=False)), row.place
    if not header:
        message = f"no row names the columns {', '.join(names)}; add that header"
        raise InputError(message, Place(str(path)))


def find_separator(lines: list[str], is_heading: Callable[[str], bool]) -> str:
    """The separator that is stated, else that shows most headings, else the most regular."""
    if lines and (stated := _STATED_SEPARATOR.fullmatch(lines[0])):
        return stated[1]

    def evidence(separator: str) -> tuple[int, int]:
        rows = sample_rows(lines, separator)
        header = max(rows[:ROWS_ABOVE_HEADER], key=headings, default=[])
        widths = Counter(len(row) for row in rows if len(row) > 1)
        if headings(header):
            return headings(header), len(header)
        return 0, max(widths.values(), default=0)

    def headings(row: list[str]) -> int:
        return sum(map(is_heading, row))

    return max(_SEPARATORS, key=evidence)


def sample_rows(lines: Iterable[str], separator: str) -> list[list[str]]:
    """The rows of a file's first lines, as far as they can be read."""
    rows = []
    with suppress(csv.Error):
        for cells in csv.reader(lines, delimiter=separator, skipinitialspace=True):
            if any(cell.strip() for cell in cells):
                rows.append([cell.strip() for cell in cells])
    return rows


def _reader(text: Text, separator: str, quoting: bool) -> "Reader":
    csv.field_size_limit(max(csv.field_size_limit(), limits.RECORD_CHARACTERS))
    if not quoting:
        return csv.reader(text, delimiter=separator, quoting=csv.QUOTE_NONE)
    padding = re.compile(f'" +(?={re.escape(separator)}|$)')
    lines = (padding.sub('"', line) if '" ' in line else line for line in text)
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)


def _has_quoting(text: Text, separator: str) -> bool:
    """In tab-separated text that no spreadsheet wrote, a quotation mark is a plain character."""
    try:
        for _ in _reader(text, separator, quoting=True) if separator == "\t" else ():
            pass
    except csv.Error as error:
        return "expected after" not in str(error)
    return True


def _unguarded(cell: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from running text as a formula."""
    return cell[1:] if _GUARDED_FORMULA.match(cell) else cell
