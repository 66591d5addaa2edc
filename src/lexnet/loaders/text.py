"""The one place where users' text files are decoded."""

import codecs
import io
import re
from collections.abc import Iterator
from functools import partial
from itertools import islice
from pathlib import Path

from lexnet.ldb.errors import InputError, Place, Problem
from lexnet.loaders import limits
from lexnet.loaders.codepages import guess_code_page, unusual_words
from lexnet.loaders.source import Options

HEAD_BYTES = 1 << 16
_BLOCK = 1 << 18
_SAMPLE_LINES = 500
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_FOREIGN_FORMATS = {
    rb"\xd0\xcf\x11\xe0": ("an old or encrypted Office file", "save it as .xlsx or as text"),
    rb"PK.{28}mimetype": ("an OpenDocument or EPUB file", "save it as .xlsx or as text"),
    rb"PK.{28}\[Content_Types].*word/_rels": ("a Word document", "save it as text"),
    rb"%PDF-": ("a PDF file", "extract its text, and read that with --grammar"),
    rb"7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd": ("a 7z, RAR or Zstandard archive", "unpack it"),
}
_UNDECODED = re.compile("[\udc80-\udcff]")


class Text:
    """A text file as its lines, each ending in a plain newline, whatever saved it.

    `declared` is the encoding that the file names, which counts only if the bytes are not
    Unicode. Guesses and repairs gather in `problems`, for the reader to pass on at its end.
    """

    def __init__(self, path: Path, options: Options | None = None, declared: str = "") -> None:
        self.path = path
        self.problems: list[Problem] = []
        self._options = options or Options()
        self.encoding = self._choose_encoding(declared)

    def __iter__(self) -> Iterator[str]:
        for number, line in self.pieces(limits.RECORD_CHARACTERS + 1):
            if len(line) > limits.RECORD_CHARACTERS:
                raise InputError(
                    f"the line is longer than the limit of {limits.RECORD_CHARACTERS:,} "
                    "characters; check that this is the right file",
                    self.place(number),
                )
            yield line

    def pieces(self, longest: int) -> Iterator[tuple[int, str]]:
        """The lines with their numbers, a long line in several pieces."""
        size, number = self.path.stat().st_size, 1
        errors = "strict" if self.encoding.startswith(("utf-16", "utf-32")) else "surrogateescape"
        with self.path.open("rb") as raw, io.TextIOWrapper(raw, self.encoding, errors) as file:
            try:
                for count, piece in enumerate(iter(partial(file.readline, longest), "")):
                    if count % 4096 == 0:
                        self._options.progress("Reading", raw.tell(), size)
                    yield number, piece if piece.isascii() else self._mend(piece, number)
                    number += piece[-1] == "\n"
            except UnicodeError:
                raise self._damaged(number) from None
        self._options.progress("Reading", size, size)

    def place(self, line: int | None = None) -> Place:
        return Place(str(self.path), line)

    def _mend(self, line: str, number: int) -> str:
        """Without byte-order marks, which joining files leaves anywhere, or stray bytes."""
        line = line.removeprefix("\ufeff")
        if not _UNDECODED.search(line):
            return line
        if self.encoding == "utf-8" and _ends_inside_a_character(line):
            raise self._damaged(number)
        message = f"bytes that are not {self.encoding} were read as cp1252; the line was kept"
        self.problems.append(Problem("stray-bytes", message, self.place(number)))
        return _UNDECODED.sub(lambda stray: _as_western(stray[0]), line)

    def _damaged(self, number: int) -> InputError:
        return InputError(
            f"the {self.encoding} text is cut off or damaged from here; get a whole copy",
            self.place(number),
        )

    def _choose_encoding(self, declared: str) -> str:
        with self.path.open("rb") as file:
            head = file.read(4096)
        if wide := _wide_encoding(head):
            return wide
        if head.startswith(codecs.BOM_UTF8) and not declared:
            return "utf-8"
        if self._options.encoding:
            return self._codec(self._options.encoding)
        if _is_mostly_utf8(self.path):
            return "utf-8"
        if declared and not (codec := self._codec(declared)).startswith(("utf", "ascii")):
            # Files that say Latin-1 use the curly quotes of its Windows superset.
            return "cp1252" if codec == "iso8859-1" else codec
        return self._guess()

    def _codec(self, name: str) -> str:
        try:
            codec = codecs.lookup(name.lower().removeprefix("microsoft-")).name
            b"a".decode(codec, "ignore")
        except (LookupError, ValueError):
            raise InputError(
                f"{name!r} is not a known encoding; name one such as cp1252 with --encoding",
                self.place(),
            ) from None
        return codec

    def _guess(self) -> str:
        with self.path.open("rb") as file:
            lines = iter(partial(file.readline, 4096), b"")
            sample = b"".join(islice((line for line in lines if not line.isascii()), _SAMPLE_LINES))
        languages = [tag for tag in (self._options.lang, self._options.target_lang) if tag]
        page = guess_code_page(sample, languages)
        words = dict.fromkeys(word.decode(page, "replace") for word in unusual_words(sample))
        message = (
            f"the file is not Unicode and was read as {page}, giving "
            f"{', '.join(word[:30] for word in islice(words, 3))}; "
            "if that is wrong, name its encoding with --encoding"
        )
        self.problems.append(Problem("guessed-encoding", message, self.place()))
        return page


def read_text(path: Path) -> str:
    """The whole of a small file, such as a grammar or a query."""
    try:
        return "".join(Text(path))
    except OSError as error:
        raise unreadable(path, error) from None


def first_bytes(path: Path) -> bytes:
    """Enough of a file to tell its format by. One that is missing or empty is refused."""
    try:
        if path.exists() and not path.is_file():
            message = "this is not an ordinary file; save its content as one, and name that"
            raise InputError(message, Place(str(path)))
        with path.open("rb") as file:
            head = file.read(HEAD_BYTES)
    except OSError as error:
        raise unreadable(path, error) from None
    if len(head) < HEAD_BYTES and not opening(head).strip():
        raise InputError("the file is empty; check that it was saved whole", Place(str(path)))
    return head


def foreign_format(head: bytes) -> str | None:
    """What to say of a file in a common format that lexnet does not read."""
    for pattern, (kind, remedy) in _FOREIGN_FORMATS.items():
        if re.match(pattern, head, re.DOTALL):
            return f"this is {kind}, which lexnet does not read; {remedy}"
    return None


def unreadable(path: Path, error: OSError) -> InputError:
    """The refusal of a file that the system would not open."""
    if isinstance(error, FileNotFoundError):
        return InputError("there is no such file; check its name and folder", Place(str(path)))
    reason = (error.strerror or str(error)).lower()
    return InputError(f"cannot be read ({reason}); check the file", Place(str(path)))


def opening(head: bytes) -> str:
    """A file's first bytes as text that is good enough to tell its format by."""
    text = head.removeprefix(codecs.BOM_UTF8).decode(_wide_encoding(head) or "utf-8", "replace")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _wide_encoding(head: bytes) -> str | None:
    """UTF-16 or UTF-32, known by a byte-order mark or by zeros in every other byte."""
    for mark, encoding in _MARKS.items():
        if head.startswith(mark):
            return encoding
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > max(len(head) // 16, 8 * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _is_mostly_utf8(path: Path) -> bool:
    """A code page hardly ever makes a UTF-8 sequence, so a majority of them settles it."""
    decoder = codecs.getincrementaldecoder("utf-8")("surrogateescape")
    good = bad = 0
    with path.open("rb") as file:
        while block := file.read(_BLOCK):
            text = decoder.decode(block)
            if not text.isascii():
                strays = len(_UNDECODED.findall(text))
                bad += strays
                good += len(text) - len(text.encode("ascii", "ignore")) - strays
    return good >= bad + bool(decoder.getstate()[0])


def _ends_inside_a_character(line: str) -> bool:
    return bool(re.search("[\udcc2-\udcf4][\udc80-\udcbf]{0,2}\\Z", line[-3:]))


def _as_western(stray: str) -> str:
    return stray.encode("ascii", "surrogateescape").decode("cp1252", "replace")
