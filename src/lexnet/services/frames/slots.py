"""Slots and frames, and the order of generality among them."""

from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple, TypeAlias, TypeVar

T = TypeVar("T")

CLAUSES = ("fin", "inf", "ing")
_CASE_NAMES = {"obj": "acc", "iobj": "dat"}
_ORDER = ("refl", "obj", "iobj", "gen", "p", "comp")


class Slot(NamedTuple):
    """A complement: `obj`, `iobj`, `gen`, `refl`, `p`, or `comp` for a clause beside an object."""

    name: str
    preps: tuple[str, ...] = ()
    clauses: tuple[str, ...] = ()
    cases: tuple[tuple[str, str], ...] = ()
    """Prepositions with the case that each governs here, where that is known."""
    obligatory: bool = False
    nominal: bool = True
    """False where the pattern shows only a clause in this place."""
    filler: str = ""
    """What the pattern writes here: `person`, `thing`, `any`, or nothing."""

    def labels(self, by_case: bool = False) -> list[str]:
        """Its names in JSON: one for each preposition and each kind of clause."""
        if self.name == "p":
            own = [f"p({prep})" for prep in self.preps] or ["p"]
        elif self.nominal and self.name not in ("comp", NOTHING.name):
            own = [_CASE_NAMES.get(self.name, self.name) if by_case else self.name]
        else:
            own = []
        return [*own, *self.clauses]


NOTHING = Slot("x")
"""On the target side: no slot answers the source slot in this place."""

Frame: TypeAlias = tuple[Slot, ...]
Key: TypeAlias = tuple[str, int]
"""A slot's name, and how many of that name precede it in its frame."""


def labels(frame: Iterable[Slot], by_case: bool = False) -> list[str]:
    return sorted({label for slot in frame for label in slot.labels(by_case)})


def keyed(frame: Frame) -> dict[Key, Slot]:
    seen: Counter[str] = Counter()
    slots = {}
    for slot in frame:
        slots[slot.name, seen[slot.name]] = slot
        seen[slot.name] += 1
    return slots


def widen(slot: Slot, other: Slot) -> Slot:
    """The least slot that subsumes both."""
    return Slot(
        slot.name,
        _union(slot.preps, other.preps),
        tuple(clause for clause in CLAUSES if clause in slot.clauses + other.clauses),
        _union(slot.cases, other.cases),
        slot.obligatory and other.obligatory,
    )


@lru_cache(maxsize=1 << 12)
def unify(frames: tuple[Frame, ...]) -> Frame:
    """The least frame that subsumes them all: a slot that one lacks is optional in it."""
    every = [keyed(frame) for frame in frames]
    united: dict[Key, Slot] = {}
    for slots in every:
        for key, slot in slots.items():
            united[key] = widen(united.get(key, slot), slot)
    return tuple(
        slot if all(key in slots for slots in every) else slot._replace(obligatory=False)
        for key, slot in sorted(united.items(), key=lambda item: _place(item[0]))
    )


def _place(key: Key) -> tuple[int, int]:
    name, number = key
    return _ORDER.index(name) if name in _ORDER else len(_ORDER), number


def _union(first: tuple[T, ...], second: tuple[T, ...]) -> tuple[T, ...]:
    return first if first == second else tuple(dict.fromkeys(first + second))
