"""A sprout's rows, drawn as a tree in the terminal."""

import shutil
import sys
from collections import defaultdict
from collections.abc import Iterator

from lexnet.loaders.pictures import tree_drawing
from lexnet.loaders.pictures.drawing import Node
from lexnet.services.service import Row

_NARROWEST_DEFINITION = 30


def print_tree(rows: list[Row]) -> None:
    width = shutil.get_terminal_size().columns if sys.stdout.isatty() else None
    for branch, node in _branches(rows):
        print(_line(branch, node, width))


def _branches(rows: list[Row]) -> Iterator[tuple[str, Node]]:
    """Each node, depth first, after the lines that lead to it."""
    drawing = tree_drawing(rows)
    parents = {edge.target: edge.source for edge in drawing.edges}
    below = defaultdict(list)
    for node in drawing.nodes:
        below[parents.get(node.id)].append(node)
    waiting = [("", "", root) for root in reversed(below[None])]
    while waiting:
        branch, indent, node = waiting.pop()
        yield branch, node
        for place, child in enumerate(reversed(below.pop(node.id, []))):
            fork, trunk = ("├─ ", "│  ") if place else ("└─ ", "   ")
            waiting.append((indent + fork, indent + trunk, child))


def _line(branch: str, node: Node, width: int | None) -> str:
    line = branch + node.label
    if "cycle" in node.details:
        line += " ↺"
    if "score" in node.details:
        line += f"  {node.details['score']:.2f}"
    if definition := node.details.get("definition"):
        room = max(width - len(line) - 2, _NARROWEST_DEFINITION) if width else len(definition)
        line += "  " + (definition if len(definition) <= room else definition[: room - 1] + "…")
    return line
