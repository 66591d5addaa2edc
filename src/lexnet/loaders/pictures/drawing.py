"""What a picture shows, whatever its format."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from lexnet.ldb.spelling import alphabetical


class Node(NamedTuple):
    id: str
    label: str
    details: Mapping[str, Any] = {}
    """Shown when the pointer rests on the node, and written as its attributes."""


class Edge(NamedTuple):
    source: str
    target: str
    label: str = ""


class Drawing(NamedTuple):
    """A directed graph. It is laid out from its first node, in the order of its edges."""

    title: str
    nodes: Sequence[Node]
    edges: Sequence[Edge]


def tree_drawing(rows: Sequence[Mapping[str, Any]]) -> Drawing:
    """The tree of a sprout's rows, whose `parent` is another row's `sense` or else its `word`."""
    key = "sense" if all(row.get("sense") for row in rows if not row["parent"]) else "word"
    rows = sorted(rows, key=lambda row: (row["depth"], alphabetical(row[key] or row["word"])))
    # Two languages may spell a word alike.
    langs = {row["depth"]: f" ({row['lang']})" for row in rows if "lang" in row}
    nodes, edges = [], []
    for row in rows:
        name = (row[key] or row["word"]) + langs.get(row["depth"], "")
        details = {
            k: v for k, v in row.items() if k != "parent" and isinstance(v, str | int | float)
        }
        nodes.append(Node(name, name, details))
        if row["parent"]:
            edges.append(Edge(row["parent"] + langs.get(row["depth"] - 1, ""), name))
    return Drawing(", ".join(row["word"] for row in rows if not row["parent"]), nodes, edges)
