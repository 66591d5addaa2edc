"""Sense mapping: F1 on linked-or-not, over every pair of senses of a word.

The cases are WordNet and Webster 1913 senses, labelled by the annotators of the ELEXIS MWSA data
set (Ahmadi et al. 2020; Apache 2.0). Any relation but "none" counts as linked.

Held out: the words are split five ways, and each fifth is scored with weights fitted to the rest.
The measures and the threshold were chosen on these same splits, so the figure is a little high.
Through the command: the two sides are loaded as plain dictionaries and mapped with the shipped
weights, which were fitted to all of these words.

`python -m benchmarks.mapping CASES.tsv` fits the shipped weights again.
"""

import json
import sys
import zlib
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.special import expit

from benchmarks.harness import Bench
from lexnet.english.heads import HeadFinder
from lexnet.ldb.standard import standard_pos
from lexnet.loaders.row_files import write_csv
from lexnet.services.mapping import model
from lexnet.services.mapping.groups import Group, Pair
from lexnet.services.mapping.inference import infer
from lexnet.services.mapping.likeness import Gloss, english_measures, spelling_measures
from lexnet.services.mapping.profiles import Profile

MEASURES = {"english": english_measures, "spelling": spelling_measures}
CREDIT = "Fitted to the English part of the ELEXIS MWSA data set (Ahmadi et al. 2020; Apache 2.0)."
FOLDS = 5
RIDGE = 0.1
NEWTON_STEPS = 10


class Case(NamedTuple):
    group: Group
    left: list[Gloss]
    right: list[Gloss]
    linked: set[Pair]

    @property
    def fold(self) -> int:
        return zlib.crc32(self.group.word.encode()) % FOLDS


def run(bench: Bench) -> None:
    cases = read_cases(bench.data("eval/sense-alignment-train.tsv"))
    for name, what in (("english", "held out"), ("spelling", "held out, without word vectors")):
        target = "0.72 or more" if name == "english" else ""
        bench.figure(f"Mapping, {what}", scored(held_out(cases, name), cases), target)
    found = through_the_command(bench, cases)
    bench.figure("Mapping, through the command, on the words fitted to", scored(found, cases))


def read_cases(path: Path) -> list[Case]:
    relations = defaultdict(dict)
    for line in path.read_text(encoding="utf-8").splitlines():
        word, pos, left, right, relation = line.split("\t")
        relations[word, standard_pos(pos)][left, right] = relation
    finder = HeadFinder()
    return [_case(word, pos, own, finder) for (word, pos), own in relations.items()]


def _case(word: str, pos: str, relations: dict[Pair, str], finder: HeadFinder) -> Case:
    left, right = (
        {text: f"{word}.{pos}.{k}" for k, text in enumerate(dict.fromkeys(side), 1)}
        for side in zip(*relations, strict=True)
    )
    glosses = (
        [
            Gloss(text, pos, [term["spel"] for term in finder.genus(word, pos, text)])
            for text in side
        ]
        for side in (left, right)
    )
    linked = {(left[a], right[b]) for (a, b), relation in relations.items() if relation != "none"}
    return Case(Group(word, pos, list(left.values()), list(right.values())), *glosses, linked)


def scored(found: set[Pair], cases: list[Case]) -> str:
    linked = set().union(*(case.linked for case in cases))
    right = len(found & linked)
    f1 = 2 * right / (len(found) + len(linked))
    return f"F1 {f1:.3f} (precision {right / len(found):.3f}, recall {right / len(linked):.3f})"


def held_out(cases: list[Case], name: str) -> set[Pair]:
    measured = [(case, MEASURES[name](case.left, case.right)) for case in cases]
    found = set()
    for fold in range(FOLDS):
        fitted = fit([(case, measures) for case, measures in measured if case.fold != fold])
        for case, measures in measured:
            if case.fold == fold:
                left, right = (list(map(Profile, side)) for side in (case.left, case.right))
                found.update(infer(case.group, left, right, fitted.log_odds(measures)))
    return found


def through_the_command(bench: Bench, cases: list[Case]) -> set[Pair]:
    names = {"left": "bench-mapping-left", "right": "bench-mapping-right"}
    for side, name in names.items():
        rows = [
            {"hdw": case.group.word, "pos": case.group.pos, "snum": number, "def": gloss.text}
            for case in cases
            for number, gloss in enumerate(getattr(case, side), 1)
        ]
        file = bench.scratch / f"{name}.csv"
        write_csv(file, rows, list(rows[0]))
        bench.lexicon.load(file, name=name, lang="en", replace=True)
    try:
        rows = bench.lexicon.map(*names.values())
    finally:
        for name in names.values():
            bench.lexicon.drop(name)
    return {(row["left"], row["right"]) for row in rows if row["left"] and row["right"]}


def fit(measured: list[tuple[Case, dict]]) -> model.Model:
    labels = np.array([pair in case.linked for case, _ in measured for pair in case.group.pairs()])
    terms = [model.with_counts(measures) for _, measures in measured]
    alone = _regression(terms, labels)
    with_rivals = [model.with_rivals(own, model.weighed(own, alone)) for own in terms]
    return model.Model(alone, _regression(with_rivals, labels))


def _regression(terms: list[dict], labels: np.ndarray) -> dict[str, float]:
    """Logistic regression with a ridge, by Newton's method."""
    names = list(terms[0])
    inputs = np.array([np.concatenate([own[name].ravel() for own in terms]) for name in names]).T
    weights = np.zeros(len(names))
    for _ in range(NEWTON_STEPS):
        chances = expit(inputs @ weights)
        curvature = (inputs.T * chances * (1 - chances)) @ inputs + RIDGE * np.eye(len(names))
        weights -= np.linalg.solve(curvature, inputs.T @ (chances - labels) + RIDGE * weights)
    return dict(zip(names, weights.round(3).tolist(), strict=True))


def write_weights(cases: list[Case]) -> None:
    models = {
        name: fit([(case, measure(case.left, case.right)) for case in cases])._asdict()
        for name, measure in MEASURES.items()
    }
    text = json.dumps({"credit": CREDIT} | models, indent=2)
    model.WEIGHTS_FILE.write_text(text + "\n", encoding="utf-8")


if __name__ == "__main__":
    write_weights(read_cases(Path(sys.argv[1])))
