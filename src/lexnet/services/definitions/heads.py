"""Head finding on definitions that are in no dictionary."""

import json
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from lexnet.english.heads import HeadFinder
from lexnet.english.phrases import cross_reference
from lexnet.ldb.errors import InputError, Place
from lexnet.ldb.progress import Progress
from lexnet.ldb.spelling import clean
from lexnet.ldb.standard import standard_pos
from lexnet.loaders.text import read_text
from lexnet.services.service import Row

_FORM = 'write one object a line, such as {"hdw": "cart", "pos": "n", "text": "A small wagon."}'
_ROWS_PER_REPORT = 2000


def with_heads(
    definitions: str | Path | Iterable[Mapping[str, Any]], progress: Progress
) -> list[Row]:
    if isinstance(definitions, str | Path):
        rows = list(_read(Path(definitions)))
    else:
        rows = [_checked(row, Place(f"row {n}")) for n, row in enumerate(definitions, 1)]
    finder = HeadFinder()
    for done, row in enumerate(rows):
        if done % _ROWS_PER_REPORT == 0:
            progress("Finding heads", done, len(rows))
        text = clean(row["text"])
        nodes = finder.genus(row.get("hdw") or "", standard_pos(row.get("pos") or ""), text)
        row["genus"] = [node["spel"] for node in nodes]
        row["differentia"] = nodes[0].get("diff", []) if nodes else []
        row["synonym"] = None if nodes else cross_reference(text)
    return rows


def _read(path: Path) -> Iterator[Row]:
    for number, line in enumerate(read_text(path).split("\n"), 1):
        if not line.strip():
            continue
        place = Place(str(path), number)
        try:
            row = json.loads(line)
            # An escape for half a character could never be written out again.
            json.dumps(row, ensure_ascii=False).encode()
        except (ValueError, RecursionError) as error:
            raise InputError(f"this line is not valid JSON; {_FORM}", place) from error
        yield _checked(row, place)


def _checked(row: object, place: Place) -> Row:
    if not isinstance(row, Mapping) or not isinstance(row.get("text"), str):
        raise InputError(f'there is no definition under "text"; {_FORM}', place)
    for key in ("hdw", "pos"):
        if not isinstance(row.get(key) or "", str):
            raise InputError(f'"{key}" is not text; {_FORM}', place)
    return dict(row)
