"""Conflating a word's transfers into one SEF entry."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from lexnet.services.frames.conditions import GLOBAL, Condition, Test, all_of
from lexnet.services.frames.sef import Element, Selector
from lexnet.services.frames.slots import NOTHING, Frame, Key, Slot, keyed, unify, widen
from lexnet.services.frames.transfers import ADDENDUM, Transfer


@dataclass
class _Variant:
    """Patterns of one target word that agree in their tests and in what answers each slot."""

    tests: tuple[Test, ...]
    preps: tuple[str, ...]
    answers: dict[Key, Slot]
    further: Frame

    def absorbs(self, other: "_Variant") -> bool:
        if (self.tests, self.preps, self.further) != (other.tests, other.preps, other.further):
            return False
        shared = self.answers.keys() & other.answers.keys()
        if any(self.answers[key][:2] != other.answers[key][:2] for key in shared):
            return False
        for key, slot in other.answers.items():
            self.answers[key] = widen(self.answers.get(key, slot), slot)
        return True


def conflate(transfers: list[Transfer], verb_last: bool) -> list[Element]:
    """The elements of one word: for each target, the least frame that subsumes all its patterns.

    Targets of the same frame share an element, the tested ones first and then the default.
    """
    elements: dict[Element, list[Selector]] = defaultdict(list)
    groups = _by_target([_in_slot_grammar(transfer) for transfer in transfers])
    for group, frame in sorted(groups, key=lambda pair: -sum(t.weight for t in pair[0])):
        features = tuple(dict.fromkeys(name for t in group for name in t.features))
        element = Element(group[0].pos or NOTHING.name, features, frame, ())
        elements[element] += _selectors(frame, group, verb_last)
    return [
        element._replace(selectors=tuple(sorted(selectors, key=lambda s: not s.conditions)))
        for element, selectors in elements.items()
    ]


def obligatory_slots(transfers: list[Transfer]) -> list[Frame]:
    """For each of a word's transfers, those of its slots that stay obligatory in conflation."""
    needed = _never_absent(transfers)
    return [
        tuple(
            slot
            for slot in transfer.source_slots
            if slot.obligatory
            and (transfer.origin == ADDENDUM or slot.name in needed[transfer.pos])
        )
        for transfer in transfers
    ]


def _by_target(transfers: list[Transfer]) -> Iterator[tuple[list[Transfer], Frame]]:
    groups: dict[tuple[str, str], list[Transfer]] = defaultdict(list)
    for transfer in transfers:
        groups[transfer.pos, transfer.target].append(transfer)
    needed = _never_absent(transfers)
    for (pos, _), group in groups.items():
        frame = unify(tuple(transfer.source_slots for transfer in group))
        yield (
            group,
            tuple(s if s.name in needed[pos] else s._replace(obligatory=False) for s in frame),
        )


def _never_absent(transfers: list[Transfer]) -> dict[str, set[str]]:
    """For each part of speech, the slots without which the word has no translation."""
    needed: dict[str, set[str]] = {}
    for transfer in transfers:
        names = {slot.name for slot in transfer.source_slots}
        needed[transfer.pos] = needed.get(transfer.pos, names) & names
    return needed


def _in_slot_grammar(transfer: Transfer) -> Transfer:
    """`sth. to sb.`, and `sb.` before a clause, are indirect objects where the target says so."""
    source, names = transfer.source_slots, [slot.name for slot in transfer.source_slots]
    answers = [slot.name for slot in transfer.target_slots]
    if "iobj" in names or "obj" not in names or "iobj" not in answers[: len(names)]:
        return transfer
    place = answers.index("iobj")
    if source[place].preps != ("to",) and not (names[place] == "obj" and "comp" in names):
        return transfer
    slots = [slot._replace(name="obj") if slot.name == "comp" else slot for slot in source]
    slots[place] = Slot("iobj", obligatory=source[place].obligatory)
    return transfer._replace(source_slots=tuple(slots))


def _selectors(frame: Frame, group: list[Transfer], verb_last: bool) -> Iterator[Selector]:
    variants: list[_Variant] = []
    for variant in (each for transfer in group for each in _variants(transfer)):
        if not any(kept.absorbs(variant) for kept in variants):
            variants.append(variant)
    fixed, word = "", group[0].target
    if verb_last and group[0].pos == "v":
        fixed, _, word = word.rpartition(" ")
    keys = list(keyed(frame))
    is_prep_settled = len({v.preps for v in variants}) == 1 and any(
        slot.name == "p" and slot.obligatory for slot in frame
    )
    for variant in variants:
        conditions = _conditions(frame, variant.tests, () if is_prep_settled else variant.preps)
        slots = (*(_answer(key, [variant, *variants]) for key in keys), *variant.further)
        is_implied = slots in ((), (Slot("obj"),)) and keys in ([], [("obj", 0)])
        yield Selector(word, fixed, conditions, None if is_implied else slots)


def _variants(transfer: Transfer) -> Iterator[_Variant]:
    """Its variant; one for each preposition where `of/in` stands beside `aus/in`."""
    source = keyed(transfer.source_slots)
    bare = [Slot(*slot[:4]) for slot in transfer.target_slots]
    answers, further = dict(zip(source, bare, strict=False)), tuple(bare[len(source) :])
    key = ("p", 0)
    slot, answer = source.get(key, NOTHING), answers.get(key, NOTHING)
    if len(slot.preps) > 1 and len(slot.preps) == len(answer.preps):
        for prep, its_answer in zip(slot.preps, answer.preps, strict=True):
            cases = tuple(case for case in answer.cases if case[0] == its_answer)
            one = answer._replace(preps=(its_answer,), cases=cases)
            yield _Variant(transfer.tests, (prep,), answers | {key: one}, further)
    else:
        yield _Variant(transfer.tests, slot.preps if slot.obligatory else (), answers, further)


def _answer(key: Key, variants: list[_Variant]) -> Slot:
    return next((variant.answers[key] for variant in variants if key in variant.answers), NOTHING)


def _conditions(
    frame: Frame, tests: tuple[Test, ...], preps: tuple[str, ...]
) -> tuple[Condition, ...]:
    """The tests in their places. Those on the whole stand with the subject's."""
    places: list[list[Condition]] = [[] for _ in range(1 + len(frame))]
    objects = [place for place, slot in enumerate(frame, 1) if slot.name != "refl"]
    if preps:
        places[0].append(Condition("prep", preps))
    for role, condition in tests:
        places[objects[0] if role == "object" and objects else 0].append(condition)
    if all(test.condition.name in GLOBAL for test in tests):
        return (all_of(places[0]),) if places[0] else ()
    return tuple(map(all_of, places))
