"""lexnet's own JSON Lines, which hold any design and its addenda."""

from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import Any

from lexnet.loaders.export.edition import Edition, Writer, take_rest
from lexnet.loaders.jsonl import VERSION
from lexnet.loaders.row_files import write_jsonl


def addendum_lines(addenda: list[dict[str, Any]]) -> Iterator[dict[str, Any]]:
    return ({"addendum": addendum} for addendum in addenda)


def _write(edition: Edition, path: Path) -> None:
    header = {
        "lexnet": VERSION,
        "name": edition.name,
        "lang": edition.lang,
        "target_lang": edition.target_lang,
        "entries": edition.size,
        "about": dict(take_rest(edition.about)),
        "design": edition.design.to_json(),
    }
    write_jsonl(path, chain([header], addendum_lines(edition.addenda), edition.read()))


WRITER = Writer("jsonl", (".jsonl", ".ndjson"), _write, any_design=True, holds_addenda=True)
