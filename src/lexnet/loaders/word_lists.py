"""Lists of words as people keep them: typed a word a line, or in a spreadsheet's column."""

import logging
import re
from pathlib import Path

from lexnet.ldb.errors import InputError, Place
from lexnet.ldb.spelling import clean
from lexnet.loaders.tables import ROWS_ABOVE_HEADER, Row, Table, heading_key

_log = logging.getLogger(__name__)
_HEADINGS = frozenset({"word", "words", "headword", "headwords", "hdw", "lemma", "seed", "seeds"})
_TYPED_LISTS = ("", ".txt", ".lst", ".list")


def read_word_list(path: Path) -> list[str]:
    """The distinct words in order: a table's `word` column, else its first, else all of a line's.

    Lines that start with `#` are comments.
    """
    table = Table(path, is_heading=_is_heading)
    rows = [row for row in table if not row.cells[0].startswith("#")]
    for problem in table.problems:
        _log.warning("%s", problem)
    words = [word for word in map(clean, _cells(rows, path.suffix.lower() in _TYPED_LISTS)) if word]
    if not words:
        raise InputError("it lists no words; put one on each line", Place(str(path)))
    return list(dict.fromkeys(words))


def _is_heading(cell: str) -> bool:
    return heading_key(cell) in _HEADINGS


def _cells(rows: list[Row], typed: bool) -> list[str]:
    rows = [row for row in rows if row.sheet == rows[0].sheet]
    if header := _header(rows, typed):
        column = list(map(_is_heading, header.cells)).index(True)
        below = rows[rows.index(header) + 1 :]
        return [row.cells[column] for row in below if column < len(row.cells)]
    widths = {len(row.cells) for row in rows}
    if len(rows) == 1 or (typed and (len(widths) > 1 or widths == {1})):
        return [word for row in rows for cell in row.cells for word in re.split("[,;]", cell)]
    column = min((i for row in rows for i, cell in enumerate(row.cells) if cell), default=0)
    return [row.cells[column] for row in rows if column < len(row.cells)]


def _header(rows: list[Row], typed: bool) -> Row | None:
    """`word` and `seed` are words too: alone, they head a list only at its top or under a title."""
    for position, row in enumerate(rows[:ROWS_ABOVE_HEADER]):
        if any(map(_is_heading, row.cells)) and not (typed and position + 1 == len(rows)):
            above = [list(filter(None, earlier.cells)) for earlier in rows[:position]]
            is_wide = len(list(filter(None, row.cells))) > max([1, *map(len, above)])
            under_title = all(" " in cells[0] for cells in above)
            return row if is_wide or (under_title and not typed) else None
    return None
