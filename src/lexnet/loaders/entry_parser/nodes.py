"""Builds the nodes of an entry tree from what a rule has read."""

from typing import Any, TypeAlias

from lexnet.ldb.tree import Tree
from lexnet.loaders.entry_parser.shapes import SUBENTRY
from lexnet.loaders.entry_parser.table import Reduction

JUNK = "junk"

Item: TypeAlias = tuple[str, Any, int, int]
"""An attribute's name and value and, for a token, where it starts and ends in the text."""

_HOLD_JUNK = frozenset({"entry", "start", SUBENTRY, "superhom", "hom", "sens"})


def build(name: str, reduction: Reduction, items: list[Item]) -> list[Item]:
    """The node made of the items, if they have any text, and the junk that it passes up."""
    junk = [item for item in items if item[0] == JUNK] if name not in _HOLD_JUNK else []
    if junk:
        items = [item for item in items if item[0] != JUNK]
    value = _text(items) if reduction.is_text else _node(items, reduction.repeating)
    return [(name, value, 0, 0), *junk] if value else junk


def _text(tokens: list[Item]) -> str:
    """Tokens joined by a space, except those that touch in the text."""
    pieces = []
    previous_end = 0
    for _, text, start, end in tokens:
        pieces.append(text if start == previous_end else f" {text}")
        previous_end = end
    return "".join(pieces).strip()


def _node(items: list[Item], repeating: frozenset[str]) -> Tree:
    node: Tree = {}
    for name, value, _, _ in items:
        if not value:
            continue
        if name in repeating or name == JUNK:
            node.setdefault(name, []).append(value)
        else:
            node[name] = value
    return node
