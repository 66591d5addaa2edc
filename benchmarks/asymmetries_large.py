"""The asymmetry report on the largest pair: Ding from German against FreeDict's eng-deu.

It runs once, in a process of its own. Loading the two takes much longer than the report.
"""

from benchmarks.child import call_in_child
from benchmarks.harness import Bench, duration

_PAIR = ("ding-de-en", "eng-deu")


def run(bench: Bench) -> None:
    bench.need(*_PAIR)
    entries = sum(bench.store.dictionary(name).entries for name in _PAIR)
    report = call_in_child("asymmetries", *_PAIR)
    value = f"{duration(report.seconds)} for {entries:,} entries, in {report.megabytes:,} MB"
    bench.figure("The report on Ding against eng-deu", value, "completes")
