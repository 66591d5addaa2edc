"""Weighing the signals: each question's best candidate, how sure it is, and what decided it."""

import tomllib
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

import numpy as np

from lexnet.ldb.progress import Progress
from lexnet.services.taxonomy.choice.questions import Array, Questions
from lexnet.services.taxonomy.choice.signals import signals
from lexnet.services.taxonomy.glosses import Advice, Gloss

WEIGHTS = Path(__file__).with_name("weights.toml")

_TASK = "Choosing the senses of genus terms"


class Choice(NamedTuple):
    sense: Gloss
    target: Gloss
    method: str
    score: float


def choose_senses(
    glosses: list[Gloss], progress: Progress, advice: Advice | None = None
) -> list[Choice]:
    """A choice for each genus term that has a sense in the dictionary."""
    progress(_TASK, 0, None)
    questions = Questions(glosses)
    if not len(questions.asked):
        return []
    by_method = _weighed(questions, advice, progress)
    scores = np.sum(list(by_method.values()), axis=0)
    best = questions.best(scores)
    targets = questions.candidates[questions.candidate[best]].tolist()
    methods = _deciding(questions, by_method, scores, best)
    sureness = questions.chances(scores)[best].astype(float).round(2).clip(0.01, 0.99)
    sure = np.where(questions.sizes == 1, 1.0, sureness).tolist()
    own = questions.glosses
    return [
        Choice(own[gloss], own[targets[question]], methods[question], sure[question])
        for gloss, question in questions.asked.tolist()
    ]


def read_weights() -> dict[str, list[float]]:
    """For each signal, its weights for nouns and for verbs."""
    tables: dict[str, dict[str, list[float]]] = tomllib.loads(WEIGHTS.read_text(encoding="utf-8"))
    return tables["fitted"] | tables["set"]


def is_verb(questions: Questions) -> Array:
    """By question."""
    verbs: Array = np.array([pos == "v" for _, pos in questions.words])[questions.term]
    return verbs


def _weighed(questions: Questions, advice: Advice | None, progress: Progress) -> dict[str, Array]:
    weights = read_weights()
    column = is_verb(questions)[questions.question].astype(np.int8)
    by_method: dict[str, Array] = defaultdict(lambda: np.zeros(len(column), np.float32))
    for done, (name, values) in enumerate(signals(questions, advice)):
        progress(_TASK, done, len(weights))
        by_method[name.partition(".")[0]] += np.array(weights[name], np.float32)[column] * values
    return by_method


def _deciding(
    questions: Questions, by_method: dict[str, Array], scores: Array, best: Array
) -> list[str]:
    """The kind of signal that put the best candidate furthest ahead of the next."""
    rest = scores.copy()
    rest[best] = -np.inf
    second = questions.best(rest)
    leads = np.array([part[best] - part[second] for part in by_method.values()])
    names = [*by_method, "monosemy"]
    return [names[n] for n in np.where(questions.sizes == 1, -1, leads.argmax(0)).tolist()]
