"""Runs the named benchmarks, or all: each module here that has a `run(bench)`.

They get a database of their own in a temporary folder. LEXNET_BENCH_HOME names one to keep
between runs instead, which saves loading the dictionaries again.
"""

import importlib
import os
import pkgutil
import sys
import tempfile
from pathlib import Path

import benchmarks
import lexnet
from benchmarks.harness import Bench, MissingDataError
from lexnet.services.cli.terminal import showing_progress


def run_one(name: str, bench: Bench) -> None:
    module = importlib.import_module(f"benchmarks.{name}")
    if not hasattr(module, "run"):
        return
    print(f"\n## {name}\n\n| Figure | Measured | Target |\n|---|---|---|", flush=True)
    try:
        module.run(bench)
    except MissingDataError as reason:
        bench.figure("skipped", reason)


def main(wanted: list[str]) -> None:
    names = [m.name for m in pkgutil.iter_modules(benchmarks.__path__) if m.name != "__main__"]
    if unknown := set(wanted) - set(names):
        sys.exit(f"no benchmark {', '.join(sorted(unknown))}; choose from {', '.join(names)}")
    kept = os.environ.get("LEXNET_BENCH_HOME")
    with tempfile.TemporaryDirectory(prefix="lexnet-bench-") as folder:
        # Commands that a benchmark starts must reach the same server.
        os.environ.pop("NEO4J_URI", None)
        os.environ["LEXNET_HOME"] = kept or str(Path(folder, "home"))
        with showing_progress() as progress, lexnet.open(progress=progress) as lexicon:
            try:
                for name in wanted or names:
                    run_one(name, Bench(lexicon, Path(folder)))
            finally:
                if not kept:
                    lexicon.db_stop()


if __name__ == "__main__":
    main(sys.argv[1:])
