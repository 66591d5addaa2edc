"""A network as entry trees. Whatever else the stored trees hold, such as translations, is kept."""

from copy import deepcopy

from lexnet.ldb.moves import follow_moves, moves_of, senses_by_id
from lexnet.ldb.tree import SenseId, Tree, children, senses, text_of, values
from lexnet.services.builder.arcs import narrowed_genus
from lexnet.services.builder.cases import Slot, source_element
from lexnet.services.builder.entry import DEFINED, UNDEFINED, Entry
from lexnet.services.builder.names import Key
from lexnet.services.builder.network import Network
from lexnet.services.builder.reading import read_cases
from lexnet.services.builder.stored import POINTERS, Stored, kind_of, pointer_kind
from lexnet.services.builder.tables import YES


class Trees:
    def __init__(self, network: Network, stored: Stored) -> None:
        self._network = network
        self._arc_kinds = stored.steps()
        earlier = deepcopy(stored.entries)
        self._old_senses = senses_by_id(earlier.values())
        self._nodes = {e.key: self._old_senses.get(e.stored_as, {}) for e in network}
        self.entries = {n: self._tree(earlier.get(n) or {"hdw": n}) for n in network.words}
        self.moves = moves_of(self._old_senses, self.entries.values())
        """For each stored sense, its id from now on; None if it is deleted."""
        ids = {id(node): str(at) for tree in self.entries.values() for at, node in senses(tree)}
        self._ids = {key: ids[id(node)] for key, node in self._nodes.items()}
        for tree in self.entries.values():
            follow_moves(tree, self.moves)
        for entry in network:
            self._fill(entry, self._nodes[entry.key])

    def _tree(self, tree: Tree) -> Tree:
        """The word's senses, each in the homograph that it was in if its class is the same."""
        tops = children(tree, "superhom") or [{}]
        homs = [hom for top in tops for hom in children(top, "hom")]
        homes = {id(sense): hom for hom in homs for sense in children(hom, "sens")}
        for hom in homs:
            hom.pop("sens", None)
        for entry in self._network.senses(tree["hdw"]):
            node = self._nodes[entry.key]
            home = homes.get(id(node))
            if home is None or text_of(home, "pos") != entry.pos:
                home = _homograph(tops, entry.pos)
            home.setdefault("sens", []).append(node)
        for top in tops:
            _set(top, "hom", [hom for hom in children(top, "hom") if hom.keys() - {"pos"}])
        return tree | {"superhom": [top for top in tops if top]}

    def _fill(self, entry: Entry, sense: Tree) -> None:
        was = SenseId.parse(entry.stored_as)
        if text_of(sense, "def") != entry.definition or (was and was.pos != entry.pos):
            sense.pop("genus", None)
        old_frame, frame = source_element(read_cases(sense)), source_element(entry.cases)
        frames = [text for text in values(sense, "comp") if text not in (old_frame, frame)]
        _set(sense, "comp", [frame, *frames] if frame else frames)
        for name, value in _own_attributes(entry).items():
            _set(sense, name, value)
        for name in POINTERS:
            _set(sense, name, self._pointers(entry, name, children(sense, name)))

    def _pointers(self, entry: Entry, name: str, earlier: list[Tree]) -> list[Tree]:
        known = {(kind_of(name, old), text_of(old, "spel")): old for old in earlier}
        pointers = []
        for arc in entry.arcs:
            kind = pointer_kind(self._network.tables, arc.step)
            if kind[0] == name:
                pointer = known.get((kind, arc.target.name), {}) | self._address(arc.target)
                _set(pointer, "type", kind[1])
                _set(pointer, "narrows", narrowed_genus(self._network, entry.key, arc))
                pointers.append(pointer)
        return pointers + [old for old in earlier if kind_of(name, old) not in self._arc_kinds]

    def _address(self, key: Key) -> Tree:
        return {"spel": key.name, "senseno": self._ids[key]}


def _homograph(tops: list[Tree], pos: str) -> Tree:
    for hom in (hom for top in tops for hom in children(top, "hom")):
        if text_of(hom, "pos") == pos:
            return hom
    new = {"pos": pos} if pos else {}
    tops[0]["hom"] = [*children(tops[0], "hom"), new]
    return new


def _own_attributes(entry: Entry) -> Tree:
    attributes = entry.attributes.items()
    return {
        "snum": str(entry.key.sense),
        "def": entry.definition,
        "source": entry.source,
        "status": "" if entry.status == DEFINED else entry.status,
        "queued": str(entry.queued or "") if entry.status == UNDEFINED else "",
        "feat": [name for name, value in attributes if value == YES],
        "attr": [{"name": name, "value": value} for name, value in attributes if value != YES],
        "calculus": entry.calculus,
        "case": list(map(_case_node, entry.cases)),
    }


def _case_node(row: Slot) -> Tree:
    node = {
        "slot": row.slot,
        "role": list(row.cases),
        "need": row.need,
        "restriction": list(row.restrictions),
    }
    return {name: value for name, value in node.items() if value}


def _set(node: Tree, name: str, value: object) -> None:
    if value:
        node[name] = value
    else:
        node.pop(name, None)
