"""Values parked in a temporary file, so that memory does not grow with a dictionary."""

import marshal
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any


class Spool:
    """Holds text, numbers, and plain lists, tuples and dicts of them."""

    def __init__(self, file: IO[bytes]) -> None:
        self._file = file
        self._end = 0
        self._at_end = True

    def put(self, value: Any) -> int:
        """Park a value, and return the ticket for it."""
        if not self._at_end:
            self._file.seek(self._end)
            self._at_end = True
        ticket, packed = self._end, marshal.dumps(value)
        self._end += self._file.write(len(packed).to_bytes(4) + packed)
        return ticket

    def get(self, ticket: int) -> Any:
        """A fresh copy of a parked value."""
        self._at_end = False
        self._file.seek(ticket)
        return marshal.loads(self._file.read(int.from_bytes(self._file.read(4))))

    def __iter__(self) -> Iterator[Any]:
        ticket = 0
        while ticket < self._end:
            value = self.get(ticket)
            ticket = self._file.tell()
            yield value


@contextmanager
def spooling() -> Iterator[Spool]:
    with tempfile.TemporaryFile(prefix="lexnet-") as file:
        yield Spool(file)
