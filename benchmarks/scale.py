"""Work at ten times a usual size, on generated dictionaries.

The usual size is 25,000 entries of two senses, as in the Italian thesaurus. Each sense has a
definition whose genus is an earlier word, and a synonym, which points back for the first sense. A
smaller dictionary warms the server first. A load and each peak of memory are measured in a
process of their own. A read's time is the better of two runs in this one, so that no cost of
starting flatters its ratio.
"""

import json
import random
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from benchmarks.child import Measured, call_in_child
from benchmarks.harness import Bench, seconds

_USUAL = 25_000
_NAME = "bench-scale"
_LETTERS = str.maketrans("0123456789", "bakomitunp")
_SCAN = 'entry(.superhom.hom.sens(.id: _id; .def: _d)) CONDITION(pos("kilns", _d) > 0)'


def run(bench: Bench) -> None:
    for size in (_USUAL // 2, _USUAL):
        with _loaded(bench, size) as load:
            usual = {"Load": load.seconds} | _time_reads(bench)
    with _loaded(bench, _USUAL * 10) as load:
        tenfold = {"Load": load.seconds} | _time_reads(bench)
        peaks = {"Load": load.megabytes} | {
            work: call_in_child(method, subject, **options).megabytes
            for work, (method, subject, options) in _reads().items()
        }
    for work, elapsed in tenfold.items():
        what = f"{work}, {_USUAL * 10:,} entries beside {_USUAL:,}"
        bench.ratio(what, elapsed, usual[work], at_most=12)
        bench.figure(f"{work}, Python's peak memory", f"{peaks[work]} MB", "under 1 GB")


@contextmanager
def _loaded(bench: Bench, size: int) -> Iterator[Measured]:
    load = call_in_child("load", _generate(bench.scratch / "scale.jsonl", size), _NAME, lang="en")
    try:
        yield load
    finally:
        bench.lexicon.drop(_NAME)


def _reads() -> dict[str, tuple[str, str, dict]]:
    return {
        "LQL scan": ("lql", _SCAN, {"dictionary": _NAME}),
        "Sprout": ("sprout", _word(0), {"dictionary": _NAME, "words": True}),
        "Asymmetry report": ("asymmetries", _NAME, {"using": []}),
    }


def _time_reads(bench: Bench) -> dict[str, float]:
    times = {}
    for work, (method, subject, options) in _reads().items():
        read = partial(getattr(bench.lexicon, method), subject, **options)
        times[work] = min(seconds(read), seconds(read))
    return times


def _word(number: int) -> str:
    return f"z{number:06}".translate(_LETTERS) + "on"


def _generate(file: Path, size: int) -> Path:
    rng = random.Random(size)

    def sense(number: int, synonym: int) -> dict:
        use = "kilns" if rng.random() < 0.01 else "ships"
        genus = _word(rng.randrange(max(number, 1)))
        return {"def": f"A small {genus} for use in {use}.", "syn": [{"spel": _word(synonym)}]}

    with file.open("w") as lines:
        for number in range(size):
            senses = [sense(number, number ^ 1), sense(number, rng.randrange(size))]
            entry = {"hdw": _word(number), "superhom": [{"hom": [{"pos": "n", "sens": senses}]}]}
            lines.write(json.dumps(entry) + "\n")
    return file
