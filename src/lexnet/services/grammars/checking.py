"""Runs a grammar over a file to see where it fails, or to watch it on one entry."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from lexnet.ldb.errors import NotFoundError
from lexnet.ldb.progress import Progress
from lexnet.ldb.spelling import clean, fold
from lexnet.loaders.entry_parser import Segment
from lexnet.loaders.entry_parser.failures import Cause, Miss, Tally
from lexnet.loaders.recognition import open_source
from lexnet.loaders.source import Options
from lexnet.loaders.typeset_file import TypesetFile, TypesetSource
from lexnet.services.service import Row


@contextmanager
def open_typeset(
    file: str | Path, grammar: str | Path, encoding: str | None, progress: Progress
) -> Iterator[TypesetFile]:
    path = Path(file).expanduser()
    options = Options(grammar=Path(grammar).expanduser(), encoding=encoding, progress=progress)
    with open_source(path, None, options) as source:
        assert isinstance(source, TypesetSource)
        yield source.file


def check(typeset: TypesetFile) -> Row:
    tally = Tally()
    misses: dict[Cause, list[Miss]] = defaultdict(list)
    for segment in typeset.segments():
        parsed = typeset.parser.parse(segment.text)
        for miss in tally.add(segment, parsed, typeset.headword(parsed.tree)):
            misses[miss.cause].append(miss)
    groups = [_group(cause, tally, misses[cause]) for cause in tally.causes()]
    return {"entries": tally.entries, "parsed": tally.parsed, "groups": groups}


def trace(typeset: TypesetFile, entry: str) -> list[Row]:
    segments = _headed(typeset, entry)
    if not segments and entry.isascii() and entry.isdigit():
        segments = _at_line(typeset, int(entry[:12]))
    if not segments:
        raise NotFoundError(
            f"no entry has the headword {entry!r}; if its headword does not parse, give its line"
        )
    return [step for segment in segments for step in _steps(typeset, segment)]


def _group(cause: Cause, tally: Tally, misses: list[Miss]) -> Row:
    return {
        "after": cause.after,
        "found": cause.found,
        "expected": list(cause.expected),
        "entries": tally.spoiled[cause],
        "mends": tally.spoiled_alone[cause],
        "failures": [
            {"hdw": miss.hdw, "line": miss.line, "before": miss.before, "rest": miss.rest}
            for miss in misses
        ],
    }


def _headed(typeset: TypesetFile, word: str) -> list[Segment]:
    key = fold(clean(word))
    return [
        segment
        for segment in typeset.segments()
        if key in fold(clean(segment.text))
        and key == fold(clean(typeset.headword(typeset.parser.parse(segment.text).tree)))
    ]


def _at_line(typeset: TypesetFile, line: int) -> list[Segment]:
    return [
        segment
        for segment in typeset.segments()
        if 0 <= line - segment.line <= segment.text.rstrip().count("\n")
    ]


def _steps(typeset: TypesetFile, segment: Segment) -> list[Row]:
    steps: list[Row] = []

    def note(step: str, name: str, text: str) -> None:
        steps.append({"line": segment.line, "step": step, "name": name, "text": text.strip()})

    note("entry", "", segment.text)
    typeset.parser.parse(segment.text, note)
    return steps
