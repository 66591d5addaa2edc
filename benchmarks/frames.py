"""Slot frames and target-word selection, on Ding with WordNet.

A labelled line counts as right if the first row for its verb and target has both slot lists right;
the lines are loaded as a small Ding file of their own. A selection is right if its first row's
`target` is among the labelled ones. The unrelated nouns are ten abstract or exotic ones, given to
the verbs of the labelled cases. Chains come from WordNet and Ding.
"""

import json
from itertools import cycle

from benchmarks.harness import Bench, duration, seconds
from lexnet.cypher.dictionary import Dictionary
from lexnet.ldb.progress import silent
from lexnet.loaders.ding.entries import entries_of
from lexnet.services.catalogue.fetching import fetch
from lexnet.services.frames.transfers import FRAME, TransferReader

_LABELLED = "bench-frames"
_LINKED = ("wordnet", "ding")
_VERB_TAGS = ("{v}", "{vt}", "{vi}", "{vr}")
_UNRELATED = "democracy giraffe tuesday algebra violin sonnet comet oboe penguin theorem"


def run(bench: Bench) -> None:
    bench.need("ding", "wordnet")
    _frames(bench, _cases(bench, "eval/frames-dev.jsonl"))
    _coverage(bench)
    _selection(bench, _cases(bench, "eval/select-dev.jsonl"))
    verbs = seconds(lambda: sum(1 for _ in bench.lexicon.all_frames("ding", pos="v")))
    bench.figure("Generating the frames of all of Ding's verbs", duration(verbs))


def _cases(bench: Bench, file: str) -> list[dict]:
    return list(map(json.loads, bench.data(file).read_text(encoding="utf-8").splitlines()))


def _share(right: int, cases: int) -> str:
    return f"{right:,} of {cases:,} ({right / cases:.1%})"


def _frames(bench: Bench, cases: list[dict]) -> None:
    file = bench.scratch / "labelled.txt"
    file.write_text("".join(f"{case['de']} :: {case['en']}\n" for case in cases), encoding="utf-8")
    bench.lexicon.load(file, _LABELLED, lang="en", to="de", replace=True)
    rows = bench.lexicon.frames([case["verb"] for case in cases], dictionary=_LABELLED)
    bench.lexicon.drop(_LABELLED)
    first = {(row["word"], row["target"]): row for row in reversed(rows)}
    right = sum(
        all(row.get(key) == case[key] for key in ("source_slots", "target_slots"))
        for case in cases
        for row in [first.get((case["verb"], case["target"]), {})]
    )
    bench.figure("Both slot lists right, development lines", _share(right, len(cases)), "90%")


def _coverage(bench: Bench) -> None:
    reader, giving = TransferReader(Dictionary("ding", "en", "de")), []
    with fetch("ding", silent).path.open(encoding="utf-8") as lines:
        for line in lines:
            german, _, english = (side.partition("|")[0].strip() for side in line.partition("::"))
            if any(tag in german for tag in _VERB_TAGS):
                transfers = (
                    transfer
                    for entry in entries_of([german], [english], from_english=True)
                    for transfer in reader.transfers(entry["hdw"], entry["superhom"][0]["hom"][0])
                )
                giving.append(any(transfer.status == FRAME for transfer in transfers))
    bench.figure("Ding's verb lines that give a frame", _share(sum(giving), len(giving)))


def _selection(bench: Bench, cases: list[dict]) -> None:
    def best(case: dict, noun: str) -> dict:
        given = {case["role"]: noun}
        return bench.lexicon.select(case["verb"], dictionary="ding", through=_LINKED, **given)[0]

    right = sum(best(c, c["noun"])["target"] in c["targets"] for c in cases)
    bench.figure("Selection right, development cases", _share(right, len(cases)), "92%")
    defaults = sum(best(*pair)["default"] for pair in zip(cases, cycle(_UNRELATED.split())))
    bench.figure("An unrelated noun gets the default", _share(defaults, len(cases)))

    row = bench.lexicon.frames("consist", dictionary="ding")[0]
    bench.figure("consist", f"{row['target']} with {row['cases']}", "bestehen aus + dative")
    chain = bench.lexicon.chains("basement", "cellar")[0]["chain"]
    bench.figure("Links from basement to cellar", len(chain), "at most 2")
