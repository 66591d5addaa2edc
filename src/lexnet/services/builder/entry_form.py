"""The prompts of ADDENTRY, EDIT and UNDEF."""

from collections.abc import Iterator
from functools import partial

from lexnet.ldb.errors import InputError
from lexnet.services.builder import arcs, cases
from lexnet.services.builder.attributes import attributes_text, read_attributes
from lexnet.services.builder.cases import Slot
from lexnet.services.builder.entry import DEFINED, Entry, Step
from lexnet.services.builder.inflecting import forms_of_class, generate_forms, set_forms
from lexnet.services.builder.names import (
    CLASSES,
    Key,
    Mention,
    check_name,
    join_list,
    split_list,
    word_class,
)
from lexnet.services.builder.network import Network
from lexnet.services.builder.questions import Question, named

_USUAL_CASES = ("agent", "experiencer", "theme", "patient", "recipient", "instrument", "location")


class EntryForm:
    """Opening it makes the entry a defined one."""

    def __init__(self, network: Network, key: Key) -> None:
        self.key = key
        self._network = network
        self._was_defined = self._entry.status == DEFINED
        if not self._was_defined:
            network.change(key, status=DEFINED, queued=0)
            generate_forms(network, key)

    @property
    def _entry(self) -> Entry:
        return self._network[self.key]

    def title(self) -> str:
        network, entry = self._network, self._entry
        if self._was_defined:
            return f"Editing {entry.key}"
        steps = set(network.tables.steps())
        known = [
            network.tables.sentence(arc.step, entry.key.name, arc.target.name)
            for arc in entry.arcs
            if arc.step in steps
        ]
        return "; ".join([f"New entry {entry.key}", *known[:3]])

    def questions(self) -> Iterator[Question]:
        if self._was_defined:
            yield self._name_question()
        hint = "The part of speech: n, v, adj, adv, prep, ..."
        yield Question("class", self._entry.pos, self._set_class, hint, CLASSES)
        yield self._text_question("definition", "What it means, in your own words.")
        yield self._attributes_question()
        hint = "A predicate-calculus definition, such as: have(x, fever) => hot(x)"
        yield self._text_question("calculus", hint)
        yield from map(self._form_question, forms_of_class(self._entry.pos))
        if self._entry.pos == "v":
            yield self._slots_question()
            yield from (self._slot_question(row.slot) for row in self._entry.cases)
        for step in self._network.tables.steps():
            if self._is_worth_asking(step):
                yield self._arcs_question(step)

    def question(self, field: str) -> Question:
        if field.lower() == "name":
            return self._name_question()
        if field.lower().startswith("slot "):
            return self._slot_question(cases.slot_name(field.partition(" ")[2]))
        is_own = any(question.field == field for question in self.questions())
        if not is_own and field.upper() in self._network.tables.steps_by_name():
            return self._arcs_question(self._network.tables.step(field))
        try:
            return named(self, field)
        except InputError:
            if field.isupper():
                return self._arcs_question(self._network.tables.step(field))
            raise

    def check_finished(self) -> None:
        if not self._entry.pos:
            raise InputError(f"{self.key.name} needs a class; give it one, as in `class: n`")

    def _change(self, name: str, value: object) -> None:
        self._network.change(self.key, **{name: value})

    def _text_question(self, field: str, hint: str) -> Question:
        return Question(field, getattr(self._entry, field), partial(self._change, field), hint)

    def _name_question(self) -> Question:
        hint = "Change it to correct the spelling; arcs to it follow."
        return Question("name", join_list([self.key.name]), self._rename, hint)

    def _rename(self, text: str) -> None:
        if text == join_list([self.key.name]):
            return
        name, sense, _ = Mention.parse(text)
        check_name(name)
        new = Key(name, sense) if sense else self._network.next_key(name)
        if new in self._network:
            raise InputError(f"there is an entry {new} already; choose another number")
        self._network.move(self.key, new)
        old, self.key = self.key, new
        if name != old.name:
            generate_forms(self._network, new)

    def _set_class(self, text: str) -> None:
        pos = word_class(text)
        if pos == self._entry.pos:
            return
        if self._entry.cases:
            raise InputError("only a verb has a case table; empty its slots first")
        self._change("pos", pos)
        generate_forms(self._network, self.key)
        arcs.check_classes(self._network, self.key)

    def _attributes_question(self) -> Question:
        def apply(text: str) -> None:
            self._change("attributes", read_attributes(self._network, text))

        hint = "With commas between them, such as: collective, -human, severity=3"
        known = self._network.tables.attributes
        return Question("attributes", attributes_text(self._entry.attributes), apply, hint, known)

    def _form_question(self, form: str) -> Question:
        def apply(text: str) -> None:
            set_forms(self._network, self.key, form, split_list(text))

        current = join_list(arc.target.name for arc in self._entry.arcs_along(Step(form)))
        return Question(form, current, apply, "Correct it, or rub it out if there is none.")

    def _slots_question(self) -> Question:
        def apply(text: str) -> None:
            rows = {row.slot: row for row in self._entry.cases}
            names = dict.fromkeys(map(cases.slot_name, split_list(text)))
            table = (rows.get(name) or Slot(name, need=cases.usual_need(name)) for name in names)
            self._change("cases", tuple(table))

        hint = f"Any of: {', '.join(cases.SLOTS)}, prep to, ..."
        current = join_list(row.slot for row in self._entry.cases)
        return Question("slots", current, apply, hint, (*cases.SLOTS, "prep"))

    def _slot_question(self, slot: str) -> Question:
        rows = {row.slot: row for row in self._entry.cases}

        def apply(text: str) -> None:
            if self._entry.pos != "v":
                raise InputError("only a verb has a case table; make the class v")
            self._change("cases", tuple((rows | {slot: Slot.parse(slot, text)}).values()))

        is_filled = slot in rows and rows[slot] != Slot(slot, need=cases.usual_need(slot))
        hint = "Cases; required, optional or elliptical; restrictions: agent; required; human"
        choices = (*_USUAL_CASES, *cases.NEEDS, *self._network.tables.attributes)
        return Question(
            f"slot {slot}", rows[slot].text() if is_filled else "", apply, hint, choices
        )

    def _is_worth_asking(self, step: Step) -> bool:
        relation = self._network.tables.relation(step)
        is_possible = not relation.chain and arcs.permits(self._network, step, self._entry.pos, "")
        return is_possible or bool(self._entry.arcs_along(step))

    def _arcs_question(self, step: Step) -> Question:
        network, label = self._network, self._network.tables.label(step)
        return Question(
            label,
            arcs.targets_text(network, self.key, step),
            partial(arcs.set_targets, network, self.key, step),
            "Words with commas between them; bank (2) names a sense. New words are queued.",
            network.words,
            f"{label} [{network.tables.sentence(step, self.key.name, 'x')}]",
        )
