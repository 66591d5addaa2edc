"""Messages and progress, on standard error."""

import logging
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

import lexnet

if TYPE_CHECKING:
    from rich.progress import Progress as Bar

_SECONDS_BEFORE_A_BAR = 0.3
_SECONDS_BETWEEN_LINES = 3.0


def say(message: str) -> None:
    """Tell the user something that is not a result."""
    print(message, file=sys.stderr)


def is_interactive() -> bool:
    return sys.stdin is not None and sys.stdin.isatty()


class Notices(logging.Handler):
    """Shows what the library logs."""

    def emit(self, record: logging.LogRecord) -> None:
        say(record.getMessage())


class ProgressDisplay:
    """A bar on a terminal; elsewhere a line every few seconds. Quick work shows nothing."""

    def __init__(self) -> None:
        self._last_shown = time.monotonic()
        self._bar: Bar | None = None
        self._task = ""

    def __call__(self, task: str, done: int, total: int | None, /) -> None:
        waited = time.monotonic() - self._last_shown
        if sys.stderr.isatty() or self._bar:
            if self._bar or waited > _SECONDS_BEFORE_A_BAR:
                self._draw(task, done, total)
        elif waited > _SECONDS_BETWEEN_LINES:
            self._last_shown = time.monotonic()
            say(f"{task}: {done / total:.0%}" if total else f"{task}...")

    def clear(self) -> None:
        """Take the bar away, as before a prompt. The next report draws it again."""
        if self._bar:
            self._bar.stop()
        self._bar, self._task, self._last_shown = None, "", time.monotonic()

    def _draw(self, task: str, done: int, total: int | None) -> None:
        bar = self._bar = self._bar or _start_bar()
        if task != self._task:
            for finished in bar.task_ids:
                bar.remove_task(finished)
            bar.add_task(task, total=total)
            self._task = task
        bar.update(bar.task_ids[0], completed=done, total=total)


def _start_bar() -> "Bar":
    from rich import progress
    from rich.console import Console

    bar = progress.Progress(
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.TimeElapsedColumn(),
        console=Console(file=sys.stderr),
        transient=True,
        redirect_stdout=False,
    )
    bar.start()
    return bar


@contextmanager
def showing_progress() -> Iterator[ProgressDisplay]:
    display = ProgressDisplay()
    try:
        yield display
    finally:
        display.clear()


@contextmanager
def open_lexicon() -> Iterator[lexnet.Lexicon]:
    """The lexicon that the environment names, showing its progress. Print results after it."""
    with showing_progress() as display, lexnet.open(progress=display) as lexicon:
        yield lexicon
