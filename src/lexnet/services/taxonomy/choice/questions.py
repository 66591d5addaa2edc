"""The choices to be made, as arrays.

A *meaning* is the senses that share one definition, as synonyms do. A *question* is a meaning with
one of its genus *terms*. A *candidate* is a sense of a term, and a *pair* a question with one of
its candidates. Each question's pairs stand together, in the dictionary's order.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from lexnet.services.taxonomy.glosses import Gloss

Array: TypeAlias = NDArray[Any]

_WITH_GENUS = ("n", "v", "")


class Questions:
    def __init__(self, glosses: list[Gloss]) -> None:
        self.glosses = [gloss for gloss in glosses if gloss.pos in _WITH_GENUS]
        self.meaning_of, _ = numbered(map(_meaning, self.glosses))
        """By gloss."""
        self.word_of, words = numbered((gloss.word, gloss.pos) for gloss in self.glosses)
        """By gloss. A word is a spelling with a part of speech; terms are words."""
        self.words: list[tuple[str, str]] = words
        self.asked: Array
        """For each genus term of each gloss that has candidates: the gloss and its question."""
        self.meaning: Array
        self.term: Array
        self._ask()
        self._pair()

    def per_question(self, reduce: np.ufunc, of_pairs: Array) -> Array:
        """Each question's sum or maximum, repeated for all its pairs."""
        reduced: Array = reduce.reduceat(of_pairs, self.starts)
        return np.repeat(reduced, self.sizes)

    def chances(self, scores: Array) -> Array:
        """Scores as shares of 1 within each question."""
        odds = np.exp(scores - self.per_question(np.maximum, scores))
        shares: Array = odds / self.per_question(np.add, odds)
        return shares

    def best(self, scores: Array) -> Array:
        """Each question's pair with the highest score; the first, if several have it."""
        highest = np.flatnonzero(scores == self.per_question(np.maximum, scores))
        return highest[np.searchsorted(highest, self.starts)]

    def _ask(self) -> None:
        numbers = {word: number for number, word in enumerate(self.words)}
        meanings = defaultdict(set)
        for word, meaning in zip(self.word_of.tolist(), self.meaning_of.tolist(), strict=True):
            meanings[word].add(meaning)
        askers, keys = [], []
        for index, meaning in enumerate(self.meaning_of.tolist()):
            gloss = self.glosses[index]
            for spelling in dict.fromkeys(gloss.genus):
                term = numbers.get((spelling, _evident_pos(gloss)), numbers.get((spelling, "")))
                # A synonym with the very same definition is no hypernym.
                if term is not None and meanings[term] != {meaning}:
                    askers.append(index)
                    keys.append((meaning, term))
        questions, distinct = numbered(keys)
        self.asked = np.column_stack([askers, questions]).astype(np.int32)
        self.meaning, self.term = np.array(distinct, np.int32).reshape(-1, 2).T

    def _pair(self) -> None:
        by_word = np.argsort(self.word_of, kind="stable")
        counts = np.bincount(self.word_of)
        question = np.repeat(np.arange(len(self.term), dtype=np.int32), counts[self.term])
        first_sense = (np.cumsum(counts) - counts)[self.term[question]]
        gloss = by_word[first_sense + _places(counts[self.term])]
        others = self.meaning_of[gloss] != self.meaning[question]
        self.question = question[others]
        """By pair, as are `candidate` and `rank`."""
        self.candidates, self.candidate = np.unique(gloss[others], return_inverse=True)
        """The glosses that are candidates, and each pair's place among them."""
        self.sizes = np.bincount(self.question)
        self.starts = np.cumsum(self.sizes) - self.sizes
        self.rank = _places(self.sizes)


def numbered(keys: Iterable[Hashable]) -> tuple[Array, list[Any]]:
    """A number for each key, the same for equal ones, and the distinct keys."""
    numbers: dict[Hashable, int] = {}
    found = np.fromiter((numbers.setdefault(key, len(numbers)) for key in keys), np.int32)
    return found, list(numbers)


def _places(sizes: Array) -> Array:
    """0, 1, 2, ... within each of some runs of these sizes."""
    places: Array = np.arange(sizes.sum()) - np.repeat(np.cumsum(sizes) - sizes, sizes)
    return places.astype(np.int32)


def _meaning(gloss: Gloss) -> Hashable:
    if not gloss.definition:
        return gloss.sense
    return gloss.pos, gloss.definition, gloss.domains, gloss.labels


def _evident_pos(gloss: Gloss) -> str:
    return gloss.pos or ("v" if gloss.definition.lower().startswith("to ") else "n")
