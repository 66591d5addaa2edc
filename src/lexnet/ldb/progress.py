"""How long work tells its caller where it is. The library is silent unless given a listener."""

from typing import Protocol


class Progress(Protocol):
    """Hears that `done` of `total` units of a task are finished; the total may be unknown."""

    def __call__(self, task: str, done: int, total: int | None, /) -> None: ...


def silent(task: str, done: int, total: int | None, /) -> None:
    """The listener that shows nothing."""
