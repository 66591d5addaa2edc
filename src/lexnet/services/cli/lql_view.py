"""An LQL query's answer, or its text in another form, on the terminal or in a file."""

from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from lexnet.loaders.row_files import replacing
from lexnet.services.cli.output import emit
from lexnet.services.cli.terminal import ProgressDisplay, say
from lexnet.services.service import Row

if TYPE_CHECKING:
    from lexnet.services.lql.query import LqlQuery

T = TypeVar("T")

_TEXT_SUFFIXES = (".txt", ".lql", ".cypher")


def show_answer(
    query: "LqlQuery", as_json: bool, file: Path | None, display: ProgressDisplay
) -> None:
    if file and file.suffix.lower() in _TEXT_SUFFIXES:
        _write(file, _started(query.lines(), display))
    elif as_json or file or query.is_table:
        emit(_started(query.rows(), display), as_json, file, columns=query.columns)
    else:
        printed = False
        for line in _started(query.lines(), display):
            print(line)
            printed = True
        if not printed and not query.has_effects:
            say("Nothing was found.")


def show_text(result: Row, key: str, as_json: bool, file: Path | None) -> None:
    """An object, of which a person wants only one text."""
    if file and file.suffix.lower() in _TEXT_SUFFIXES:
        _write(file, [result[key]])
    else:
        emit(result, as_json, file, lambda _: print(result[key]))


def _started(items: Iterator[T], display: ProgressDisplay) -> Iterator[T]:
    """Wait for the first item, so that neither a bar nor an error lands in the output."""
    first = list(islice(items, 1))
    display.clear()
    return chain(first, items)


def _write(file: Path, lines: Iterable[str]) -> None:
    with replacing(file) as partial, partial.open("w", encoding="utf-8") as out:
        out.writelines(f"{line}\n" for line in lines)
    say(f"Wrote {file}")
