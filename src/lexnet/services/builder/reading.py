"""Stored entries into a network. LQL may have changed them, so nothing is taken for granted."""

from collections.abc import Iterator
from dataclasses import replace

from lexnet.ldb.tree import SenseId, Tree, children, senses, text_of, values
from lexnet.services.builder.attributes import likely_attribute, put_attribute
from lexnet.services.builder.cases import NEEDS, OPTIONAL, Slot
from lexnet.services.builder.entry import DEFINED, REGULAR, UNDEFINED, Arc, Entry
from lexnet.services.builder.names import Key, sense_number
from lexnet.services.builder.network import Network
from lexnet.services.builder.stored import POINTERS, Stored, kind_of
from lexnet.services.builder.tables import YES


def read_network(stored: Stored) -> tuple[Network, int]:
    """Also gives the number of inverse arcs that were missing, and are restored."""
    network = Network(stored.dictionary.lang, stored.tables())
    nodes: dict[Key, Tree] = {}
    for tree in stored.entries.values():
        for key, sense_id, sense in _numbered(tree):
            network.put(_entry(key, sense_id, sense))
            nodes[key] = sense
        if tree["hdw"] not in network.words:
            network.put(Entry(Key(tree["hdw"], 1), status=UNDEFINED))
    network.last_ticket = max((entry.queued for entry in network), default=0)
    _list_attributes(network)
    _read_arcs(network, stored, nodes)
    return network, _restore_inverses(network)


def read_cases(sense: Tree) -> tuple[Slot, ...]:
    return tuple(
        Slot(
            text_of(row, "slot"),
            tuple(values(row, "role")),
            text_of(row, "need") if text_of(row, "need") in NEEDS else OPTIONAL,
            tuple(values(row, "restriction")),
        )
        for row in children(sense, "case")
    )


def _numbered(tree: Tree) -> Iterator[tuple[Key, SenseId, Tree]]:
    """A sense with no number of its own gets the next free one."""
    found = [(sense_number(text_of(s, "snum")), sense_id, s) for sense_id, s in senses(tree)]
    highest, taken = max((number or 0 for number, _, _ in found), default=0), set()
    for number, sense_id, sense in found:
        if number is None or number in taken:
            number = highest = highest + 1
        taken.add(number)
        yield Key(tree["hdw"], number), sense_id, sense


def _entry(key: Key, sense_id: SenseId, sense: Tree) -> Entry:
    status, definition = text_of(sense, "status"), text_of(sense, "def")
    valued = {text_of(a, "name"): text_of(a, "value") or YES for a in children(sense, "attr")}
    return Entry(
        key,
        sense_id.pos,
        status if status in (UNDEFINED, REGULAR) and not definition else DEFINED,
        definition,
        dict.fromkeys(values(sense, "feat"), YES) | valued,
        text_of(sense, "calculus"),
        read_cases(sense),
        queued=sense_number(text_of(sense, "queued")) or 0,
        source=text_of(sense, "source"),
        stored_as=str(sense_id),
    )


def _list_attributes(network: Network) -> None:
    for name, value in (item for entry in network for item in entry.attributes.items()):
        if name not in network.tables.attributes:
            put_attribute(network, likely_attribute(name, value))


def _read_arcs(network: Network, stored: Stored, nodes: dict[Key, Tree]) -> None:
    steps, keys = stored.steps(), {entry.stored_as: entry.key for entry in network}
    for key, sense in nodes.items():
        arcs = [
            Arc(step, _target(network, keys, pointer), text_of(pointer, "narrows"))
            for name in POINTERS
            for pointer in children(sense, name)
            if (step := steps.get(kind_of(name, pointer))) and text_of(pointer, "spel")
        ]
        network.put(replace(network[key], arcs=tuple({arc[:2]: arc for arc in arcs}.values())))


def _target(network: Network, keys: dict[str, Key], pointer: Tree) -> Key:
    """The sense that a pointer states; else its word's first, which is queued if there is none."""
    word, stated = text_of(pointer, "spel"), text_of(pointer, "senseno")
    if stated and stated in keys and keys[stated].name == word:
        return keys[stated]
    found = network.senses(word)
    return found[0].key if found else network.enqueue(Entry(Key(word, 1)))


def _restore_inverses(network: Network) -> int:
    halves = {(entry.key, arc.step, arc.target): arc for entry in network for arc in entry.arcs}
    lone = [
        (source, arc)
        for (source, step, target), arc in halves.items()
        if (target, network.tables.inverse(step), source) not in halves
    ]
    for source, arc in lone:
        network.link(source, arc)
    return len(lone)
