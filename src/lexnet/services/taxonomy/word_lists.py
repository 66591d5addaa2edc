"""Users' lists of words: one a line, or a table with a column `word` or `sense`."""

import csv
import json
import logging
import re
from pathlib import Path
from zipfile import BadZipFile

from lexnet.ldb.errors import InputError, Place
from lexnet.ldb.spelling import clean
from lexnet.loaders.row_files import cell_text
from lexnet.loaders.text import Text, read_text, unreadable
from lexnet.services.service import Row

_COLUMNS = {"word": "word", "words": "word", "hdw": "word", "headword": "word", "sense": "sense"}
_LINES_ABOVE_A_HEADER = 5
_COMMENT = re.compile(r"(?:^|\s)#(?:\s.*)?$|^\s*#.*")
_FORMULA_GUARD = re.compile(r"^'(?='*[=+@-])")

_log = logging.getLogger(__name__)


def read_words(path: Path) -> list[str]:
    return [row.get("word") or row["sense"] for row in read_list(path)]


def read_list(path: Path) -> list[Row]:
    """Rows with `word` or `sense`, and any other columns. lexnet's own output is such a list."""
    suffix = path.suffix.lower()
    if suffix in (".json", ".jsonl"):
        rows = _json_rows(path)
    else:
        rows = _named(_sheet_cells(path) if suffix == ".xlsx" else _text_cells(path))
    rows = [row for row in rows if row.get("word") or row.get("sense")]
    if not rows:
        raise InputError("it lists no words; write one a line", Place(str(path)))
    return rows


def _named(lines: list[list[str]]) -> list[Row]:
    lines = [[_FORMULA_GUARD.sub("", clean(cell)) for cell in line] for line in lines]
    lines = [line for line in lines if any(line)]
    for number, line in enumerate(lines[:_LINES_ABOVE_A_HEADER]):
        header = [_COLUMNS.get(cell.lower(), cell.lower()) for cell in line]
        if {"word", "sense"} & set(header) and _is_header(header, number, lines):
            return [dict(zip(header, cells, strict=False)) for cells in lines[number + 1 :]]
    return [{"word": cell} for line in lines for cell in line if not cell.isdigit()]


def _is_header(names: list[str], number: int, lines: list[list[str]]) -> bool:
    """In a plain list, "word" and "sense" may be among the words."""
    return sum(map(bool, names)) > 1 or (number == 0 and "word" in names and len(lines) > 1)


def _text_cells(path: Path) -> list[list[str]]:
    lines = _decoded(path)
    if path.suffix.lower() not in (".csv", ".tsv"):
        lines = [_COMMENT.sub("", line) for line in lines]
    lines = [line for line in lines if not line.startswith(("#", "sep=", "```"))]
    opening = lines[:_LINES_ABOVE_A_HEADER]
    delimiter = max(",;\t|", key=lambda mark: sum(mark in line for line in opening))
    try:
        return list(csv.reader(lines, delimiter=delimiter, skipinitialspace=True))
    except csv.Error as error:
        raise InputError(f"it is no list of words ({error})", Place(str(path))) from None


def _decoded(path: Path) -> list[str]:
    try:
        text = Text(path)
        lines = list(text)
    except OSError as error:
        raise unreadable(path, error) from None
    if text.problems:
        _log.warning(
            "%s was read as %s; if words look wrong, save it as UTF-8.", path, text.encoding
        )
    return lines


def _sheet_cells(path: Path) -> list[list[str]]:
    from openpyxl import load_workbook

    try:
        with path.open("rb") as file:
            sheet = load_workbook(file, read_only=True, data_only=True).worksheets[0]
            return [[cell_text(cell) for cell in row] for row in sheet.iter_rows(values_only=True)]
    except OSError as error:
        raise unreadable(path, error) from None
    except (BadZipFile, KeyError):
        raise InputError("it is no workbook; save it again as .xlsx", Place(str(path))) from None


def _json_rows(path: Path) -> list[Row]:
    text = read_text(path)
    try:
        if path.suffix.lower() == ".json":
            items = json.loads(text)
        else:
            items = [json.loads(line) for line in text.split("\n") if line.strip()]
    except json.JSONDecodeError as error:
        raise InputError(f"it is not JSON ({error.msg}); mend it", Place(str(path))) from None
    if not isinstance(items, list):
        raise InputError("give a JSON list of words or of rows", Place(str(path)))
    rows = [item if isinstance(item, dict) else {"word": item} for item in items]
    return [{name: cell_text(value) for name, value in row.items()} for row in rows]
