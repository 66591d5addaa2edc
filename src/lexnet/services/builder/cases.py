"""A verb's case table, and the slot frame that it amounts to."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from lexnet.ldb.errors import InputError
from lexnet.services.builder.names import join_list, split_list, suggestion

REQUIRED, OPTIONAL, ELLIPTICAL = NEEDS = ("required", "optional", "elliptical")
SUBJECT, OBJECT, INDIRECT_OBJECT = "subject", "object", "indirect object"
_CLAUSES = {"that-clause": "fin", "infinitive": "inf", "ing-clause": "ing"}
SLOTS = (SUBJECT, OBJECT, INDIRECT_OBJECT, *_CLAUSES)

_OTHER_NAMES = {
    "subj": SUBJECT,
    "obj": OBJECT,
    "direct object": OBJECT,
    "iobj": INDIRECT_OBJECT,
}
_PREPOSITIONAL = re.compile(r"prep (\w[\w' -]*)")


class Slot(NamedTuple):
    """One row of a case table."""

    slot: str
    cases: tuple[str, ...] = ()
    need: str = OPTIONAL
    restrictions: tuple[str, ...] = ()

    @classmethod
    def parse(cls, slot: str, text: str) -> "Slot":
        """Read `agent, experiencer; required; human`, of which the end may be left off."""
        cases, need, restrictions, *rest = (*map(str.strip, text.split(";")), "", "")
        needs = [name for name in NEEDS if name.startswith(need.lower())]
        if any(rest) or not needs or set(NEEDS) & set(split_list(cases)):
            raise InputError(
                "write the cases; then required, optional or elliptical; then any restrictions, "
                "as in: agent; required; human"
            )
        chosen = needs[0] if need else usual_need(slot)
        return cls(slot, tuple(split_list(cases)), chosen, tuple(split_list(restrictions)))

    def text(self) -> str:
        return f"{join_list(self.cases)}; {self.need}; {join_list(self.restrictions)}".rstrip("; ")


def usual_need(slot: str) -> str:
    return REQUIRED if slot == SUBJECT else OPTIONAL


def slot_name(text: str) -> str:
    name = _OTHER_NAMES.get(text.lower(), text.lower())
    if name not in SLOTS and not _PREPOSITIONAL.fullmatch(name):
        choices = f"choose from {', '.join(SLOTS)}, or name a preposition as in: prep to"
        raise InputError(f"{text!r} is not a slot; {suggestion(name, SLOTS, choices)}")
    return name


def source_element(table: Iterable[Slot]) -> str:
    """The table in SEF, as `frames --with` reads it; empty if there is no table.

    The subject is implied there, and a clause is one way of filling the object.
    """
    rows = {row.slot: row for row in table}
    slots = []
    if objects := [rows[name] for name in (OBJECT, *_CLAUSES) if name in rows]:
        clauses = [_CLAUSES[row.slot] for row in objects if row.slot in _CLAUSES]
        slots.append(_sef_slot("obj", objects, "|".join(clauses)))
    if INDIRECT_OBJECT in rows:
        slots.append(_sef_slot("iobj", [rows[INDIRECT_OBJECT]], ""))
    for name, row in rows.items():
        if match := _PREPOSITIONAL.fullmatch(name):
            quoted = "'{}'".format(match[1].replace("'", "''"))
            slots.append(_sef_slot("p", [row], match[1] if match[1].isalpha() else quoted))
    return f"v({'.'.join(slots)})" if rows else ""


def _sef_slot(name: str, rows: list[Slot], options: str) -> str:
    mark = "1" if any(row.need == REQUIRED for row in rows) else ""
    return f"{name}{mark}({options})" if options else name + mark
