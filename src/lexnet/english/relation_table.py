"""The table of defining formulas, and the relations that they state."""

import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from lexnet.ldb.errors import InputError, Place

_PARTS_OF_SPEECH = ("n", "v", "adj", "adv")


class Rule(NamedTuple):
    """In a definition of this part of speech, this formula states this relation."""

    relation: str
    pos: str
    formula: str
    verb_target: bool


def built_in_rules() -> list[Rule]:
    path = Path(__file__).with_name("relations.toml")
    return rules_of(tomllib.loads(path.read_text(encoding="utf-8")), Place(str(path)))


def rules_of(table: Mapping[str, Any], place: Place) -> list[Rule]:
    """The rules of a table in the form of relations.toml."""
    return [rule for name, section in table.items() for rule in _rules(name, section, place)]


def _rules(relation: str, section: object, place: Place) -> Iterator[Rule]:
    def refuse(fault: str) -> InputError:
        example = 'write a heading such as [made-of], then a line such as n = ["woven of"]'
        return InputError(f"{fault}; {example}", place)

    if not isinstance(section, dict):
        raise refuse(f"{relation} is not a heading")
    if section.get("target", "noun") not in ("noun", "verb"):
        raise InputError(f'the target of [{relation}] must be "noun" or "verb"', place)
    for pos, formulas in section.items():
        if pos == "target":
            continue
        if pos not in _PARTS_OF_SPEECH:
            raise refuse(f"{pos} under [{relation}] is none of {', '.join(_PARTS_OF_SPEECH)}")
        for formula in formulas if isinstance(formulas, list) else [formulas]:
            if not isinstance(formula, str) or not any(map(str.isalpha, formula)):
                raise refuse(f"{formula!r} under [{relation}] is not a phrase")
            yield Rule(relation, pos, formula.strip().lower(), section.get("target") == "verb")
