"""Where each node of a design lives in the graph: the one description of that mapping.

An inner node is a graph node under a HAS relationship, and a terminal is a property. A node that
names a word is a relationship to that Word, whose `text` is its `spel`.
"""

import hashlib
import json
from dataclasses import dataclass

from lexnet.ldb.design import Design, NodePath
from lexnet.ldb.standard import SENSE_PATH

PART = "Part"
LABELS: dict[NodePath, str] = {
    (): "Entry",
    SENSE_PATH[:1]: "Superhom",
    SENSE_PATH[:2]: "Hom",
    SENSE_PATH: "Sense",
    (*SENSE_PATH, "xmp"): "Example",
}
POINTER_TYPES = {"xlat": "TRANSLATION", "syn": "SYNONYM", "genus": "GENUS", "rel": "RELATED"}
RESERVED = frozenset({"dict", "id", "name", "key", "ord", "outranked", "inferred_pos"})
INDEXED_LENGTH = 200
"""How much of a value an `(:IndexKey {index, value})-[:FINDS]->(:Entry)` holds."""

_HOLDERS_OF_POINTERS = (SENSE_PATH[:1], SENSE_PATH[:2], SENSE_PATH)


def property_key(terminal: str) -> str:
    """The property that holds a terminal. Names that lexnet uses itself get an underscore."""
    return f"_{terminal}" if terminal.lstrip("_") in RESERVED else terminal


def index_name(dictionary: str, attribute: NodePath) -> str:
    """What the keys of one attribute of one dictionary have as their `index`."""
    return hashlib.sha256(json.dumps([dictionary, attribute]).encode()).hexdigest()[:16]


@dataclass(frozen=True)
class Layout:
    """How one inner node of a design, and all below it, is stored."""

    name: str
    repeats: bool
    label: str
    """The label of its graph node; it does not apply to a pointer."""
    pointer_type: str | None
    """The type of the relationship that it is, if it names a word."""
    keys: dict[str, str]
    """The property for each terminal."""
    inner: dict[str, "Layout"]
    order: tuple[str, ...]
    """All its children's names, as the design has them."""

    @classmethod
    def of(cls, design: Design, path: NodePath = ()) -> "Layout":
        below = design.children.values()
        return cls(
            name=design.name,
            repeats=design.repeats,
            label=LABELS.get(path, PART),
            pointer_type=POINTER_TYPES[design.name] if _is_pointer(design, path) else None,
            keys={child.name: property_key(child.name) for child in below if child.terminal},
            inner={c.name: cls.of(c, (*path, c.name)) for c in below if not c.terminal},
            order=tuple(design.children),
        )


def _is_pointer(design: Design, path: NodePath) -> bool:
    """A relationship has one end and flat properties, so any other shape is stored as a Part."""
    spel = design.children.get("spel")
    return (
        design.name in POINTER_TYPES
        and path[:-1] in _HOLDERS_OF_POINTERS
        and spel is not None
        and not spel.repeats
        and all(child.terminal for child in design.children.values())
    )
