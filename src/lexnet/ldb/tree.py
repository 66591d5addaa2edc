"""An entry is its JSON: an object a node, a list where the design repeats, text at a terminal."""

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple, TypeAlias

Tree: TypeAlias = dict[str, Any]
"""A node. Each value is text, a node, or a list of one of the two."""


class SenseId(NamedTuple):
    """The address `hdw.pos.k` of the k-th sense of that part of speech in an entry."""

    hdw: str
    pos: str
    k: int

    def __str__(self) -> str:
        return f"{self.hdw}.{self.pos}.{self.k}"

    @classmethod
    def parse(cls, text: str) -> "SenseId | None":
        """Read from the right, since headwords have dots too. None if this is no sense id."""
        *rest, k = text.rsplit(".", 2)
        if len(rest) == 2 and rest[0] and k.isascii() and k.isdigit() and len(k) < 10:
            return cls(rest[0], rest[1], int(k))
        return None


def values(node: Tree, name: str) -> list[Any]:
    """What stands under a name, as a list whether it repeats or not."""
    value = node.get(name, [])
    return value if isinstance(value, list) else [value]


def children(node: Tree, name: str) -> list[Tree]:
    """The inner nodes of that name."""
    return [child for child in values(node, name) if isinstance(child, dict)]


def text_of(node: Tree, name: str) -> str:
    """A terminal's text: the first where it repeats, empty where it is absent."""
    return next((value for value in values(node, name) if isinstance(value, str)), "")


def senses(entry: Tree) -> Iterator[tuple[SenseId, Tree]]:
    """Each sense of an entry in the standard design, with its id."""
    seen: Counter[str] = Counter()
    for superhom in children(entry, "superhom"):
        for hom in children(superhom, "hom"):
            pos = text_of(hom, "pos").replace(".", "")
            for sense in children(hom, "sens"):
                seen[pos] += 1
                yield SenseId(entry["hdw"], pos, seen[pos]), sense
