"""Editing the relation table and the attribute list. No change may contradict an entry."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from lexnet.ldb.errors import InputError, NotFoundError
from lexnet.services.builder import tables
from lexnet.services.builder.arcs import check_classes
from lexnet.services.builder.attributes import check_attribute_name, put_attribute
from lexnet.services.builder.entry import Arc, Step
from lexnet.services.builder.names import CLASSES, Key, join_list, split_list, word_classes
from lexnet.services.builder.network import Network
from lexnet.services.builder.questions import Question, named
from lexnet.services.builder.tables import SAME, Attribute, Relation

_RELATION_NAME = re.compile(r"[^\W\d_][\w-]{0,39}")


class RelationForm:
    """Opening it adds the relation if it is new."""

    def __init__(self, network: Network, name: str) -> None:
        self._network = network
        known = network.tables.steps_by_name().get(name.upper())
        self.name = known.relation if known else self._free_name(name, "")
        if not known:
            self._put(Relation(self.name))

    @property
    def _relation(self) -> Relation:
        return self._network.tables.relations[self.name]

    def title(self) -> str:
        return f"The relation {self.name}"

    def questions(self) -> Iterator[Question]:
        was, named_steps = self._relation, self._network.tables.steps_by_name()
        hint = "What stands between the two words, such as: is a symptom of"
        yield Question("prompt", was.prompt, lambda text: self._change(prompt=text), hint)
        hint = f"Any of: {', '.join(tables.PROPERTIES)}"
        current = join_list(was.properties)
        yield Question("properties", current, self._set_properties, hint, tables.PROPERTIES)
        if not self._relation.is_symmetric:
            hint = f"A name for it read backwards; without one that is ~{self.name}."
            yield Question("inverse", was.inverse, self._set_inverse, hint)
        hint = "The classes that the first word may have, such as: n, v. Empty for any."
        yield Question("from", join_list(was.first), self._set_first, hint, CLASSES)
        hint = "The classes that the second word may have, or: same. Empty for any."
        yield Question("to", join_list(was.second), self._set_second, hint, (*CLASSES, SAME))
        yield Question("short", was.short, self._set_short, "A shorter name, if you want one.")
        hint = "Relations in a row from which INFER concludes this one, such as: PART TAX"
        current = " ".join(map(self._network.tables.label, was.chain))
        yield Question("composed of", current, self._set_chain, hint, named_steps)

    def question(self, field: str) -> Question:
        return named(self, field)

    def _put(self, relation: Relation) -> None:
        relations = {**self._network.tables.relations, self.name: relation}
        self._network.tables = replace(self._network.tables, relations=relations)

    def _change(self, **changes: Any) -> None:
        self._put(replace(self._relation, **changes))

    def _free_name(self, text: str, present: str) -> str:
        name = text.upper()
        if not _RELATION_NAME.fullmatch(name):
            raise InputError(f"{text!r} cannot name a relation; use one word, such as CAUSE")
        if name != present and name in self._network.tables.steps_by_name():
            raise InputError(f"{name} is in the relation table already; choose another name")
        return name

    def _set_inverse(self, text: str) -> None:
        is_unnamed = text.upper() in ("", f"~{self.name}")
        self._change(inverse="" if is_unnamed else self._free_name(text, self._relation.inverse))

    def _set_short(self, text: str) -> None:
        self._change(short=text and self._free_name(text, self._relation.short))

    def _set_properties(self, text: str) -> None:
        given = set(re.findall(r"[^\s,]+", text.lower()))
        if unknown := sorted(given - set(tables.PROPERTIES)):
            raise InputError(f"{unknown[0]!r} is none of {', '.join(tables.PROPERTIES)}")
        is_symmetric = tables.SYMMETRIC in given
        if is_symmetric != self._relation.is_symmetric:
            self._check_unused("make it symmetric" if is_symmetric else "give it a direction")
        if tables.REFLEXIVE not in given:
            self._check_no_loop()
        self._change(properties=tuple(name for name in tables.PROPERTIES if name in given))
        if is_symmetric:
            self._change(inverse="")

    def _check_unused(self, wish: str) -> None:
        if self._relation.types or self.name == tables.SYNONYMY:
            raise InputError(f"{self.name} has a fixed meaning, so you cannot {wish}; add another")
        for key, arc in arcs_of(self._network, self.name):
            raise InputError(
                f"{self.name} has arcs, as between {key.name} and {arc.target.name}; "
                f"remove them before you {wish}"
            )

    def _check_no_loop(self) -> None:
        for key, arc in arcs_of(self._network, self.name):
            if arc.target == key:
                raise InputError(f"{key.name} names itself by {self.name}; remove that arc first")

    def _set_first(self, text: str) -> None:
        self._set_classes(first=word_classes(text))

    def _set_second(self, text: str) -> None:
        self._set_classes(second=(SAME,) if text.lower() == SAME else word_classes(text))

    def _set_classes(self, **classes: tuple[str, ...]) -> None:
        self._change(**classes)
        for key in dict(arcs_of(self._network, self.name)):
            check_classes(self._network, key)

    def _set_chain(self, text: str) -> None:
        chain = tuple(map(self._network.tables.step, text.replace(",", " ").split()))
        if self.name in _ingredients(self._network, chain):
            raise InputError(f"{self.name} cannot be composed of itself; make it transitive")
        self._change(chain=chain)


class AttributeForm:
    """Opening it adds the attribute if it is new."""

    def __init__(self, network: Network, name: str) -> None:
        check_attribute_name(name)
        self._network, self._name = network, name
        put_attribute(network, network.tables.attributes.get(name) or Attribute(name))

    @property
    def _attribute(self) -> Attribute:
        return self._network.tables.attributes[self._name]

    def title(self) -> str:
        return f"The attribute {self._name}"

    def questions(self) -> Iterator[Question]:
        hint = "binary (yes or no) or scalar (a number, or a step of a scale)"
        yield Question("kind", self._attribute.kind, self._set_kind, hint, tables.KINDS)
        if self._attribute.kind == tables.SCALAR:
            yield self._scale_question()

    def question(self, field: str) -> Question:
        return self._scale_question() if field.lower() == "scale" else named(self, field)

    def _scale_question(self) -> Question:
        def apply(text: str) -> None:
            self._put(Attribute(self._name, tables.SCALAR, tuple(split_list(text))))

        hint = "Its values in order, such as: mild, moderate, severe. Empty for numbers."
        return Question("scale", join_list(self._attribute.scale), apply, hint)

    def _set_kind(self, text: str) -> None:
        if text.lower() not in tables.KINDS:
            raise InputError("write binary or scalar")
        if text.lower() != self._attribute.kind:
            self._put(Attribute(self._name, text.lower()))

    def _put(self, attribute: Attribute) -> None:
        for entry in self._network:
            if value := entry.attributes.get(self._name):
                try:
                    attribute.value(value)
                except InputError:
                    raise InputError(
                        f"{entry.key} has {self._name}={value}, which would not fit; edit it first"
                    ) from None
        put_attribute(self._network, attribute)


def arcs_of(network: Network, relation: str) -> list[tuple[Key, Arc]]:
    """Each arc of a relation once, without its inverse."""
    is_symmetric = network.tables.relations[relation].is_symmetric
    return [
        (entry.key, arc)
        for entry in network
        for arc in entry.arcs_along(Step(relation))
        if not is_symmetric or entry.key <= arc.target
    ]


def remove_relation(network: Network, name: str) -> int:
    """Gives the number of arcs that went with it."""
    name = network.tables.step(name).relation
    if name in (tables.TAXONOMY, tables.MODIFICATION):
        raise InputError(f"{name} stays, since the automatic builder needs it")
    others = {r.name: r for r in network.tables.relations.values() if r.name != name}
    for other in others.values():
        if any(step.relation == name for step in other.chain):
            raise InputError(f"{other.name} is composed of {name}; change or remove it first")
    arcs = arcs_of(network, name)
    for key, arc in arcs:
        network.unlink(key, arc.step, arc.target)
    network.tables = replace(network.tables, relations=others)
    return len(arcs)


def remove_attribute(network: Network, name: str) -> int:
    """Gives the number of entries that had it."""
    if name not in network.tables.attributes:
        raise NotFoundError(f"there is no attribute {name}; ATTRIBUTES lists them")
    holders = [entry for entry in network if name in entry.attributes]
    for entry in holders:
        kept = {other: value for other, value in entry.attributes.items() if other != name}
        network.change(entry.key, attributes=kept)
    others = {a.name: a for a in network.tables.attributes.values() if a.name != name}
    network.tables = replace(network.tables, attributes=others)
    return len(holders)


def _ingredients(network: Network, chain: tuple[Step, ...]) -> Iterator[str]:
    for step in chain:
        yield step.relation
        yield from _ingredients(network, network.tables.relation(step).chain)
