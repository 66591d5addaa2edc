"""Texts as bags of stems, and as vectors that lie close when the dictionary uses them alike."""

import re
from collections.abc import Iterable, Mapping
from typing import Any, TypeAlias

import numpy as np
from scipy.sparse import csr_array, diags_array
from Stemmer import Stemmer

from lexnet.services.taxonomy.choice.questions import Array

Sparse: TypeAlias = Any
"""A SciPy array in compressed rows; SciPy has no types."""

_WORD = re.compile(r"[^\W\d_]{2,}")
_EMPTY_WORDS = frozenset(("an", "the", "and", "or", "is", "are", "be", "it", "its"))
_DIMENSIONS = 200
_TOO_FEW_STEMS_TO_LEARN = 2000
_LEAST_USES = 3
_ROUNDS = 3
_ROWS_AT_ONCE = 4000
_BAGS_AT_ONCE = 20_000


class Stems:
    """Numbers the stems of all texts that it is given at first; later texts add none."""

    def __init__(self, texts: Mapping[str, Iterable[str]]) -> None:
        self._stemmer = Stemmer("english", maxCacheSize=0)
        self._numbers: dict[str, int] = {}
        self._of_word: dict[str, int] = {}
        rows = {name: self._rows(each) for name, each in texts.items()}
        self._count = len(self._numbers)
        self.bags = {name: self._bags(*each) for name, each in rows.items()}

    def bags_of(self, texts: Iterable[str]) -> Sparse:
        return self._bags(*self._rows(texts))[:, : self._count]

    def _rows(self, texts: Iterable[str]) -> tuple[Array, Array]:
        stems, ends = [], [0]
        for text in texts:
            words = set(_WORD.findall(text.lower())) - _EMPTY_WORDS
            for word in sorted(words.difference(self._of_word)):
                stem = self._stemmer.stemWord(word)
                self._of_word[word] = self._numbers.setdefault(stem, len(self._numbers))
            stems += sorted({self._of_word[word] for word in words})
            ends.append(len(stems))
        return np.array(stems, np.int32), np.array(ends, np.int32)

    def _bags(self, stems: Array, ends: Array) -> Sparse:
        shape = (len(ends) - 1, len(self._numbers))
        return csr_array((np.ones(len(stems), np.float32), stems, ends), shape=shape)


class Space:
    """A stem's vector joins what stands beside it in entries with what its own definitions say."""

    def __init__(self, entries: Sparse, headwords: Sparse) -> None:
        self.rarity = np.log((entries.shape[0] + 1) / (entries.sum(0) + 1)).astype(np.float32)
        self._stems = _by_company(entries)
        self._stems += unit(headwords.T @ self.vectors(entries))
        self._stems = unit(self._stems)

    def vectors(self, bags: Sparse) -> Array:
        """Unit vectors, less what all have in common. An empty bag stays zero."""
        vectors = np.empty((bags.shape[0], self._stems.shape[1]), np.float32)
        for start in range(0, len(vectors), _BAGS_AT_ONCE):
            some = slice(start, start + _BAGS_AT_ONCE)
            vectors[some] = unit(self.weighted(bags[some]) @ self._stems)
        if len(self.rarity) > _TOO_FEW_STEMS_TO_LEARN:
            np.subtract(vectors, vectors.mean(0), out=vectors, where=vectors[:, :1] != 0)
        return unit(vectors)

    def weighted(self, bags: Sparse) -> Sparse:
        """Bags of unit length in which rare stems count more."""
        weighted = bags @ diags_array(self.rarity)
        return diags_array(1 / np.maximum(np.sqrt((weighted * weighted).sum(1)), 1e-6)) @ weighted


def unit(vectors: Array, slack: float = 1e-9) -> Array:
    """Scale rows to length 1, in place. With more `slack`, short rows stay short."""
    vectors /= np.sqrt(np.einsum("ij,ij->i", vectors, vectors) + slack)[:, None]
    return vectors


def products(left: Array | Sparse, rows: Array, right: Array | Sparse, others: Array) -> Array:
    """The dot products of `left[rows]` with `right[others]`, without holding them all."""
    found = np.empty(len(rows), np.float32)
    is_dense = isinstance(left, np.ndarray)
    step = _ROWS_AT_ONCE if is_dense else 25 * _ROWS_AT_ONCE
    for start in range(0, len(rows), step):
        some = slice(start, start + step)
        a, b = left[rows[some]], right[others[some]]
        found[some] = np.einsum("ij,ij->i", a, b) if is_dense else (a * b).sum(1)
    return found


def without(bags: Sparse, stems: Sparse) -> Sparse:
    return bags - bags * stems


def _by_company(entries: Sparse) -> Array:
    """The leading singular vectors of the stems' positive mutual information."""
    count = entries.shape[1]
    common = np.flatnonzero(entries.sum(0) >= _LEAST_USES)
    if count <= _TOO_FEW_STEMS_TO_LEARN:
        return np.eye(count, dtype=np.float32)
    random = np.random.default_rng(0)
    vectors = unit(random.standard_normal((count, _DIMENSIONS), np.float32))
    if len(common) > 2 * _DIMENSIONS:
        information = _mutual_information(entries[:, common])
        basis = vectors[common]
        for _ in range(_ROUNDS):
            basis = _orthogonal(information @ _orthogonal(information.T @ basis))
        # A stem too rare to place keeps a faint vector of its own, and so still matches itself.
        vectors *= 0.1
        vectors[common] = unit(basis)
    return vectors


def _mutual_information(entries: Sparse) -> Sparse:
    damped = diags_array(np.maximum(entries.sum(1), 1) ** -0.25) @ entries
    together = (damped.T @ damped).tocoo()
    together.data[together.row == together.col] = 0
    uses = together.sum(1) + 1e-9
    contexts = uses**0.75 / (uses**0.75).sum()
    together.data = np.log(
        np.maximum(together.data / uses[together.row] / contexts[together.col], 1)
    )
    together.eliminate_zeros()
    return together.tocsr()


def _orthogonal(vectors: Array) -> Array:
    """As QR would, but from the small Gram matrix, which is several times faster."""
    lengths, axes = np.linalg.eigh((vectors.T @ vectors).astype(np.float64))
    floor = max(lengths[-1] * 1e-7, 1e-9)
    orthogonal: Array = vectors @ (axes / np.sqrt(np.maximum(lengths, floor))).astype(np.float32)
    return orthogonal
