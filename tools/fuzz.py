"""Fuzzes lexnet's own parsers with atheris: `python -m tools.fuzz SECONDS [TARGET...]`.

Each target starts from the tests' samples, and must end in a result or in one of lexnet's
refusals. An input that does neither, or takes over ten seconds, is saved under build/fuzz.
"""

import logging
import multiprocessing
import sys
import tempfile
import traceback
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["lexnet"]):
    from lexnet import LexnetError
    from tools.fuzz_targets import TARGETS

FINDINGS = Path("build/fuzz")
_SETTINGS = ("-timeout=10", "-verbosity=0", "-print_final_stats=1", "-print_funcs=0")


def fuzz(name: str, seconds: str, scratch: Path) -> None:
    """libFuzzer ends the process when its time is up."""
    corpus = scratch / "corpus"
    corpus.mkdir()
    for number, seed in enumerate(TARGETS[name].seeds):
        (corpus / str(number)).write_text(seed, encoding="utf-8")

    def attempt(content: bytes) -> None:
        try:
            TARGETS[name].read(content, scratch)
        except LexnetError:
            pass
        except Exception as error:
            _keep(name, content, error)

    logging.disable()
    run = (f"-max_total_time={seconds}", f"-artifact_prefix={FINDINGS}/{name}-")
    atheris.Setup([name, str(corpus), *run, *_SETTINGS], attempt)
    atheris.Fuzz()


def _keep(name: str, content: bytes, error: Exception) -> None:
    """Save the first input that fails at each place, so that one run can find several faults."""
    place = traceback.extract_tb(error.__traceback__)[-1]
    finding = FINDINGS / f"{name}-{Path(place.filename).stem}-{place.lineno}"
    if not finding.exists():
        finding.write_bytes(content)
        traceback.print_exception(error)


def _passes(name: str, seconds: str) -> bool:
    for earlier in FINDINGS.glob(f"{name}-*"):
        earlier.unlink()
    print(f"Fuzzing {name}", file=sys.stderr)
    with tempfile.TemporaryDirectory() as scratch:
        process = multiprocessing.Process(target=fuzz, args=(name, seconds, Path(scratch)))
        process.start()
        process.join()
    return process.exitcode == 0 and not any(FINDINGS.glob(f"{name}-*"))


def main(seconds: str, *names: str) -> None:
    if unknown := set(names) - set(TARGETS):
        sys.exit(f"no target {', '.join(sorted(unknown))}; choose from {', '.join(TARGETS)}")
    FINDINGS.mkdir(parents=True, exist_ok=True)
    if failed := [name for name in names or TARGETS if not _passes(name, seconds)]:
        sys.exit(f"faults in {', '.join(failed)}; their inputs are in {FINDINGS}")


if __name__ == "__main__":
    main(*sys.argv[1:])
