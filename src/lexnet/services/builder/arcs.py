"""Making arcs as the relation table allows."""

import re
from collections.abc import Iterator

from lexnet.ldb.errors import InputError
from lexnet.services.builder.entry import UNDEFINED, Arc, Entry, Step
from lexnet.services.builder.finding import mentioned, the_one
from lexnet.services.builder.names import Key, Mention, check_name, join_list, split_list
from lexnet.services.builder.network import Network
from lexnet.services.builder.tables import MODIFICATION, REFLEXIVE, SAME, TAXONOMY

_WITH_GENUS = re.compile(r"(.+) \[(.+)]")


def connect(network: Network, source: Key, step: Step, text: str) -> Key:
    """Make an arc to a typed word, which joins the undefined queue if it is new."""
    match = _WITH_GENUS.fullmatch(text) if step.relation == MODIFICATION else None
    word, genus = match.groups() if match else (text, "")
    target = choose(network, Mention.parse(word), step, network[source].pos)
    relation = network.tables.relation(step)
    if target == source and REFLEXIVE not in relation.properties:
        raise InputError(f"{relation.name} is not reflexive, so {word} cannot name itself")
    network.link(source, Arc(step, target, genus))
    _settle_class(network, source, step, target)
    _settle_class(network, target, network.tables.inverse(step), source)
    check_classes(network, source)
    check_classes(network, target)
    return target


def choose(network: Network, mention: Mention, step: Step, source_pos: str) -> Key:
    """The sense that an arc from a word of this class means."""
    check_name(mention.name)
    senses = mentioned(network, mention)
    if mention.pos and not senses:
        senses = [entry for entry in network.senses(mention.name) if not entry.pos][:1]
        for entry in senses:
            network.change(entry.key, pos=mention.pos)
    if not senses:
        key = Key(mention.name, mention.sense) if mention.sense else network.next_key(mention.name)
        return network.enqueue(Entry(key, mention.pos))
    fitting = [entry for entry in senses if permits(network, step, source_pos, entry.pos)]
    return the_one(fitting or senses[:1]).key


def set_targets(network: Network, source: Key, step: Step, text: str) -> None:
    """Make the listed words the only ones that the entry names by this relation."""
    earlier = {target_text(network, source, a): a.target for a in network[source].arcs_along(step)}
    wanted = [
        earlier.get(item) or connect(network, source, step, item) for item in split_list(text)
    ]
    for target in earlier.values():
        if target not in wanted:
            network.unlink(source, step, target)


def targets_text(network: Network, source: Key, step: Step) -> str:
    return join_list(target_text(network, source, a) for a in network[source].arcs_along(step))


def target_text(network: Network, source: Key, arc: Arc) -> str:
    genus = narrowed_genus(network, source, arc)
    return network.label(arc.target) + (f" [{genus}]" if genus else "")


def narrowed_genus(network: Network, source: Key, arc: Arc) -> str:
    """The genus of a modification arc, for as long as the species has that genus."""
    if not arc.genus:
        return ""
    species = network[source if arc.step.forward else arc.target]
    genera = (each.target.name for each in species.arcs_along(Step(TAXONOMY)))
    return arc.genus if arc.genus in genera else ""


def permits(network: Network, step: Step, source_pos: str, target_pos: str) -> bool:
    classes = (source_pos, target_pos) if step.forward else (target_pos, source_pos)
    relation = network.tables.relation(step)
    is_turned = relation.is_symmetric and relation.permits(*reversed(classes))
    return is_turned or relation.permits(*classes)


def wrong_arcs(network: Network, entry: Entry) -> Iterator[Arc]:
    return (a for a in entry.arcs if not permits(network, a.step, entry.pos, network[a.target].pos))


def check_classes(network: Network, key: Key) -> None:
    entry = network[key]
    if arc := next(wrong_arcs(network, entry), None):
        relation = network.tables.relation(arc.step)
        ends = [f"{e.key.name} ({e.pos or '?'})" for e in (entry, network[arc.target])]
        first, second = ends if arc.step.forward else reversed(ends)
        raise InputError(
            f"wrong class in {first} {relation.name} {second}: {relation.name} links "
            f"{relation.classes_text()}; for another sense of a word, put its class after it, "
            "as in run (n)"
        )


def _settle_class(network: Network, key: Key, step: Step, other: Key) -> None:
    """Give an undefined word the class that its arc leaves it no choice about."""
    relation, entry = network.tables.relation(step), network[key]
    if relation.second == (SAME,):
        possible = (network[other].pos,) if network[other].pos else relation.first
    elif relation.is_symmetric and relation.first != relation.second:
        possible = ()
    else:
        possible = relation.first if step.forward else relation.second
    if entry.status == UNDEFINED and not entry.pos and len(possible) == 1:
        network.change(key, pos=possible[0])
