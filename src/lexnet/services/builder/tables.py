"""The relation table and the attribute list."""

import json
import math
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, field
from typing import Any

from lexnet.ldb.errors import InputError, NotFoundError
from lexnet.services.builder.entry import Step
from lexnet.services.builder.names import suggestion

REFLEXIVE, SYMMETRIC, TRANSITIVE = PROPERTIES = ("reflexive", "symmetric", "transitive")
BINARY, SCALAR = KINDS = ("binary", "scalar")
YES, NO = "yes", "no"
SAME = "same"
TAXONOMY, MODIFICATION, SYNONYMY = "TAX", "MOD", "SYN"

_TRUTH = {YES: YES, "+": YES, "true": YES, NO: NO, "-": NO, "false": NO}


@dataclass(frozen=True)
class Relation:
    name: str
    prompt: str = ""
    """What stands between the two words: `is a kind of`."""
    properties: tuple[str, ...] = ()
    inverse: str = ""
    short: str = ""
    first: tuple[str, ...] = ()
    """The classes that the first word may have; none stand for any."""
    second: tuple[str, ...] = ()
    """Likewise, or just SAME."""
    chain: tuple[Step, ...] = ()
    """The relations that it is composed of, for inference."""
    types: tuple[str, ...] = ()
    """The `rel` types of it and its inverse, where the standard design has names for them."""

    @property
    def is_symmetric(self) -> bool:
        return SYMMETRIC in self.properties

    def steps(self) -> list[Step]:
        return [Step(self.name)] + ([] if self.is_symmetric else [Step(self.name, False)])

    def label(self, forward: bool) -> str:
        return self.name if forward or self.is_symmetric else self.inverse or f"~{self.name}"

    def stored_type(self, forward: bool) -> str:
        return self.types[0 if forward else -1] if self.types else self.label(forward)

    def permits(self, first: str, second: str) -> bool:
        """A class that is not known yet is permitted."""
        if self.second == (SAME,):
            known = {first, second} - {""}
            return len(known) < 2 and all(_is_among(pos, self.first) for pos in known)
        return _is_among(first, self.first) and _is_among(second, self.second)

    def classes_text(self) -> str:
        return f"{'/'.join(self.first) or 'any'} to {'/'.join(self.second) or 'any'}"


@dataclass(frozen=True)
class Attribute:
    name: str
    kind: str = BINARY
    scale: tuple[str, ...] = ()
    """A scalar attribute's values, in order; with none it takes numbers."""

    def value(self, text: str) -> str:
        """A value as it is stored."""
        if self.kind == BINARY:
            if text.lower() in _TRUTH:
                return _TRUTH[text.lower()]
            raise InputError(f"{self.name} is binary; write {self.name} or -{self.name}")
        if text in self.scale or (not self.scale and _is_number(text)):
            return text
        wanted = f"one of {', '.join(self.scale)}" if self.scale else "a number"
        raise InputError(
            f"{self.name} takes {wanted}, as in {self.name}={(*self.scale, 3)[0]}; "
            f"ATTRIBUTES {self.name} changes its scale"
        )


FORM_CLASSES = {
    "plural": ("n", "n"),
    "third person": ("v", "finite verb"),
    "past": ("v", "finite verb"),
    "past participle": ("v", "past participle"),
    "present participle": ("v", "present participle"),
}
"""The relations between a stem and its forms, with the classes of both."""

_FORMS = {
    name: Relation(name, f"has the {name}", inverse=f"{name} of", first=(stem,), second=(form,))
    for name, (stem, form) in FORM_CLASSES.items()
}
_USUAL = (
    Relation(
        TAXONOMY,
        "is a kind of",
        (TRANSITIVE,),
        short="T",
        first=("n", "v", "adj", "adv"),
        second=(SAME,),
        types=("hypernym", "hyponym"),
    ),
    Relation("PART", "is a part of", first=("n",), second=("n",), types=("holo_part", "mero_part")),
    Relation(SYNONYMY, "means the same as", (REFLEXIVE, SYMMETRIC), second=(SAME,)),
    Relation("ANT", "is the opposite of", (SYMMETRIC,), second=(SAME,), types=("antonym",)),
    Relation(MODIFICATION, "is set apart by", short="M"),
)


@dataclass(frozen=True)
class Tables:
    relations: Mapping[str, Relation] = field(default_factory=lambda: {r.name: r for r in _USUAL})
    attributes: Mapping[str, Attribute] = field(default_factory=dict)

    def relation(self, step: Step) -> Relation:
        return self.relations.get(step.relation) or _FORMS[step.relation]

    def steps(self, with_forms: bool = False) -> Iterator[Step]:
        for relation in (*self.relations.values(), *(_FORMS.values() if with_forms else ())):
            yield from relation.steps()

    def label(self, step: Step) -> str:
        return self.relation(step).label(step.forward)

    def inverse(self, step: Step) -> Step:
        return Step(step.relation, self.relation(step).is_symmetric or not step.forward)

    def sentence(self, step: Step, word: str, other: str) -> str:
        """What an arc from the word to the other says."""
        relation = self.relation(step)
        first, second = (word, other) if step.forward else (other, word)
        return f"{first} {relation.prompt or relation.name} {second}"

    def steps_by_name(self) -> dict[str, Step]:
        """Every way to write a relation or its inverse."""
        named: dict[str, Step] = {}
        for relation in self.relations.values():
            step = Step(relation.name)
            for name in filter(None, (relation.name, relation.short)):
                named |= {name: step, f"~{name}": self.inverse(step)}
            if relation.inverse:
                named[relation.inverse] = self.inverse(step)
        return named

    def step(self, name: str) -> Step:
        named = self.steps_by_name()
        if name.upper() not in named:
            remedy = suggestion(name, named, f"RELATIONS {name.upper().lstrip('~')} adds it")
            raise NotFoundError(f"there is no relation {name}; {remedy}")
        return named[name.upper()]

    def to_json(self) -> str:
        relations = [asdict(relation) for relation in self.relations.values()]
        attributes = [asdict(attribute) for attribute in self.attributes.values()]
        return json.dumps({"relations": relations, "attributes": attributes}, ensure_ascii=False)

    @classmethod
    def from_json(cls, text: str) -> "Tables":
        saved = json.loads(text)
        for row in saved["relations"]:
            row["chain"] = [Step(*step) for step in row["chain"]]
        return cls(
            {row["name"]: Relation(**_with_tuples(row)) for row in saved["relations"]},
            {row["name"]: Attribute(**_with_tuples(row)) for row in saved["attributes"]},
        )


def _with_tuples(row: dict[str, Any]) -> dict[str, Any]:
    return {name: tuple(value) if isinstance(value, list) else value for name, value in row.items()}


def _is_among(pos: str, classes: tuple[str, ...]) -> bool:
    return not pos or not classes or pos in classes


def _is_number(text: str) -> bool:
    try:
        return math.isfinite(float(text))
    except ValueError:
        return False
