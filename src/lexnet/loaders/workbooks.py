"""The cells of an Excel workbook, as the text that they show."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, closing
from datetime import datetime, time
from functools import cached_property
from pathlib import Path
from typing import Any

from lexnet.ldb.errors import InputError, Place
from lexnet.ldb.progress import Progress
from lexnet.loaders import archives, limits

_MERGED = re.compile(rb'<(?:\w+:)?mergeCell ref="([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"')
_ESCAPED_RETURN = "_x000D_"
# openpyxl has no error of its own for a damaged part. The XML parsers' are SyntaxErrors.
_DAMAGE = (
    *archives.DAMAGE,
    AttributeError,
    LookupError,
    OSError,
    RuntimeError,
    SyntaxError,
    TypeError,
)


def is_workbook(path: Path, head: bytes) -> bool:
    if not head.startswith(b"PK"):
        return False
    try:
        with zipfile.ZipFile(path) as archive:
            return "xl/workbook.xml" in archive.namelist()
    except _DAMAGE:
        return False


def workbook_rows(path: Path, progress: Progress) -> Iterator[tuple[str, int, list[str]]]:
    """Each row of each sheet: the sheet's name, the row's number and its cells."""
    try:
        with ExitStack() as stack:
            book = _Workbook(path, stack)
            for sheet in book.sheets:
                total = sheet.max_row
                for number, cells in book.rows(sheet):
                    if number % 1000 == 0:
                        progress("Reading", number, total)
                    yield sheet.title, number, cells
    except _DAMAGE as error:
        message = f"the workbook is damaged ({error}); save it again from a spreadsheet program"
        raise InputError(message, Place(str(path))) from None


class _Workbook:
    def __init__(self, path: Path, stack: ExitStack) -> None:
        self._path, self._stack = path, stack
        self._archive = stack.enter_context(zipfile.ZipFile(path))
        size = sum(part.file_size for part in self._archive.infolist())
        archives.check_size(path, size, limits.unpacked_bytes(path.stat().st_size))
        self.sheets = self._open(data_only=False).worksheets

    def rows(self, sheet: Any) -> Iterator[tuple[int, list[str]]]:
        merged, above = self._merged_ranges(sheet), dict[int, tuple[int, str]]()
        results: Iterator[tuple[int, tuple[Any, ...]]] | None = None
        for number, row in _numbered_rows(sheet):
            if any(isinstance(cell, str) and cell.startswith("=") for cell in row):
                results = results or _numbered_rows(self._results[sheet.title])
                computed = next(cells for other, cells in results if other == number)
                row = tuple(map(_result, row, computed))
            cells = list(map(_shown, row))
            above = {column: held for column, held in above.items() if held[0] >= number}
            for column, (_, text) in above.items() if any(cells) else ():
                cells += [""] * (column + 1 - len(cells))
                cells[column] = text
            above |= {c: (last, cells[c]) for c, last in merged.get(number, ()) if c < len(cells)}
            yield number, cells

    @cached_property
    def _results(self) -> Any:
        """The workbook again, with each formula's last result in its place."""
        return self._open(data_only=True)

    def _open(self, data_only: bool) -> Any:
        from openpyxl import load_workbook

        file = self._stack.enter_context(self._path.open("rb"))
        with warnings.catch_warnings(action="ignore"):  # They are about styles.
            book = load_workbook(file, read_only=True, data_only=data_only, keep_links=False)
        return self._stack.enter_context(closing(book))

    def _merged_ranges(self, sheet: Any) -> dict[int, list[tuple[int, int]]]:
        """By first row, the column and last row of merged cells, which streaming does not give."""
        from openpyxl.utils import column_index_from_string

        ranges: dict[int, list[tuple[int, int]]] = {}
        with self._archive.open(sheet._worksheet_path) as part:
            overlap = b""
            while block := part.read(1 << 20):
                for letters, first, last in _MERGED.findall(overlap + block):
                    column = column_index_from_string(letters.decode()) - 1
                    ranges.setdefault(int(first), []).append((column, int(last)))
                overlap = block[-100:]
        return ranges


def _numbered_rows(sheet: Any) -> Iterator[tuple[int, tuple[Any, ...]]]:
    sheet.reset_dimensions()  # Some programs state the wrong ones.
    return enumerate(sheet.iter_rows(values_only=True), 1)


def _result(cell: Any, computed: Any) -> Any:
    """A formula that gave nothing or an error is text as typed, such as the suffix `-ing`."""
    if computed is None:
        return cell
    if isinstance(cell, str) and computed == "#NAME?":
        return cell.removeprefix("=") if cell.startswith(("=-", "=+")) else cell
    return computed


def _shown(cell: Any) -> str:
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, datetime) and cell.time() == time.min:
        return cell.date().isoformat()
    return "" if cell is None else str(cell).replace(_ESCAPED_RETURN, "").strip()
