"""A dictd database: an index of offsets, and the articles that it points at."""

import gzip
import re
import string
import zlib
from collections.abc import Iterator
from io import BufferedIOBase
from pathlib import Path
from typing import NamedTuple

from lexnet.ldb.errors import InputError, Place, Problem
from lexnet.ldb.progress import Progress, silent
from lexnet.loaders import limits
from lexnet.loaders.text import Text

INDEX_LINE = re.compile(r"([^\t]*)\t([A-Za-z0-9+/]{1,11})\t([A-Za-z0-9+/]{1,11})(?:\t(.*))?")

_DIGITS = string.ascii_uppercase + string.ascii_lowercase + string.digits + "+/"
_DIGIT_VALUES = {digit: value for value, digit in enumerate(_DIGITS)}
_HEADER = re.compile(r"00-?(?:database|gcide|web1913)-?(.*)")
_DATA_SUFFIXES = (".dict.dz", ".dict", ".dict.gz")
_GZIP_MAGIC = b"\x1f\x8b"

_Span = tuple[int, int]


class Article(NamedTuple):
    """An article, the words under which the index lists it, and its line in the data file."""

    words: list[str]
    text: str
    line: int
    unindexed: str = ""
    """What follows the article in the file without belonging to any."""


def unindexed(article: Article) -> Iterator[Problem]:
    """A problem for the text after an article that the index does not point at, if there is any."""
    if text := " ".join(article.unindexed.split()):
        message = f"text that the index does not list was skipped: {text[:60]!r}"
        yield Problem(
            "unindexed-text", message, Place(line=article.line + article.text.count("\n"))
        )


def companions(path: Path) -> tuple[Path, Path] | None:
    """The index and the data file of the database that a file's name belongs to."""
    suffix = next((s for s in (".index", *_DATA_SUFFIXES) if path.name.endswith(s)), None)
    if suffix is None:
        return None
    stem = path.name.removesuffix(suffix)
    candidates = [path.with_name(stem + ending) for ending in _DATA_SUFFIXES]
    data = next((file for file in candidates if file.is_file()), candidates[0])
    return path.with_name(f"{stem}.index"), data if suffix == ".index" else path


class Database:
    """An opened database. Only the index is held in memory."""

    def __init__(self, path: Path) -> None:
        self.index, self.data = _existing_pair(path)
        self.problems: list[Problem] = []
        self._words: dict[_Span, list[str]] = {}
        header_spans = self._read_index()
        with self._open() as file:
            self.headers = {
                name: _header_text(self._read(file, *span).decode("utf-8", "replace"))
                for name, span in sorted(header_spans.items(), key=lambda item: item[1])
            }
        """What the database says of itself: `short`, `info`, `url` and so on."""

    def articles(self, progress: Progress = silent, task: str = "Reading") -> Iterator[Article]:
        """Each article once, in the order of the file."""
        spans = sorted(self._words)
        starts = [offset for offset, _ in spans[1:]]
        line, position, held = 1, 0, b""
        with self._open() as file:
            for count, (offset, length) in enumerate(spans):
                if count % 1000 == 0:
                    progress(task, count, len(spans))
                # Articles may overlap, and a compressed file cannot cheaply be read backwards.
                end = max(offset + length, starts[count] if count < len(starts) else 0)
                held += self._read(file, position + len(held), end - position - len(held))
                line += held.count(b"\n", 0, offset - position)
                position, held = offset, held[offset - position :]
                if words := self._words[offset, length]:
                    unindexed = _decode(held[length:]) if len(held) > length else ""
                    yield Article(words, _decode(held[:length]), line, unindexed)
            self._check_end(file)
        progress(task, len(spans), len(spans))

    def place(self, line: int | None = None) -> Place:
        return Place(str(self.data), line)

    def _read_index(self) -> dict[str, _Span]:
        headers: dict[str, _Span] = {}
        text = Text(self.index)
        for number, line in enumerate(text, start=1):
            if fields := INDEX_LINE.fullmatch(line.rstrip()):
                span = _number(fields[2]), _number(fields[3])
                words = self._words.setdefault(span, [])
                if header := _HEADER.match(fields[1]):
                    headers.setdefault(header[1], span)
                else:
                    words.append(fields[4] or fields[1])
            elif line.strip():
                message = "the line is not a word, an offset and a length, and was skipped"
                self.problems.append(Problem("bad-index-line", message, text.place(number)))
        if not self._words:
            raise InputError("this is not a dictd index; check the file", text.place())
        self.problems += text.problems
        return headers

    def _open(self) -> BufferedIOBase:
        with self.data.open("rb") as file:
            compressed = file.read(2) == _GZIP_MAGIC
        return gzip.open(self.data) if compressed else self.data.open("rb")

    def _read(self, file: BufferedIOBase, offset: int, length: int) -> bytes:
        if length <= 0:
            return b""
        if length > limits.RECORD_CHARACTERS:
            raise InputError(
                f"the index gives an article at byte {offset:,} that is over the limit of "
                f"{limits.RECORD_CHARACTERS:,} characters; check that it is the right index",
                Place(str(self.index)),
            )
        try:
            if file.tell() != offset:
                file.seek(offset)
            block = file.read(length)
        except (EOFError, OSError, ValueError, zlib.error):
            block = b""
        if len(block) < length:
            raise self._damaged(offset)
        return block

    def _check_end(self, file: BufferedIOBase) -> None:
        """A compressed file's checksum is only compared at its end."""
        try:
            file.read(limits.RECORD_CHARACTERS)
        except (EOFError, OSError, zlib.error):
            raise self._damaged(file.tell()) from None

    def _damaged(self, offset: int) -> InputError:
        return InputError(
            f"the text is cut off or damaged near byte {offset:,}, or {self.index.name} is not "
            "its index; get a whole copy of both files",
            self.place(),
        )


def _existing_pair(path: Path) -> tuple[Path, Path]:
    pair = companions(path)
    if pair is None:
        message = "a dictd database is NAME.index with NAME.dict or NAME.dict.dz; name one of those"
        raise InputError(message, Place(str(path)))
    for file in pair:
        if not file.is_file():
            message = f"a dictd database is two files; put {file.name} in the same folder"
            raise InputError(message, Place(str(path)))
    return pair


def _number(digits: str) -> int:
    number = 0
    for digit in digits:
        number = number * 64 + _DIGIT_VALUES[digit]
    return number


def _decode(article: bytes) -> str:
    """Databases older than UTF-8 are Latin-1 or its Windows superset, and do not say so."""
    try:
        return article.decode("utf-8")
    except UnicodeDecodeError:
        return article.decode("cp1252", "replace")


def _header_text(article: str) -> str:
    """A header's text, which may or may not repeat its name in the first line."""
    first, _, rest = article.strip().partition("\n")
    return (rest if _HEADER.match(first) else article).strip()
