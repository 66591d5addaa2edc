"""What the benchmarks share: a lexicon with real dictionaries, a stopwatch, and the report."""

import os
import statistics
import time
from collections.abc import Callable
from pathlib import Path

import lexnet


class MissingDataError(Exception):
    """A benchmark needs data that is not here."""


class Bench:
    def __init__(self, lexicon: lexnet.Lexicon, scratch: Path) -> None:
        self.lexicon = lexicon
        self.scratch = scratch
        """A folder for this run's files."""

    @property
    def store(self):
        return self.lexicon._store

    def need(self, *names: str) -> None:
        """Make sure that these dictionaries of the catalogue are loaded."""
        try:
            self.lexicon.get(names)
        except lexnet.NotFoundError as error:
            raise MissingDataError(str(error)) from error

    def data(self, relative: str) -> Path:
        """A file under LEXNET_BENCH_DATA: published dictionaries and labelled cases."""
        default = Path(__file__).resolve().parents[2] / "shared"
        path = Path(os.environ.get("LEXNET_BENCH_DATA", default)) / relative
        if not path.exists():
            raise MissingDataError(f"{relative} is not under LEXNET_BENCH_DATA")
        return path

    def figure(self, what: str, value: object, target: str = "") -> None:
        """Print one line of the report."""
        print(f"| {what} | {value} | {target} |", flush=True)

    def compare(
        self,
        what: str,
        ours: Callable[[], object],
        baseline: Callable[[], object],
        *,
        at_most: float,
        repeats: int = 5,
    ) -> None:
        """Time the two in turn, after a warm-up, and report the ratio of their medians."""
        turns = [(seconds(ours), seconds(baseline)) for _ in range(repeats + 1)][1:]
        medians = (statistics.median(times) for times in zip(*turns, strict=True))
        self.ratio(what, *medians, at_most=at_most)

    def ratio(self, what: str, ours: float, baseline: float, *, at_most: float) -> None:
        ratio = ours / baseline
        value = f"{duration(ours)} beside {duration(baseline)}: {ratio:.2f} times"
        verdict = "" if ratio <= at_most else " (missed)"
        self.figure(what, value, f"at most {at_most:.3g}{verdict}")


def seconds(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def duration(elapsed: float) -> str:
    return f"{elapsed:.3g} s" if elapsed >= 1 else f"{elapsed * 1000:.3g} ms"
