"""Work timed in a process of its own, so that its memory is its own too."""

import json
import subprocess
import sys
import time
from contextlib import suppress
from typing import NamedTuple

import psutil

# Calls a method of the lexicon, and prints when each task was first reported.
_CALL = """
import collections, json, sys, time, lexnet
method, arguments, keywords = json.loads(sys.argv[1])
started, tasks = time.perf_counter(), {}
def progress(task, done, total):
    tasks.setdefault(task, time.perf_counter() - started)
with lexnet.open(progress=progress) as lexicon:
    collections.deque(getattr(lexicon, method)(*arguments, **keywords), maxlen=0)
print(json.dumps([time.perf_counter() - started, tasks]))
"""


class Measured(NamedTuple):
    seconds: float
    megabytes: int
    """The peak of resident memory, of the process and its workers together."""
    tasks: dict[str, float]
    """The second at which each task first showed progress."""


def call_in_child(method: str, *arguments: object, **keywords: object) -> Measured:
    call = json.dumps([method, arguments, keywords], default=str)
    peak = 0
    with psutil.Popen([sys.executable, "-c", _CALL, call], stdout=subprocess.PIPE) as child:
        while child.poll() is None:
            with suppress(psutil.Error):
                family = (child, *child.children(recursive=True))
                peak = max(peak, sum(member.memory_info().rss for member in family))
            time.sleep(0.2)
        if child.returncode:
            raise RuntimeError(f"{method} failed")
        elapsed, tasks = json.load(child.stdout)
    return Measured(elapsed, peak >> 20, tasks)
