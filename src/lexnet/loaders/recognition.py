"""The formats that lexnet reads, and telling from a file's content which one it is in."""

import re
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path

from lexnet.ldb.errors import InputError, Place, Problem
from lexnet.loaders import (
    archives,
    dictd,
    ding,
    jsonl,
    lift,
    limits,
    mythes,
    spreadsheet,
    tei,
    toolbox,
    typeset,
    wiktextract,
)
from lexnet.loaders.source import Format, Options, Record, Source
from lexnet.loaders.text import HEAD_BYTES, first_bytes, foreign_format, unreadable
from lexnet.loaders.wordnet import database, lmf

FORMATS = {
    known.name: known
    for known in (
        dictd.FORMAT,
        database.FORMAT,
        tei.FORMAT,
        lmf.FORMAT,
        lift.FORMAT,
        jsonl.FORMAT,
        wiktextract.FORMAT,
        toolbox.FORMAT,
        mythes.FORMAT,
        ding.FORMAT,
        spreadsheet.XLSX,
        spreadsheet.CSV,
    )
}
"""By name, in the order in which they are tried."""

_OTHER_NAMES = {
    "tsv": "csv",
    "mdf": "toolbox",
    "sfm": "toolbox",
    "wn-lmf": "lmf",
    "tei-lex0": "tei",
    "json": "jsonl",
}
_READ_PACKED = (dictd.FORMAT, spreadsheet.XLSX)
_COMPANION = re.compile(r"\.(idx|dict|dict\.[dg]z)$")
"""Files that are read along with another one, and so are no dictionaries of their own."""


@contextmanager
def open_source(path: Path, format_name: str | None, options: Options) -> Iterator[Source]:
    """A dictionary file, folder or archive, opened. Read its records before leaving the block."""
    named = _named_format(format_name)
    with ExitStack() as stack:
        opener = _Opener(path, named, options, stack)
        try:
            yield opener.open()
        except InputError as error:
            error.place = opener.as_given(error.place)
            raise


def _named_format(given: str | None) -> Format | None:
    if not given:
        return None
    name = _OTHER_NAMES.get(given.lower(), given.lower())
    if name not in FORMATS:
        raise InputError(f"{given!r} is not a format that lexnet reads; --as takes {_names()}")
    return FORMATS[name]


class _Opener:
    """Finds the dictionary in what the user named, unpacking as far as it must."""

    def __init__(
        self, path: Path, named: Format | None, options: Options, stack: ExitStack
    ) -> None:
        self._path, self._named, self._options, self._stack = path, named, options, stack
        self._origins: list[tuple[Path, Path]] = []
        """Each temporary path, and what it stands for."""

    def open(self) -> Source:
        try:
            path, known = self._locate(self._path)
            source = known.read(path, self._options)
        except OSError as error:
            raise self._unreadable(error) from None
        source.records = self._as_given(source.records)
        return source

    def as_given(self, place: Place) -> Place:
        """A place in an unpacked file, under the name of its archive."""
        for temporary, origin in reversed(self._origins):
            if place.file and Path(place.file).is_relative_to(temporary):
                place = replace(place, file=str(origin / Path(place.file).relative_to(temporary)))
        return place

    def _as_given(self, items: Iterator[Record | Problem]) -> Iterator[Record | Problem]:
        try:
            for item in items:
                if isinstance(item, Problem):
                    item = replace(item, place=self.as_given(item.place))
                yield item
        except OSError as error:
            raise self._unreadable(error) from None

    def _unreadable(self, error: OSError) -> InputError:
        return unreadable(Path(error.filename or self._path), error)

    def _locate(self, path: Path) -> tuple[Path, Format]:
        head = b"" if path.is_dir() else first_bytes(path)
        known = self._recognised(path, head)
        if not known and path.is_dir():
            return self._locate(self._dictionary_among(sorted(path.iterdir()), path))
        if not known and archives.is_packed(head) and not foreign_format(head):
            return self._locate(self._dictionary_among(self._unpack(path, head), path))
        if self._options.grammar:
            return path, typeset.FORMAT
        return path, known or self._presumed(path, head)

    def _recognised(self, path: Path, head: bytes) -> Format | None:
        candidates = [self._named] if self._named else list(FORMATS.values())
        if archives.is_packed(head):
            candidates = [known for known in candidates if known in _READ_PACKED]
        return next((known for known in candidates if known.recognises(path, head)), None)

    def _presumed(self, path: Path, head: bytes) -> Format:
        """The format of a file that none recognises, if the user said anything that tells."""
        if remedy := foreign_format(head):
            raise InputError(remedy, Place(str(path)))
        if self._named or self._options.columns:
            return self._named or spreadsheet.CSV
        raise InputError(
            f"unknown format; lexnet reads {_names()}. Name one with --as, a table's columns "
            "with --columns, or a grammar for the text with --grammar",
            Place(str(path)),
        )

    def _unpack(self, path: Path, head: bytes) -> list[Path]:
        if len(self._origins) >= limits.ARCHIVE_DEPTH:
            message = f"it is packed in more than the limit of {limits.ARCHIVE_DEPTH} layers"
            raise InputError(f"{message}; unpack it yourself", Place(str(self._path)))
        temporary = tempfile.TemporaryDirectory(prefix="lexnet-", ignore_cleanup_errors=True)
        folder = Path(self._stack.enter_context(temporary))
        allowance = limits.unpacked_bytes(self._packed_size(path))
        files = archives.unpack(path, head, folder, allowance, self._options.progress)
        self._origins.append((files[0] if archives.is_compressed(head) else folder, path))
        return files

    def _packed_size(self, path: Path) -> int:
        """The size of the outermost layer, so that packing twice gains nothing."""
        return (self._origins[0][1] if self._origins else path).stat().st_size

    def _dictionary_among(self, paths: list[Path], holder: Path) -> Path:
        files = [path for path in paths if path.is_file()]
        if len(files) > 1:
            files = [file for file in files if not file.name.startswith(".")]
        found = files if len(files) == 1 else self._dictionaries(files)
        if len(found) == 1:
            return found[0]
        names = ", ".join(path.name for path in found[:8])
        fault = f"several dictionaries ({names})" if found else "no dictionary that lexnet knows"
        remedy = "name the file itself" if holder.is_dir() else "unpack it and name the file"
        raise InputError(f"it holds {fault}; {remedy}", Place(str(holder)))

    def _dictionaries(self, files: list[Path]) -> list[Path]:
        found, packed = [], []
        for file in files:
            with file.open("rb") as opened:
                head = opened.read(HEAD_BYTES)
            if _COMPANION.search(file.name):
                continue
            if known := self._recognised(file, head):
                found.append(file.parent if known is database.FORMAT else file)
            elif archives.is_packed(head):
                packed.append(file)
        return list(dict.fromkeys(found or packed))


def _names() -> str:
    return ", ".join(FORMATS)
