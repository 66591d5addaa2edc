"""Inference along the relation table. It walks the sitting, so it sees unsaved arcs too."""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from lexnet.services.builder.entry import Step
from lexnet.services.builder.names import Key
from lexnet.services.builder.network import Network
from lexnet.services.builder.tables import REFLEXIVE, TRANSITIVE


class Hop(NamedTuple):
    source: Key
    step: Step
    target: Key


Paths: TypeAlias = dict[Key, tuple[Hop, ...]]
"""The entries that are reached, each with arcs that lead to it."""


def follow_chain(network: Network, start: Key, chain: Sequence[Step]) -> Paths:
    reached: Paths = {start: ()}
    for step in chain:
        further: Paths = {}
        for middle, path in reached.items():
            for target, rest in _follow(network, middle, step).items():
                if target not in further or len(path + rest) < len(further[target]):
                    further[target] = path + rest
        reached = further
    return reached


def _follow(network: Network, start: Key, step: Step) -> Paths:
    properties = network.tables.relation(step).properties
    reached = _follow_once(network, start, step)
    waiting = list(reached) if TRANSITIVE in properties else []
    for middle in waiting:
        for target, rest in _follow_once(network, middle, step).items():
            if target not in reached and target != start:
                reached[target] = reached[middle] + rest
                waiting.append(target)
    return reached | {start: ()} if REFLEXIVE in properties else reached


def _follow_once(network: Network, start: Key, step: Step) -> Paths:
    """The stated arcs, and those that the relation is composed of."""
    relation, reached = network.tables.relation(step), {}
    backwards = [network.tables.inverse(each) for each in reversed(relation.chain)]
    if relation.chain and step.forward:
        reached = follow_chain(network, start, relation.chain)
    if relation.chain and (relation.is_symmetric or not step.forward):
        reached = follow_chain(network, start, backwards) | reached
    reached.pop(start, None)
    stated = network[start].arcs_along(step)
    return reached | {arc.target: (Hop(start, step, arc.target),) for arc in stated}
