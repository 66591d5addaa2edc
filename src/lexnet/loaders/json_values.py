"""The objects in a JSON file, one at a time: a line each, in a list, or spread over many lines."""

import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from lexnet.ldb.errors import InputError
from lexnet.loaders import limits
from lexnet.loaders.text import Text

_PIECE = 1 << 16
_BETWEEN_VALUES = re.compile(r"[\s,]*")


class JsonObject(NamedTuple):
    members: dict[str, Any]
    """Numbers are left as their text, so that `1.10` stays as it was written."""
    text: str
    line: int


class _RepeatedNameError(ValueError):
    pass


def _distinct(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):
        raise _RepeatedNameError
    return members


_DECODER = json.JSONDecoder(
    object_pairs_hook=_distinct, parse_float=str, parse_int=str, parse_constant=str
)


class JsonObjects:
    """Iterates over a file's objects, holding little more than one of them in memory."""

    def __init__(self, text: Text) -> None:
        self._text = text
        self._pieces = text.pieces(_PIECE)
        self._buffer = ""
        self._position = 0
        self._line = 1

    def __iter__(self) -> Iterator[JsonObject]:
        in_list = False
        while mark := self._next_mark():
            if mark == "{":
                yield self._object()
            elif mark == ("]" if in_list else "["):
                in_list = not in_list
                self._advance(self._position + 1)
            else:
                raise self._refusal(f"{mark!r} stands where a JSON object should begin; correct it")
        if in_list:
            raise self._refusal("the file is cut off: its list is never closed; get a whole copy")

    def _next_mark(self) -> str:
        while True:
            gap = _BETWEEN_VALUES.match(self._buffer, self._position)
            self._advance(gap.end() if gap else self._position)
            if self._position < len(self._buffer) or not self._read_more():
                return self._buffer[self._position : self._position + 1]

    def _object(self) -> JsonObject:
        while True:
            try:
                members, end = _DECODER.raw_decode(self._buffer, self._position)
            except json.JSONDecodeError as error:
                if not self._read_more():
                    raise self._malformed(error) from None
            except _RepeatedNameError:
                raise self._refusal(
                    "an object has a name twice; put its values in a list"
                ) from None
            except RecursionError:
                raise self._refusal("this JSON is nested far deeper than an entry may be") from None
            else:
                found = JsonObject(members, self._buffer[self._position : end], self._line)
                self._advance(end)
                return found

    def _advance(self, position: int) -> None:
        self._line += self._buffer.count("\n", self._position, position)
        self._position = position

    def _read_more(self) -> bool:
        """Double what is held, up to the limit on one record."""
        held = len(self._buffer) - self._position
        wanted, pieces = min(held + _PIECE, limits.RECORD_CHARACTERS - held), []
        while wanted > 0 and (numbered := next(self._pieces, None)):
            pieces.append(numbered[1])
            wanted -= len(numbered[1])
        if pieces:
            self._buffer = "".join((self._buffer[self._position :], *pieces))
            self._position = 0
        return bool(pieces)

    def _malformed(self, error: json.JSONDecodeError) -> InputError:
        if len(self._buffer) - self._position >= limits.RECORD_CHARACTERS and (
            error.msg.startswith("Unterminated") or len(self._buffer) - error.pos < _PIECE
        ):
            return self._refusal(
                f"the object here is over the limit of {limits.RECORD_CHARACTERS:,} characters"
            )
        line = self._line + self._buffer.count("\n", self._position, error.pos)
        cause = error.msg.lower().removesuffix(" at").removesuffix(" starting")
        where = "" if line == self._line else f" on line {line}"
        return self._refusal(
            f"the JSON that begins here is cut off or malformed ({cause}{where}); "
            "correct it, or get a whole copy"
        )

    def _refusal(self, message: str) -> InputError:
        return InputError(message, self._text.place(self._line))
