"""Head finding and morphology on GCIDE.

Accuracy is measured as `lexnet heads` runs, with no vocabulary, on model-labelled definitions. One
is right if all its `first` terms are found and nothing outside `first` and `also_ok`; a term counts
by its last word for nouns and its first for verbs. The rules were developed with these cases in
view, so they overstate the accuracy on unseen definitions.

Speed is processor time over all of GCIDE's noun and verb definitions, from a cold start.

The study of act and state nouns is checked against their own definitions: where one opens "The act
of abating", the verb derived from the noun's spelling should be that verb. Definitions often use a
synonym instead, so the agreement is a lower bound on the derivation's accuracy.
"""

import re
import time

from benchmarks.harness import Bench
from lexnet.english.morphology import lemmas
from lexnet.services.definitions.formulas import Definition, read_definitions
from lexnet.services.definitions.word_forms import nouns_by_genus, verbs_by_genera


def run(bench: Bench) -> None:
    bench.need("gcide")
    definitions = read_definitions(bench.store, bench.store.dictionary("gcide"), None)
    speed(bench, definitions)
    act_and_state(bench, definitions)
    accuracy(bench)


def speed(bench: Bench, definitions: list[Definition]) -> None:
    rows = [
        {"hdw": sense.hdw, "pos": sense.pos, "text": text}
        for sense, text in definitions
        if sense.pos in ("n", "v")
    ]
    started = time.process_time()
    bench.lexicon.heads(rows)
    rate = len(rows) / (time.process_time() - started)
    bench.figure(f"definitions a second, of {len(rows):,}", f"{rate:,.0f}", "at least 5,000")


def accuracy(bench: Bench) -> None:
    rows = bench.lexicon.heads(bench.data("eval/genus-dev.jsonl"))
    for pos, name, target in (("n", "nouns", "96%"), ("v", "verbs", "99%")):
        verdicts = [is_right(row) for row in rows if row["pos"] == pos]
        bench.figure(
            f"{name} right, development cases", share(verdicts), f"{target} of unseen ones"
        )


def is_right(row: dict) -> bool:
    allowed = {*row["first"], *row["also_ok"]}
    heads = {t: t.split()[-1 if row["pos"] == "n" else 0] for t in map(str.lower, row["genus"])}
    return set(row["first"]) <= set(heads.values()) and all(
        term in allowed or word in allowed for term, word in heads.items()
    )


def act_and_state(bench: Bench, definitions: list[Definition]) -> None:
    rows = bench.lexicon.verb_bases("act", "state", dictionary="gcide")
    for counts in nouns_by_genus(rows):
        value = f"{counts['nouns']:,}, with {counts['verb bases']:,} verb bases"
        bench.figure(f"{counts['genus']} nouns", value)
    for genera, verbs in verbs_by_genera(rows).items():
        bench.figure(f"verbs under exactly {' and '.join(genera)}", f"{len(verbs):,}")
    derived = {row["noun"]: row["verb"] for row in rows if row["verb"]}
    agreements = [
        derived[sense.hdw] in lemmas(match[1], "v")
        for sense, text in definitions
        if sense.hdw in derived
        and sense.k == 1
        and (match := re.match(r"The act of (\w+ing)\b", text))
    ]
    bench.figure("derived verb is the one in the definition", share(agreements))


def share(verdicts: list[bool]) -> str:
    return f"{sum(verdicts):,} of {len(verdicts):,} ({sum(verdicts) / len(verdicts):.1%})"
