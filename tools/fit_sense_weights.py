"""Fits the weights with which `lexnet link` chooses the senses of genus terms.

Run `python -m tools.fit_sense_weights` after changing a signal. It gets WordNet, reads its glosses
alone, and rewrites the fitted part of weights.toml. The benchmark gives the held-out score.
"""

import tomllib

import lexnet
from benchmarks.sense_key import Cases, Key
from lexnet.ldb.progress import silent
from lexnet.services.taxonomy.choice.ranking import WEIGHTS
from lexnet.services.taxonomy.glosses import read_glosses

HEADING = "[fitted]\n"


def main() -> None:
    with lexnet.open() as lexicon:
        lexicon.get(["wordnet"])
        store = lexicon._store
        wordnet = store.dictionary("wordnet")
        glosses = [g._replace(domains=(), labels=()) for g in read_glosses(store, wordnet, silent)]
        key = Key.of(store, wordnet)
    kept = WEIGHTS.read_text(encoding="utf-8").partition(HEADING)[0]
    cases = Cases(glosses, key, tomllib.loads(kept)["set"])
    fitted = zip(cases.names, cases.fit(~cases.verb), cases.fit(cases.verb), strict=True)
    lines = [f'"{name}" = [{nouns:.2f}, {verbs:.2f}]\n' for name, nouns, verbs in fitted]
    WEIGHTS.write_text(kept + HEADING + "".join(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
