"""A design names the nodes that a dictionary's entries may have."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from lexnet.ldb.errors import InputError
from lexnet.ldb.tree import Tree

NodePath: TypeAlias = tuple[str, ...]
"""The names that lead from the entry to a node: `("superhom", "hom", "pos")`."""


@dataclass
class Design:
    """One node of a design. A terminal holds text; an inner node holds its `children`."""

    name: str = "entry"
    repeats: bool = False
    terminal: bool = False
    children: dict[str, "Design"] = field(default_factory=dict)

    def at(self, *path: str) -> "Design | None":
        """The node at a path below this one, if the design has it."""
        if not path:
            return self
        child = self.children.get(path[0])
        return child.at(*path[1:]) if child else None

    def walk(self, path: NodePath = ()) -> Iterator[tuple[NodePath, "Design"]]:
        """Every node below this one with its path, parents first."""
        for name, child in self.children.items():
            yield (*path, name), child
            yield from child.walk((*path, name))

    def admit(self, node: Tree) -> None:
        """Widen the design to hold a node. A name cannot be both text and an inner node."""
        for name, value in node.items():
            repeats = isinstance(value, list)
            for item in value if repeats else (value,):
                terminal = isinstance(item, str)
                child = self.children.get(name)
                if child is None:
                    child = self.children[name] = Design(name, repeats, terminal)
                elif child.terminal != terminal:
                    raise InputError(
                        f"{name} under {self.name} is text in one place and has attributes of "
                        "its own in another; give the two different names"
                    )
                child.repeats |= repeats
                if not terminal:
                    child.admit(item)

    def conform(self, node: Tree) -> Tree:
        """An admitted node in this design's order, with a list wherever the design repeats."""
        shaped: Tree = {}
        for name, child in self.children.items():
            if name in node:
                value = node[name]
                items = value if isinstance(value, list) else [value]
                if not child.terminal:
                    items = [child.conform(item) for item in items]
                shaped[name] = items if child.repeats else items[0]
        return shaped

    def arrange(self, model: "Design") -> None:
        """Take the model's order and repetition for the nodes that both designs have."""
        self.children = {
            name: self.children[name]
            for name in (*model.children, *self.children)
            if name in self.children
        }
        for name, child in self.children.items():
            counterpart = model.children.get(name)
            if counterpart and counterpart.terminal == child.terminal:
                child.repeats |= counterpart.repeats
                child.arrange(counterpart)

    def to_json(self) -> dict[str, Any]:
        """An object with `name` and `repeats`, and `children` unless it is a terminal."""
        described: dict[str, Any] = {"name": self.name, "repeats": self.repeats}
        if not self.terminal:
            described["children"] = [child.to_json() for child in self.children.values()]
        return described

    @classmethod
    def from_json(cls, described: dict[str, Any]) -> "Design":
        below = {child["name"]: cls.from_json(child) for child in described.get("children", ())}
        return cls(described["name"], described["repeats"], "children" not in described, below)
