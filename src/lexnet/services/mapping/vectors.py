"""Vectors for English words, from the table of word pieces that WordLlama installs.

The table is read directly, since WordLlama's own loader may turn to the network.
"""

import json
from functools import cache, lru_cache
from importlib.metadata import distribution
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray
from safetensors.numpy import load_file

Array: TypeAlias = NDArray[np.floating]

_WORD_START = "▁"
_LONGEST_WORD = 40


class _Table(NamedTuple):
    rows: dict[str, int]
    merges: dict[str, int]
    """For two pieces with a space between them, how early they are joined."""
    vectors: Array


@lru_cache(maxsize=1 << 16)
def word_vector(word: str) -> Array:
    """A vector that is long for a telling word, and points the same way as its synonyms'."""
    table = _table()
    pieces = (piece for part in word.split() for piece in _pieces(part, table.merges))
    rows = [table.rows[piece] for piece in pieces if piece in table.rows]
    vector: Array = table.vectors[rows].sum(axis=0, dtype=np.float32)
    return vector


def word_vectors(words: list[str]) -> Array:
    """A row a word; with no words, one row of zeros."""
    return np.array([word_vector(word) for word in words or [""]])


def unit(rows: Array) -> Array:
    """The rows at length 1, so that their products are cosines."""
    scaled: Array = rows / (np.linalg.norm(rows, axis=-1, keepdims=True) + 1e-9)
    return scaled


def _pieces(word: str, merges: dict[str, int]) -> list[str]:
    """Byte-pair encoding: join the letters in the order that the table lists."""
    pieces = list(_WORD_START + word[:_LONGEST_WORD])
    while joinable := [
        (merges[pair], place)
        for place, pair in enumerate(map(" ".join, pairwise(pieces)))
        if pair in merges
    ]:
        _, place = min(joinable)
        pieces[place : place + 2] = [pieces[place] + pieces[place + 1]]
    return pieces


@cache
def _table() -> _Table:
    folder = Path(str(distribution("wordllama").locate_file("wordllama")))
    tokenizer = folder / "tokenizers" / "l2_supercat_tokenizer_config.json"
    model = json.loads(tokenizer.read_bytes())["model"]
    merges = {pair: rank for rank, pair in enumerate(model["merges"])}
    weights = load_file(folder / "weights" / "l2_supercat_256.safetensors")
    return _Table(model["vocab"], merges, weights["embedding.weight"])
