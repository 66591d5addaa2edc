"""How alike the definitions of a word are in two dictionaries, by several measures.

Each measure is a matrix, with a row for each left sense and a column for each right one.
"""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from lexnet.english.concordance import content_lemmas
from lexnet.services.mapping.vectors import Array, unit, word_vectors

_WORD = re.compile(r"\w+")
_RUN = 4
_FADING = 0.12
"""A definition says most in its first words."""


class Gloss(NamedTuple):
    text: str
    pos: str
    genus: Sequence[str]


def spelling_measures(left: list[Gloss], right: list[Gloss]) -> dict[str, Array]:
    """The measures that need to know nothing of the language."""
    one, other = ([list(dict.fromkeys(_words(g))) for g in side] for side in (left, right))
    letters = _cosines(list(map(_runs, _weighted(one))), list(map(_runs, _weighted(other))))
    words = _cosines([dict.fromkeys(w, 1.0) for w in one], [dict.fromkeys(w, 1.0) for w in other])
    nouns = np.outer([g.pos == "n" for g in left], [g.pos == "n" for g in right]).astype(float)
    return {"letters": letters, "some letters": np.sqrt(letters), "words": words, "nouns": nouns}


def english_measures(left: list[Gloss], right: list[Gloss]) -> dict[str, Array]:
    """Those, and the measures that see a likeness between different words."""
    lemmas = [_weighted([content_lemmas(g.text) for g in side]) for side in (left, right)]
    one, other = _directions(left, lemmas[0]), _directions(right, lemmas[1])
    return (
        spelling_measures(left, right)
        | {name: one[name] @ other[name].T for name in one}
        | {"lemmas": np.sqrt(_cosines(*lemmas)), "near lemmas": _soft_cosines(*lemmas)}
    )


def _directions(glosses: list[Gloss], lemmas: list[dict[str, float]]) -> dict[str, Array]:
    sums = {
        "meaning": [_damped(weights).sum(axis=0) for weights in lemmas],
        "content": [word_vectors(list(own)).sum(axis=0) for own in lemmas],
        "wording": [word_vectors(_words(gloss)).sum(axis=0) for gloss in glosses],
        "genus": [word_vectors(list(gloss.genus)).sum(axis=0) for gloss in glosses],
    }
    return {name: unit(np.array(rows)) for name, rows in sums.items()}


def _words(gloss: Gloss) -> list[str]:
    return _WORD.findall(gloss.text.lower())


def _weighted(senses: list[list[str]]) -> list[dict[str, float]]:
    """A word that several of an entry's senses use does less to tell them apart."""
    users = Counter(word for words in senses for word in words)
    return [
        {word: users[word] ** -0.5 / (1 + _FADING * place) for place, word in enumerate(words)}
        for words in senses
    ]


def _damped(weights: dict[str, float]) -> Array:
    """The words' weighted vectors. Those of rare words are long, and would drown the rest."""
    vectors = word_vectors(list(weights))
    damping = np.sqrt(np.linalg.norm(vectors, axis=1)) + 1e-9
    damped: Array = vectors * (np.array(list(weights.values()) or [0.0]) / damping)[:, None]
    return damped


def _soft_cosines(left: list[dict[str, float]], right: list[dict[str, float]]) -> Array:
    """Cosines of the bags of words, in which near synonyms count as partly the same word."""
    words = list(dict.fromkeys(word for bag in (*left, *right) for word in bag)) or [""]
    vectors = word_vectors(words)
    nearness = np.maximum(unit(vectors) @ unit(vectors).T, 0) ** 4
    bags = np.array([[bag.get(word, 0.0) for word in words] for bag in (*left, *right)])
    bags *= np.sqrt(np.linalg.norm(vectors, axis=1))
    products = bags @ nearness @ bags.T
    lengths = np.sqrt(products.diagonal()) + 1e-9
    cosines: Array = products / np.outer(lengths, lengths)
    return cosines[: len(left), len(left) :]


def _runs(weights: dict[str, float]) -> dict[str, float]:
    """Runs of letters, which match inflected and derived forms. Short words have few or none."""
    return {
        f" {word}"[start : start + _RUN]: weight
        for word, weight in reversed(weights.items())
        if len(word) >= _RUN
        for start in range(len(word) - _RUN + 2)
    }


def _cosines(left: list[dict[str, float]], right: list[dict[str, float]]) -> Array:
    shared = list(set().union(*left) & set().union(*right))

    def scaled(bags: list[dict[str, float]]) -> Array:
        lengths = [[sum(weight**2 for weight in bag.values()) ** 0.5 or 1] for bag in bags]
        rows: Array = np.array([[bag.get(key, 0.0) for key in shared] for bag in bags]) / lengths
        return rows

    return scaled(left) @ scaled(right).T
