"""A dictionary as queries see it: its design, how that is stored, and what senses also have."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from typing import Protocol

from lexnet.ldb.design import Design, NodePath
from lexnet.ldb.layout import Layout

_FEATURE_KEYS = {"name": "subject", "value": "value", "origin": "origin"}


class Storage(Enum):
    NODE = auto()
    POINTER = auto()
    FEATURE = auto()
    PROPERTY = auto()
    WORD = auto()
    """A pointer's `spel`: the text of the Word at its end."""


@dataclass(eq=False)
class Shape:
    """One node of a design."""

    path: NodePath
    storage: Storage
    stored_as: str
    """Its label, relationship type or property key."""
    repeats: bool = False
    virtual: bool = False
    """It is no part of the entry: a sense's id or feature."""
    children: dict[str, "Shape"] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.path[-1] if self.path else "entry"

    @property
    def terminal(self) -> bool:
        return self.storage in (Storage.PROPERTY, Storage.WORD)

    @property
    def is_sense(self) -> bool:
        return self.storage is Storage.NODE and self.stored_as == "Sense"

    @property
    def is_sense_id(self) -> bool:
        return self.virtual and self.name == "id"

    @property
    def is_indexed(self) -> bool:
        """Whether the store finds it by its value without `lexnet index`."""
        return self.path == ("hdw",) or self.storage is Storage.WORD or self.is_sense_id

    def at(self, path: NodePath) -> "Shape":
        """The inner node at a path below this one."""
        return self.children[path[0]].at(path[1:]) if path else self

    def routes(self) -> Iterator[tuple[tuple[str, ...], tuple["Shape", ...]]]:
        """The way to each node below, as the names that a query uses and as shapes."""
        for name, child in self.children.items():
            yield (name,), (child,)
            yield from (((name, *names), (child, *shapes)) for names, shapes in child.routes())


@dataclass(eq=False)
class Ldb:
    """What the compiler needs to know of a loaded dictionary."""

    name: str
    design: Design
    lang: str
    target_lang: str | None = None
    entries: int = 0
    indexed: Sequence[NodePath] = ()
    """The attributes that `lexnet index` gave an access path."""

    @cached_property
    def shape(self) -> Shape:
        root = _shape(Layout.of(self.design), self.design, ())
        root.children.setdefault("hdw", Shape(("hdw",), Storage.PROPERTY, "hdw"))
        return root


class Catalog(Protocol):
    """The loaded dictionaries."""

    def dictionary(self, name: str | None, fits: Callable[[Ldb], bool]) -> Ldb:
        """The one of that name; with no name, the only one that fits."""

    def dictionaries(self) -> Sequence[Ldb]: ...

    def languages(self) -> Sequence[str]:
        """Every language that has words."""


def _shape(layout: Layout, design: Design, path: NodePath) -> Shape:
    storage = Storage.POINTER if layout.pointer_type else Storage.NODE
    shape = Shape(path, storage, layout.pointer_type or layout.label, layout.repeats)
    for name, child in design.children.items():
        if not child.terminal:
            below = _shape(layout.inner[name], child, (*path, name))
        elif layout.pointer_type and name == "spel":
            below = Shape((*path, name), Storage.WORD, "text")
        else:
            below = Shape((*path, name), Storage.PROPERTY, layout.keys[name], child.repeats)
        shape.children[name] = below
    if shape.is_sense:
        _add_virtual(shape)
    return shape


def _add_virtual(sense: Shape) -> None:
    """A design's own `id` or `feature` gives way, and is reached as `_id` or `_feature`."""
    feature = Shape((*sense.path, "feature"), Storage.FEATURE, "Addendum", True, virtual=True)
    for name, key in _FEATURE_KEYS.items():
        feature.children[name] = Shape((*feature.path, name), Storage.PROPERTY, key, virtual=True)
    own = {
        f"_{name}" if name.lstrip("_") in ("id", "feature") else name: child
        for name, child in sense.children.items()
    }
    sense_id = Shape((*sense.path, "id"), Storage.PROPERTY, "id", virtual=True)
    sense.children = {"id": sense_id, **own, "feature": feature}
