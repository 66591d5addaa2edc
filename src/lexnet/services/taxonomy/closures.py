"""The closures behind a sprout, by sense and by word, and the tree that is read from one."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lexnet.cypher.statements import statement
from lexnet.services.service import Row
from lexnet.services.taxonomy.senses import Senses, word_of

_ANY_LENGTH = "*0..]"
_DEEPEST = 1000


class Closure:
    """What a statement reached, numbered level by level in the order of the names.

    Among words, every second step is the sense that joins two of them.
    """

    def __init__(self, columns: list[list[Any]], *, down: bool, by_word: bool) -> None:
        numbers, names, steps, lower, upper = columns
        order = np.array(sorted(range(len(names)), key=names.__getitem__), int)
        order = order[np.argsort(np.array(steps)[order], kind="stable")]
        self._names = np.array(names, object)[order]
        self._steps = np.array(steps)[order]
        self._by_word = by_word
        ends = _places(np.array(numbers)[order], np.array([lower, upper], int))
        ends = ends[:, (ends >= 0).all(axis=0)]
        self._children, self._parents = ends if down else ends[::-1]

    def rows(self) -> list[Row]:
        """`word sense parent depth`. A parent is the first neighbour one level up."""
        # One place more, for the parent that a root does not have.
        names = np.append(self._names, np.array([None]))
        parent = np.full(len(names), len(self._names))
        rising = self._steps[self._parents] < self._steps[self._children]
        np.minimum.at(parent, self._children[rising], self._parents[rising])
        columns: tuple[Iterable[Any], ...]
        if self._by_word:
            own = np.flatnonzero(self._steps % 2 == 0)
            sense, depths = parent[own], self._steps[own] // 2
            columns = (names[own], names[sense], names[parent[sense]], depths.tolist())
        else:
            words = list(map(word_of, self._names))
            columns = (words, self._names, names[parent[:-1]], self._steps.tolist())
        return [
            {"word": word, "sense": sense, "parent": above, "depth": depth}
            for word, sense, above, depth in zip(*columns, strict=True)
        ]

    def branches(self) -> dict[str, int]:
        """How many others each node has right below it, leaving out those nearer to a root."""
        below = defaultdict(set)
        for child, parent in zip(self._children.tolist(), self._parents.tolist(), strict=True):
            below[parent].add(child)
        counts = {}
        for node, name in enumerate(self._names):
            next_to = below[node]
            if self._by_word:
                next_to = set().union(*(below[sense] for sense in next_to)) - {node}
            counts[name] = sum(1 for other in next_to if self._steps[other] >= self._steps[node])
        return counts

    def circles(self) -> list[list[str]]:
        """The groups of senses, or of words, that lead to one another."""
        if (self._steps[self._parents] < self._steps[self._children]).all():
            return []
        from scipy.sparse import coo_array
        from scipy.sparse.csgraph import connected_components

        edges = (np.ones(len(self._children)), (self._children, self._parents))
        graph = coo_array(edges, shape=(len(self._names),) * 2)
        _, groups = connected_components(graph, connection="strong")
        shown = np.flatnonzero(self._steps % (2 if self._by_word else 1) == 0)
        found = defaultdict(list)
        for node in shown[np.bincount(groups[shown])[groups[shown]] > 1]:
            found[groups[node]].append(self._names[node])
        return list(found.values())


def closure_statement(name: str, steps: int | None, parameters: Mapping[str, Any]) -> str:
    """The library's statement, trimmed for speed.

    Cypher takes no parameter for a path's length, and a bound spares walking the rest. A line
    that begins by testing a null parameter holds anyway, but would be evaluated at every step.
    """
    idle = [f"WHERE ${key} IS NULL OR" for key, value in parameters.items() if value is None]
    lines = statement(f"taxonomy/{name}").splitlines()
    cypher = "\n".join(line for line in lines if not any(test in line for test in idle))
    if steps is None or steps > _DEEPEST:
        return cypher
    return cypher.replace(_ANY_LENGTH, f"*0..{steps:d}]")


def sense_closure(
    senses: Senses,
    roots: list[str],
    pruned: Collection[str],
    *,
    down: bool,
    depth: int | None,
    least_score: float,
) -> Closure:
    options = {"pruned": list(pruned) or None, "least": least_score or None}
    cypher = closure_statement("senses_down" if down else "senses_up", depth, options)
    return Closure(senses.run(cypher, roots=roots, **options), down=down, by_word=False)


def word_closure(
    senses: Senses, roots: list[str], pruned: Collection[str], *, down: bool, depth: int | None
) -> Closure:
    steps = None if depth is None else 2 * depth
    left_out = [*pruned, *_wholly_pruned(senses, pruned)] if pruned else None
    options = {"pruned": left_out, "pos": senses.pos}
    cypher = closure_statement("words_down" if down else "words_up", steps, options)
    return Closure(senses.run(cypher, roots=roots, pruned=left_out), down=down, by_word=True)


def _wholly_pruned(senses: Senses, pruned: Collection[str]) -> list[str]:
    """Upward, a word is reached before its senses are."""
    found = senses.of_words(map(word_of, pruned))
    return [word for word, own in found.items() if all(sense in pruned for sense in own)]


def _places(numbers: NDArray[Any], wanted: NDArray[Any]) -> NDArray[Any]:
    """Where each wanted number stands among the numbers, or -1."""
    if not len(numbers):
        return wanted
    order = np.argsort(numbers)
    places = order[np.searchsorted(numbers[order], wanted).clip(max=len(numbers) - 1)]
    return np.where(numbers[places] == wanted, places, -1)
