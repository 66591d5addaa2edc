"""A drawing laid out as trees that grow to the right, a line for each leaf."""

from collections import defaultdict
from typing import NamedTuple

from lexnet.loaders.pictures.drawing import Drawing


class Position(NamedTuple):
    column: int
    line: int
    parent: str | None


def lay_out(drawing: Drawing, limit: int) -> dict[str, Position]:
    """Place the `limit` nodes nearest to the roots. A parent shares its first child's line."""
    children = _spanning_trees(drawing, limit)
    positions = {}
    line = 0
    waiting: list[tuple[str, str | None, int]] = [(root, None, 0) for root in children[None][::-1]]
    while waiting:
        node, parent, column = waiting.pop()
        positions[node] = Position(column, line, parent)
        waiting += [(child, node, column + 1) for child in children[node][::-1]]
        line += not children[node]
    return positions


def _spanning_trees(drawing: Drawing, limit: int) -> dict[str | None, list[str]]:
    """Each node's children, found breadth first. The roots are the children of None."""
    known = {node.id for node in drawing.nodes}
    neighbours = defaultdict(list)
    for edge in drawing.edges:
        if edge.source in known and edge.target in known:
            neighbours[edge.source].append(edge.target)
            neighbours[edge.target].append(edge.source)
    parents: dict[str, str | None] = {}
    depths: dict[str, int] = {}
    for root in drawing.nodes:
        if root.id not in parents:
            parents[root.id], depths[root.id] = None, 0
            queue = [root.id]
            for node in queue:
                for child in neighbours[node]:
                    if child not in parents:
                        parents[child], depths[child] = node, depths[node] + 1
                        queue.append(child)
    children = defaultdict(list)
    for node in sorted(depths, key=depths.__getitem__)[:limit]:
        children[parents[node]].append(node)
    return children
