"""A query's text, and the tokens that both notations share."""

import re
import unicodedata
from bisect import bisect_right

from lexnet.ldb.errors import InputError, Place
from lexnet.lql2cypher.limits import MAX_CHARACTERS
from lexnet.lql2cypher.syntax import Aggregate, Spot, Variable

STRING = r""""(?:[^"]|"")*"|'(?:[^']|'')*'"""
NAME = r"\w[\w-]*"
VARIABLE = r"_\w+"
AGGREGATE = rf"(?i:cnt|min|max|sum|avg)\. ?(?:(?:[^\W_][\w-]*|{STRING})\. ?)?{VARIABLE}"

_UNSTORABLE = re.compile(r"[\x00\ud800-\udfff]")
_NOT_A_LINE_BREAK = re.compile(r"[^\n]")


class Source:
    """Parsers blank out what they have dealt with, so that the rest keeps its offsets."""

    def __init__(self, text: str, file: str | None) -> None:
        if len(text) > MAX_CHARACTERS:
            raise InputError(
                f"the query is over the limit of {MAX_CHARACTERS:,} characters; "
                "give long lists as values",
                Place(file),
            )
        text = unicodedata.normalize("NFC", text.removeprefix("\ufeff"))
        self.text = re.sub(r"\r\n?", "\n", text)
        self._file = file
        self._lines = self.text.split("\n")
        self.line_starts = [0, *(found.end() for found in re.finditer("\n", self.text))]
        if bad := _UNSTORABLE.search(self.text):
            place = self.spot(bad.start()).place
            raise InputError("this is not a character of text; save the query as UTF-8", place)

    def spot(self, offset: int) -> Spot:
        line = bisect_right(self.line_starts, offset)
        place = Place(self._file, line, offset - self.line_starts[line - 1] + 1)
        return Spot(place, self._lines[line - 1].replace("\t", " "))


def blanked(text: str, start: int, end: int) -> str:
    return text[:start] + _NOT_A_LINE_BREAK.sub(" ", text[start:end]) + text[end:]


def unquoted(token: str) -> str:
    """A name or a constant without its quotes. As in REXX, a doubled quote stands for one."""
    quote = token[:1]
    return token[1:-1].replace(quote * 2, quote) if re.fullmatch(STRING, token) else token


def quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def written_name(name: str) -> str:
    """An attribute's or a dictionary's name as a query has it."""
    return name if re.fullmatch(NAME, name) else quoted(name)


def read_variable(token: str, at: Spot) -> Variable:
    return Variable(token[1:].lower(), at)


def read_aggregate(token: str, at: Spot) -> Aggregate:
    function, _, rest = token.partition(".")
    scope, _, variable = rest.rpartition(".")
    name = unquoted(scope.strip()) or None
    if name and name.lower() == "all":
        name = "all"
    return Aggregate(function.lower(), name, read_variable(variable.strip(), at), at)
