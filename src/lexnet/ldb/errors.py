"""Errors that stop the work, and problems that are reported while it goes on."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Place:
    """Where in a file or a query something stands. Lines and columns count from 1."""

    file: str | None = None
    line: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        parts = (
            self.file,
            self.line and f"line {self.line}",
            self.column and f"column {self.column}",
        )
        return ", ".join(part for part in parts if part)


class LexnetError(Exception):
    """The root of lexnet's errors. The message names the cause and the remedy."""

    def __init__(self, message: str, place: Place | None = None, excerpt: str = "") -> None:
        super().__init__(message, place, excerpt)
        self.message = message
        self.place = place or Place()
        self.excerpt = excerpt
        """The line at fault, shown under the message with a caret at the place's column."""

    def __str__(self) -> str:
        lines = [": ".join(filter(None, (str(self.place), self.message)))]
        if self.excerpt:
            lines.append(self.excerpt)
            if self.place.column:
                lines.append("^".rjust(self.place.column))
        return "\n".join(lines)


class InputError(LexnetError):
    """A file, a query or an argument was refused."""


class NotFoundError(LexnetError):
    """No such dictionary, word or sense."""


class DatabaseError(LexnetError):
    """Neo4j cannot be started, reached or used."""


class TimeLimitError(LexnetError):
    """A statement was stopped at its time limit."""


@dataclass(frozen=True)
class Problem:
    """A flaw in one record of a file. The message says whether the record was kept."""

    code: str
    message: str
    place: Place = Place()

    def __str__(self) -> str:
        return ": ".join(filter(None, (str(self.place), f"{self.message} [{self.code}]")))
