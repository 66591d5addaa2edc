"""A lexical entry. It never changes in place, so that an earlier state is cheap to keep."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from lexnet.services.builder.cases import Slot
from lexnet.services.builder.names import Key

DEFINED, UNDEFINED, REGULAR = STATUSES = ("defined", "undefined", "regular")


class Step(NamedTuple):
    """A relation, read forwards or as its inverse."""

    relation: str
    forward: bool = True


class Arc(NamedTuple):
    step: Step
    target: Key
    genus: str = ""
    """The genus that a modifier narrows, which makes species, genus and differentia one arc."""


@dataclass(frozen=True)
class Entry:
    key: Key
    pos: str = ""
    status: str = DEFINED
    definition: str = ""
    attributes: Mapping[str, str] = field(default_factory=dict)
    calculus: str = ""
    cases: tuple[Slot, ...] = ()
    arcs: tuple[Arc, ...] = ()
    queued: int = 0
    """An undefined word's ticket in the queue."""
    source: str = ""
    """The dictionary and sense that the automatic builder took it from, or will."""
    stored_as: str = ""
    """Its sense id in the database, by which addenda follow it when it is renamed."""

    def arcs_along(self, step: Step) -> list[Arc]:
        return [arc for arc in self.arcs if arc.step == step]
