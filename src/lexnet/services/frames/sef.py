"""SEF, LMT's standard external form: its parts, and how they are written."""

import re
from typing import NamedTuple

from lexnet.services.frames.conditions import NOT, Condition
from lexnet.services.frames.slots import Frame, Slot

_PLAIN = re.compile(r"\w[\w-]*")


class Selector(NamedTuple):
    """A target word. Its conditions are on the subject, and then on each source slot."""

    word: str
    fixed: str = ""
    conditions: tuple[Condition, ...] = ()
    slots: Frame | None = None
    """None where they are the source's."""

    @property
    def target(self) -> str:
        return f"{self.fixed} {self.word}".strip()


class Element(NamedTuple):
    """A source element with its transfer element."""

    category: str
    features: tuple[str, ...]
    slots: Frame
    selectors: tuple[Selector, ...]


class SefEntry(NamedTuple):
    word: str
    elements: tuple[Element, ...]


def write_entry(entry: SefEntry) -> str:
    pairs = (f"{write_source(element)} < {_transfer(element)}" for element in entry.elements)
    return f"{_word(entry.word)} < {' < '.join(pairs)}."


def write_source(element: Element) -> str:
    features = [*element.features, "*"] if element.features else []
    inside = ",".join(filter(None, (*features, write_frame(element.slots))))
    return f"{element.category}({inside})" if inside else element.category


def write_frame(frame: Frame, is_target: bool = False) -> str:
    return ".".join(_slot(slot, is_target) for slot in frame)


def write_condition(condition: Condition) -> str:
    operands = [write_condition(operand) for operand in condition.operands]
    if condition.name == NOT:
        return NOT + operands[0]
    if operands:
        return f"({f' {condition.name} '.join(operands)})"
    words = "|".join(map(_word, condition.words))
    return f"{_word(condition.name)}({words})" if words else _word(condition.name)


def shared_case(slot: Slot) -> str:
    """The case of its prepositions, if they all have the same."""
    cases = {dict(slot.cases).get(prep, "") for prep in slot.preps}
    return cases.pop() if len(cases) == 1 else ""


def _transfer(element: Element) -> str:
    return f"t({' | '.join(map(_selector, element.selectors))})"


def _selector(selector: Selector) -> str:
    text = _word(selector.word)
    if selector.fixed:
        text = f"{_quoted(selector.fixed)}:{text}"
    if selector.conditions:
        text = f"{'.'.join(map(write_condition, selector.conditions))} ? {text}"
    return f"{text} ; {write_frame(selector.slots, True)}" if selector.slots else text


def _slot(slot: Slot, is_target: bool) -> str:
    name = "pc" if is_target and slot.name == "p" else slot.name
    if slot.obligatory and not is_target:
        name += "1"
    options = "|".join(map(_word, slot.preps + slot.clauses))
    inside = ",".join(filter(None, (options, shared_case(slot))))
    return f"{name}({inside})" if inside else name


def _word(text: str) -> str:
    return text if _PLAIN.fullmatch(text) else _quoted(text)


def _quoted(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"
