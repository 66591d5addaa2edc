"""Work at ten times a usual size, on generated dictionaries.

The usual size is 25,000 entries of two senses, as in the Italian thesaurus. Each sense has a
definition whose genus is an earlier word, and a synonym, which points back for the first sense. A
smaller dictionary warms the server first. Each operation runs in a process of its own.
"""

import json
import random
from pathlib import Path

from benchmarks.child import Measured, call_in_child
from benchmarks.harness import Bench

_USUAL = 25_000
_NAME = "bench-scale"
_LETTERS = str.maketrans("0123456789", "bakomitunp")
_SCAN = 'entry(.superhom.hom.sens(.id: _id; .def: _d)) CONDITION(pos("kilns", _d) > 0)'


def run(bench: Bench) -> None:
    _, usual, tenfold = (_measure(bench, size) for size in (_USUAL // 2, _USUAL, _USUAL * 10))
    for work, large in tenfold.items():
        what = f"{work}, {_USUAL * 10:,} entries beside {_USUAL:,}"
        bench.ratio(what, large.seconds, usual[work].seconds, at_most=12)
        bench.figure(f"{work}, Python's peak memory", f"{large.megabytes} MB", "under 1 GB")


def _measure(bench: Bench, size: int) -> dict[str, Measured]:
    file = _generate(bench.scratch / "scale.jsonl", size)
    measured = {"Load": call_in_child("load", file, _NAME, lang="en")}
    try:
        return measured | {
            "LQL scan": call_in_child("lql", _SCAN, dictionary=_NAME),
            "Sprout": call_in_child("sprout", _word(0), dictionary=_NAME, words=True),
            "Asymmetry report": call_in_child("asymmetries", _NAME),
        }
    finally:
        bench.lexicon.drop(_NAME)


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
