"""Fits a parsed dictionary entry to the standard design, so that a grammar can follow the print."""

from lexnet.ldb.design import Design
from lexnet.ldb.standard import SENSE_PATH, STANDARD
from lexnet.ldb.tree import Tree, children, values
from lexnet.loaders.building import set_pos
from lexnet.loaders.entry_parser.nodes import JUNK

_POINTERS = ("xlat", "syn", "rel")
_TEXT_OF = {
    **dict.fromkeys((*_POINTERS, "altspel"), "spel"),
    "sens": "def",
    "xmp": "gloss",
    "tran": "text",
    "otherdef": "text",
}
_LABELS = ("note", "domain", "source")
_SAID_OF_ALL = (*_LABELS, "pos", "gnd")
_SIGNS_OF_A_DICTIONARY = {*SENSE_PATH, *_POINTERS, "def"}


def is_dictionary(design: Design) -> bool:
    """Whether a grammar describes a dictionary, and not a bibliography or the like."""
    return not _SIGNS_OF_A_DICTIONARY.isdisjoint(design.children)


def standardised(entry: Tree) -> Tree:
    """The entry with no level skipped, and each standard attribute in its standard form."""
    _fill_levels(entry, STANDARD, SENSE_PATH)
    _conform(entry, STANDARD)
    return entry


def _fill_levels(node: Tree, design: Design, levels: tuple[str, ...]) -> None:
    """Move what belongs further down into the next level, which is made if there is none."""
    level, below = levels[0], design.children[levels[0]]
    if level in node:
        node[level] = _as_nodes(level, values(node, level))
    for name in [name for name in node if _belongs_below(name, node, design, below)]:
        moved = values(node, name)
        del node[name]
        siblings = node.setdefault(level, [{}])
        for child in siblings if name in _SAID_OF_ALL else siblings[:1]:
            child[name] = [*moved, *values(child, name)]
    if levels[1:]:
        for child in children(node, level):
            _fill_levels(child, below, levels[1:])


def _belongs_below(name: str, node: Tree, design: Design, below: Design) -> bool:
    if name in _POINTERS:
        # Beside a definition they are its own, but no sense is made up to hold them.
        beside_pos = below.name == "hom" and "pos" in node
        return design is STANDARD or (below.name not in node and ("def" in node or beside_pos))
    if name in _LABELS and node.keys().isdisjoint((*SENSE_PATH, "def", "xmp")):
        return False
    return name not in design.children and name in _names_from(below)


def _names_from(level: Design) -> set[str]:
    deeper = (_names_from(child) for name, child in level.children.items() if name in SENSE_PATH)
    return set(level.children).union(*deeper)


def _conform(node: Tree, design: Design) -> None:
    if design.name == "hom" and "pos" in node and not children(node, "pos"):
        labels = values(node, "pos")
        del node["pos"]
        for label in labels:
            set_pos(node, label)
    for name in [name for name in node if name in design.children]:
        standard, found = design.children[name], values(node, name)
        if not standard.terminal:
            node[name] = _usable(name, _as_nodes(name, found), node)
            for child in children(node, name):
                _conform(child, standard)
        elif not standard.repeats and all(isinstance(text, str) for text in found):
            node[name] = "; ".join(found)


def _as_nodes(name: str, found: list[Tree | str]) -> list[Tree]:
    """Plain text where the standard has a node is that node's main attribute."""
    main = _TEXT_OF.get(name, "text")
    return [{main: item} if isinstance(item, str) else item for item in found]


def _usable(name: str, nodes: list[Tree], parent: Tree) -> list[Tree]:
    """A pointer that a failure left without its word points nowhere, so its text is junk."""
    if name not in _POINTERS:
        return nodes
    for node in nodes:
        if "spel" not in node:
            texts = (text for key in node for text in values(node, key) if isinstance(text, str))
            parent.setdefault(JUNK, []).append(" ".join(texts))
    return [node for node in nodes if "spel" in node]
