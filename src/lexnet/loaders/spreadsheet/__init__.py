"""Dictionaries kept as tables, a row for each sense or translation: CSV, TSV and xlsx."""

import re
from collections.abc import Iterator, Mapping
from itertools import chain, groupby, islice, pairwise, zip_longest
from pathlib import Path

from lexnet.ldb.errors import InputError, Place, Problem
from lexnet.loaders.building import own_name
from lexnet.loaders.merging import NTH
from lexnet.loaders.source import Format, Options, Record, Source
from lexnet.loaders.spreadsheet.columns import (
    Column,
    column_for,
    find_columns,
    meaning,
    named_language,
)
from lexnet.loaders.spreadsheet.rows import RowTree, whole_entries
from lexnet.loaders.tables import (
    ROWS_ABOVE_HEADER,
    Row,
    Table,
    find_separator,
    heading_key,
    sample_rows,
)
from lexnet.loaders.text import foreign_format, opening
from lexnet.loaders.workbooks import is_workbook

_FIGURE = re.compile(r"[\d.,]+|=SUM\(.*\)")
_Columns = list[Column | None]


def _recognises_text(path: Path, head: bytes) -> bool:
    text = opening(head)
    if foreign_format(head) or text.lstrip().startswith(("<", "{")):
        return False
    if path.suffix.lower() in (".csv", ".tsv"):
        return True
    lines = text.splitlines(keepends=True)[:100]
    rows = sample_rows(lines, find_separator(lines, lambda cell: bool(meaning(cell))))
    return any(len(row) > 1 and find_columns(row, {}) for row in rows[:ROWS_ABOVE_HEADER])


def _read(path: Path, options: Options) -> Source:
    source = Source(iter(()), options.lang, options.target_lang, piecemeal=True)
    source.records = _Reader(path, options, source).records()
    return source


class _Reader:
    def __init__(self, path: Path, options: Options, source: Source) -> None:
        self._given = _by_heading(options.columns)
        self._table = Table(path, options, self._is_heading)
        self._source = source

    def records(self) -> Iterator[Record | Problem]:
        headless: list[Row] = []
        found = False
        sheets = (rows for _, rows in groupby(self._table, key=lambda row: row.sheet))
        for rows in sheets:
            top = list(islice(rows, ROWS_ABOVE_HEADER))
            if header := self._header(top):
                found = True
                items = self._sheet(*header, top, rows)
                has_nth = any(column and column.path == (NTH,) for column in header[1])
                yield from whole_entries(items) if has_nth else items
            else:
                headless.append(max(top, key=lambda row: sum(map(bool, row.cells))))
        if headless and not found:
            raise self._no_header(headless[0])
        for row in headless:
            message = f"the sheet {row.sheet!r} has no column of headwords, and was skipped"
            yield Problem("no-header", message, Place(row.place.file))
        yield from self._table.problems

    def _is_heading(self, cell: str) -> bool:
        return heading_key(cell) in self._given or bool(meaning(cell))

    def _header(self, top: list[Row]) -> tuple[int, _Columns] | None:
        """How many rows lead up to the first entry, and the columns."""
        if self._given and all(key.isdecimal() for key in self._given):
            width = max(len(row.cells) for row in top)
            numbers = [str(n) if str(n) in self._given else "" for n in range(1, width + 1)]
            columns = find_columns(numbers, self._given)
            return (0, columns) if columns else None
        headers = [(n, find_columns(row.cells, self._given)) for n, row in enumerate(top, 1)]
        possible = [(n, cols) for n, cols in headers if cols and not self._is_entry(top[:n])]
        # A title such as "Words" may stand above the real header.
        wide = [(n, columns) for n, columns in possible if sum(map(bool, columns)) > 1]
        titled = wide and self._headings(top[wide[0][0] - 1]) > 1
        return (wide if titled else possible)[0] if possible else None

    def _is_entry(self, rows: list[Row]) -> bool:
        """Whether the last of these rows only has a heading for its word, as `word,parola` has."""
        *above, width = (sum(map(bool, row.cells)) for row in rows)
        is_among_its_like = above.count(width) > (width == 1)
        return is_among_its_like and not self._given and self._headings(rows[-1]) < 2

    def _headings(self, row: Row) -> int:
        return sum(self._is_heading(cell) or bool(named_language(cell)) for cell in row.cells)

    def _sheet(
        self, start: int, columns: _Columns, top: list[Row], rest: Iterator[Row]
    ) -> Iterator[Record | Problem]:
        self._describe(columns, top[: max(0, start - 1)])
        heading = top[start - 1].cells if start else None
        held: tuple[RowTree, int | None] | None = None
        if continued := _first_continuation(top[start:], columns):
            message = "rows with no headword, from this one on, were read as the word above's"
            yield Problem("headword-above", message, continued.place)
        for row in chain(top[start:], rest):
            if row.cells == heading:
                continue
            if _is_total(row):
                yield Problem("total-row", "a row of totals was skipped", row.place)
                continue
            yield from _flaws(row, columns)
            tree = RowTree(_filled(row, columns), self._source.target_lang)
            if continued and held:
                tree.continue_from(held[0])
            if not (held and held[0].absorb(tree)):
                yield from [Record(held[0].tree(), held[1])] if held else []
                held = tree, row.place.line
        yield from [Record(held[0].tree(), held[1])] if held else []

    def _describe(self, columns: _Columns, above: list[Row]) -> None:
        """Take the title from above the header, and the languages from the headings."""
        source = self._source
        if above:
            title = " ".join(cell for row in above for cell in row.cells if cell)
            source.about.setdefault("title", title)
        for column in filter(None, columns):
            if column.path == ("hdw",):
                source.lang = source.lang or column.lang
            elif column.path == ("xlat",):
                source.target_lang = source.target_lang or column.lang

    def _no_header(self, likeliest: Row) -> InputError:
        cells = [cell[:30] for cell in likeliest.cells if cell]
        lacking = [key for key in self._given if key not in map(heading_key, likeliest.cells)]
        fault = f"no column is headed {lacking[0]!r}" if lacking else "no column of headwords"
        return InputError(
            f"{fault} among {', '.join(cells[:12])}; head one headword, or say which it is, as in "
            f'--columns "{cells[0]}=hdw" or, where there is no header, --columns 1=hdw,2=xlat',
            likeliest.place,
        )


def _by_heading(pairs: Mapping[str, str]) -> dict[str, str]:
    """The user's attributes by heading, whichever way round the pairs were written."""
    if not any(map(meaning, pairs.values())) and all(map(meaning, pairs)):
        pairs = {heading: attribute for attribute, heading in pairs.items()}
    return {heading_key(heading): attribute for heading, attribute in pairs.items()}


def _filled(row: Row, columns: _Columns) -> list[tuple[Column, str]]:
    """The cells that hold anything, words before what dotted columns say of them."""
    filled = [
        (column or column_for(own_name(f"column {number}")), cell)
        for number, (column, cell) in enumerate(zip_longest(columns, row.cells), 1)
        if cell
    ]
    return sorted(filled, key=lambda pair: len(pair[0].path) > 1)


def _first_continuation(rows: list[Row], columns: _Columns) -> Row | None:
    """In a table that gives each headword only once, the first row that leaves it out."""
    at = next(n for n, column in enumerate(columns) if column and column.path == ("hdw",))
    words = ["".join(row.cells[at : at + 1]) for row in rows]
    is_repeated = any(word and word == following for word, following in pairwise(words))
    return rows[words.index("")] if words.count("") > 1 and words[0] and not is_repeated else None


def _is_total(row: Row) -> bool:
    """A capitalised label with nothing but figures beside it, which says nothing of a word."""
    label, *figures = filter(None, row.cells)
    is_sum = bool(figures) and all(_FIGURE.fullmatch(figure) for figure in figures)
    return is_sum and label.rstrip(":") in ("Total", "TOTAL", "Grand Total", "Sum")


def _flaws(row: Row, columns: _Columns) -> Iterator[Problem]:
    if extra := [cell for cell in row.cells[len(columns) :] if cell]:
        message = (
            f"the row has more cells than the header, from {extra[0][:40]!r} on; they were kept "
            "under their column's number. A separator inside a cell needs quotation marks"
        )
        yield Problem("extra-cells", message, row.place)


CSV = Format("csv", _recognises_text, _read)
XLSX = Format("xlsx", is_workbook, _read)
