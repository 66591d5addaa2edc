"""Users' lists of words: one a line, or a table with a column `word` or `sense`."""

import json
import logging
from pathlib import Path

from lexnet.ldb.errors import InputError, Place
from lexnet.ldb.spelling import clean
from lexnet.loaders.row_files import cell_text
from lexnet.loaders.tables import Table
from lexnet.loaders.text import read_text, unreadable
from lexnet.services.service import Row

_COLUMNS = {"word": "word", "words": "word", "hdw": "word", "headword": "word", "sense": "sense"}
_LINES_ABOVE_A_HEADER = 5

_log = logging.getLogger(__name__)


def read_words(path: Path) -> list[str]:
    return [row.get("word") or row["sense"] for row in read_list(path)]


def read_list(path: Path) -> list[Row]:
    """Rows with `word` or `sense`, and any other columns. lexnet's own output is such a list."""
    is_json = path.suffix.lower() in (".json", ".jsonl")
    rows = _json_rows(path) if is_json else _named(_cells(path))
    rows = [row for row in rows if row.get("word") or row.get("sense")]
    if not rows:
        raise InputError("it lists no words; write one a line", Place(str(path)))
    return rows


def _named(lines: list[list[str]]) -> list[Row]:
    for number, line in enumerate(lines[:_LINES_ABOVE_A_HEADER]):
        header = [_COLUMNS.get(cell.lower(), cell.lower()) for cell in line]
        if {"word", "sense"} & set(header) and _is_header(header, number, lines):
            return [dict(zip(header, cells, strict=False)) for cells in lines[number + 1 :]]
    return [{"word": cell} for line in lines for cell in line if not cell.isdigit()]


def _is_header(names: list[str], number: int, lines: list[list[str]]) -> bool:
    """In a plain list, "word" and "sense" may be among the words."""
    return sum(map(bool, names)) > 1 or (number == 0 and "word" in names and len(lines) > 1)


def _cells(path: Path) -> list[list[str]]:
    table = Table(path, is_heading=lambda cell: cell.lower() in _COLUMNS)
    try:
        lines = [_uncommented(row.cells) for row in table]
    except OSError as error:
        raise unreadable(path, error) from None
    if table.problems:
        _log.warning("%s may be misread; if words look wrong, save it as UTF-8.", path)
    return [line for line in lines if any(line)]


def _uncommented(cells: list[str]) -> list[str]:
    if cells[0].startswith("#") and len(cells[0]) > 1:
        return []
    line = "\t".join(map(clean, cells)).partition(" # ")[0]
    return line.split("\t")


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
