"""One entry a spelling: merging the records that share a headword."""

from collections.abc import Iterable

from lexnet.ldb.standard import SENSE_PATH
from lexnet.ldb.tree import Tree, children, values

DISTINCTIONS = ("num", "hnum", "pos", "gnd", "feat")
NTH = "nth"
"""In a table, tells apart homographs that nothing else does. It is not stored."""


def merge_records(records: Iterable[Tree], piecemeal: bool) -> Tree:
    """Merge records into the first of them.

    Whole records each keep their own homographs. Piecemeal ones, such as the rows of a table,
    share a homograph or a numbered sense wherever nothing that they say of it disagrees.
    """
    entry, *others = records
    siblings = _Siblings()
    for record in others:
        _merge(entry, record, SENSE_PATH if piecemeal else (), siblings)
    return entry


class _Siblings:
    """Finds the node that another continues, without a scan of thousands of senses each time."""

    def __init__(self) -> None:
        self._by_number: dict[int, dict[str, list[Tree]]] = {}

    def continued_by(self, node: Tree, level: str, present: list[Tree]) -> Tree | None:
        if level != "sens":
            return next((other for other in present if _continues(node, other)), None)
        if "snum" not in node:
            return None
        if id(present) not in self._by_number:
            self._by_number[id(present)] = {}
            for sense in present:
                self._numbered(sense, present).append(sense)
        numbered = self._numbered(node, present)
        found = next((other for other in numbered if _continues(node, other)), None)
        if found is None:
            numbered.append(node)
        return found

    def _numbered(self, sense: Tree, present: list[Tree]) -> list[Tree]:
        return self._by_number[id(present)].setdefault(str(sense.get("snum")), [])


def _merge(node: Tree, more: Tree, levels: tuple[str, ...], siblings: _Siblings) -> None:
    for name, value in more.items():
        if name not in node:
            node[name] = value
        elif levels and name == levels[0] and children(more, name):
            present = node[name] = values(node, name)
            for child in children(more, name):
                if (continued := siblings.continued_by(child, name, present)) is not None:
                    _merge(continued, child, levels[1:], siblings)
                else:
                    present.append(child)
        elif name == "superhom":
            node[name] = values(node, name) + values(more, name)
        elif added := [item for item in values(more, name) if item not in values(node, name)]:
            node[name] = values(node, name) + added


def distinction(homograph: Tree) -> list[object]:
    """What tells a homograph from its siblings."""
    return [homograph.get(name) for name in (*DISTINCTIONS, NTH)]


def _continues(node: Tree, other: Tree) -> bool:
    """What tells homographs apart must be the same, and no other single value may differ."""
    if distinction(node) != distinction(other):
        return False
    return all(
        other.get(name, text) == text for name, text in node.items() if isinstance(text, str)
    )
