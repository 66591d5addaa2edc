"""From the likeness of two definitions to the odds that they define one sense.

Two logistic regressions: the first judges each pair alone, and the second beside its rivals for
the same two senses. Both treat the two dictionaries alike. benchmarks/mapping.py fits them.
"""

import json
from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from lexnet.services.mapping.vectors import Array

WEIGHTS_FILE = Path(__file__).with_name("weights.json")

_ROUNDS = 15
_SHARPNESS = 1.3
_EAGERNESS = 2.5
"""A pair's odds alone already allow for rivals, so a matching starts from higher ones."""


class Model(NamedTuple):
    alone: dict[str, float]
    among_rivals: dict[str, float]

    def log_odds(self, measures: dict[str, Array]) -> Array:
        terms = with_counts(measures)
        return weighed(with_rivals(terms, weighed(terms, self.alone)), self.among_rivals)


@cache
def shipped_model(name: str) -> Model:
    """The model for "english", or the one for "spelling" alone."""
    return Model(**json.loads(WEIGHTS_FILE.read_text(encoding="utf-8"))[name])


def with_counts(measures: dict[str, Array]) -> dict[str, Array]:
    ones = np.ones_like(measures["words"])
    fewer, more = np.log(sorted(ones.shape))
    return measures | {"constant": ones, "fewer senses": fewer * ones, "more senses": more * ones}


def with_rivals(terms: dict[str, Array], alone: Array) -> dict[str, Array]:
    odds = np.exp(alone + 1)
    in_column, in_row = (np.log1p(_of_the_others(odds, axis)) for axis in (0, 1))
    matched = _odds_in_a_matching(np.exp(_SHARPNESS * alone + _EAGERNESS))
    return terms | {
        "stronger rivals": np.maximum(in_column, in_row),
        "weaker rivals": np.minimum(in_column, in_row),
        "log odds in a matching": np.log(matched),
        "chance in a matching": matched / (1 + matched),
    }


def _odds_in_a_matching(odds: Array) -> Array:
    """Each pair's odds if no sense could have two partners, by belief propagation."""
    row_is_free = column_is_free = np.ones_like(odds)
    for _ in range(_ROUNDS if min(odds.shape) > 1 else 1):
        row_is_free, column_is_free = (
            1 / (1 + _of_the_others(odds * column_is_free, axis=1)),
            1 / (1 + _of_the_others(odds * row_is_free, axis=0)),
        )
    return odds * row_is_free * column_is_free


def _of_the_others(odds: Array, axis: int) -> Array:
    others: Array = odds.sum(axis, keepdims=True) - odds
    return others


def weighed(terms: dict[str, Array], weights: dict[str, float]) -> Array:
    return sum((weight * terms[name] for name, weight in weights.items()), start=np.zeros(1))
