"""Entries read back from the graph, as the trees that were loaded."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import islice
from typing import Any, TypeAlias

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.graph import Row, Runner
from lexnet.cypher.statements import statement
from lexnet.ldb.design import Design
from lexnet.ldb.layout import LABELS, PART, POINTER_TYPES, Layout
from lexnet.ldb.tree import Tree

_ENTRIES_A_READ = 500
_NAMES = {label: path[-1] for path, label in LABELS.items() if path} | {
    kind: name for name, kind in POINTER_TYPES.items()
}

Origins: TypeAlias = dict[str, Tree]
"""The tree node that was made from each element (node or relationship) of the graph."""

_Below: TypeAlias = dict[tuple[str, str], list[tuple[int, str, dict[str, Any]]]]


def read_entries(
    runner: Runner, dictionary: Dictionary, headwords: Iterable[str], origins: Origins | None = None
) -> Iterator[Tree]:
    """The entries of these exact headwords, in that order. `origins` is filled in if given."""
    layout = Layout.of(dictionary.design)
    waiting = iter(headwords)
    while batch := list(islice(waiting, _ENTRIES_A_READ)):
        (row,) = runner.read(statement("entries/read"), dict=dictionary.name, headwords=batch)
        found = {stored["entry"]["hdw"]: stored for stored in row["entries"]}
        yield from (assemble(found[hdw], layout, origins) for hdw in batch if hdw in found)


def read_headwords(runner: Runner, dictionary: Dictionary) -> list[str]:
    """All headwords, in the order of the source."""
    (row,) = runner.read(statement("entries/headwords"), dict=dictionary.name)
    return list(row["headwords"])


def read_all(runner: Runner, dictionary: Dictionary) -> Iterator[Tree]:
    """Every entry, in the order of the source, a few hundred in memory at a time."""
    return read_entries(runner, dictionary, read_headwords(runner, dictionary))


@lru_cache(maxsize=64)
def stored_layout(design_json: str) -> Layout:
    return Layout.of(Design.from_json(json.loads(design_json)))


def assemble(stored: Row, layout: Layout, origins: Origins | None = None) -> Tree:
    """The tree of an entry as entries/read.cypher returns it."""
    below: _Below = defaultdict(list)
    for parent, element, kind, position, properties, spel in stored["parts"]:
        if spel is not None:
            properties["spel"] = spel
        name = properties["name"] if kind == PART else _NAMES[kind]
        below[parent, name].append((position, element, properties))
    return _tree(stored["id"], stored["entry"], layout, below, origins)


def _tree(
    element: str, properties: Row, layout: Layout, below: _Below, origins: Origins | None
) -> Tree:
    tree: Tree = {}
    for name in layout.order:
        if key := layout.keys.get(name):
            if key in properties:
                tree[name] = properties[key]
        elif found := below.get((element, name)):
            inner = layout.inner[name]
            nodes = [_tree(at, held, inner, below, origins) for _, at, held in sorted(found)]
            tree[name] = nodes if inner.repeats else nodes[0]
    if origins is not None:
        origins[element] = tree
    return tree
