"""Lists of words as people keep them: typed a word a line, in a table, or as lexnet's output."""

import json
import logging
import re
from pathlib import Path

from lexnet.ldb.errors import InputError, Place
from lexnet.ldb.spelling import clean
from lexnet.loaders.row_files import cell_text
from lexnet.loaders.tables import ROWS_ABOVE_HEADER, Table, heading_key
from lexnet.loaders.text import first_bytes, read_text

_WORD_HEADINGS = ("word", "words", "headword", "headwords", "hdw", "lemma", "seed", "seeds")
_TYPED_LISTS = ("", ".txt", ".lst", ".list")
_COMMENT = re.compile(r"^#(?!$).*| # .*")
_NUMBER = re.compile(r"[\d\s.,]*")

_log = logging.getLogger(__name__)


def read_word_list(path: Path) -> list[str]:
    """The distinct words in order. A row with no word gives its sense id."""
    return list(dict.fromkeys(row.get("word") or row["sense"] for row in read_word_rows(path)))


def read_word_rows(path: Path) -> list[dict[str, str]]:
    """Rows with `word` or `sense`, and whatever other columns a header names."""
    is_json = path.suffix.lower() in (".json", ".jsonl")
    rows = _json_rows(path) if is_json else _table_rows(path)
    rows = [row for row in rows if row.get("word") or row.get("sense")]
    if not rows:
        raise InputError("it lists no words; put one on each line", Place(str(path)))
    return rows


def _table_rows(path: Path) -> list[dict[str, str]]:
    lines = _lines(path)
    typed = path.suffix.lower() in _TYPED_LISTS and b"\t" not in first_bytes(path)
    top = _header(lines, typed)
    if top is None:
        return [{"word": word} for word in _words(lines, typed)]
    names = _column_names(lines[top])
    return [dict(zip(names, cells, strict=False)) for cells in lines[top + 1 :]]


def _lines(path: Path) -> list[list[str]]:
    """The cells of the first sheet, without comments."""
    table = Table(path, is_heading=_is_heading)
    rows = list(table)
    for problem in table.problems:
        _log.warning("%s", problem)
    joined = ("\t".join(map(clean, row.cells)) for row in rows if row.sheet == rows[0].sheet)
    lines = (_COMMENT.sub("", line).split("\t") for line in joined)
    return [cells for cells in lines if any(cells)]


def _is_heading(cell: str) -> bool:
    return heading_key(cell) in (*_WORD_HEADINGS, "sense")


def _header(lines: list[list[str]], typed: bool) -> int | None:
    """`word` and `seed` are words too: alone, they are a header only on top or under a title."""
    for position, cells in enumerate(lines[:ROWS_ABOVE_HEADER]):
        if not any(map(_is_heading, cells)):
            continue
        above = [list(filter(None, earlier)) for earlier in lines[:position]]
        is_wide = len(list(filter(None, cells))) > max([1, *map(len, above)])
        if typed:
            below = {len(later) for later in lines[position + 1 :]}
            return position if is_wide and below == {len(cells)} else None
        return position if is_wide or all(" " in title[0] for title in above) else None
    return None


def _column_names(header: list[str]) -> list[str]:
    """Of several headings that could mean the word, the plainest does."""
    names = list(map(heading_key, header))
    word = next((heading for heading in _WORD_HEADINGS if heading in names), None)
    return ["word" if name == word else name for name in names]


def _words(lines: list[list[str]], typed: bool) -> list[str]:
    """With no header: all that was typed, or a table's first column that is not of numbers."""
    if typed or len(lines) == 1:
        parts = (part for cells in lines for cell in cells for part in re.split("[,;]", cell))
        return [part.strip() for part in parts if not _NUMBER.fullmatch(part)]
    filled = (i for cells in lines for i, cell in enumerate(cells) if not _NUMBER.fullmatch(cell))
    column = min(filled, default=0)
    return [cells[column] for cells in lines if column < len(cells)]


def _json_rows(path: Path) -> list[dict[str, str]]:
    text = read_text(path)
    if path.suffix.lower() == ".json":
        items = _decoded(text, path, 1)
    else:
        lines = enumerate(text.split("\n"), 1)
        items = [_decoded(line, path, number) for number, line in lines if line.strip()]
    if not isinstance(items, list):
        raise InputError("give a JSON list of words or of rows", Place(str(path)))
    rows = [item if isinstance(item, dict) else {"word": item} for item in items]
    return [{name: clean(cell_text(value)) for name, value in row.items()} for row in rows]


def _decoded(text: str, path: Path, first_line: int) -> object:
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        place = Place(str(path), first_line + error.lineno - 1)
        raise InputError(f"it is not JSON ({error.msg}); mend it", place) from None
