"""The tests of a transfer: features, typical nouns and indicators, joined by `&`, `|` and `¬`."""

from collections.abc import Iterator
from typing import NamedTuple

AND, OR, NOT = "&", "|", "¬"
TYPICAL = {"tsubj": "subject", "tobj": "object"}
GLOBAL = ("prep", "syn", "sa")


class Condition(NamedTuple):
    """`tsubj(river|lake)` has a name and words; an operator has operands; a feature has neither."""

    name: str
    words: tuple[str, ...] = ()
    operands: tuple["Condition", ...] = ()

    def atoms(self) -> Iterator["Condition"]:
        if not self.operands and self != ANYTHING:
            yield self
        for operand in self.operands:
            yield from operand.atoms()


ANYTHING = Condition("x")


class Test(NamedTuple):
    """A condition, and what a feature in it is asked of: `subject`, `object` or another slot."""

    role: str
    condition: Condition


def all_of(conditions: list[Condition]) -> Condition:
    if len(conditions) > 1:
        return Condition(AND, operands=tuple(conditions))
    return conditions[0] if conditions else ANYTHING
