"""LMT's internal form: Prolog clauses `wframe(Word, Sense, Features, SlotFrame)`."""

import re
from collections.abc import Iterable, Iterator

from lexnet.english.words import word_set
from lexnet.services.frames.conditions import AND, NOT, OR, Condition
from lexnet.services.frames.sef import Element, SefEntry, Selector, shared_case
from lexnet.services.frames.slots import Slot

HEADER = ":- encoding(utf8).\n:- discontiguous(wframe/4).\n:- discontiguous(transfer/5).\n"

_PLAIN = re.compile(r"[a-z][a-z0-9_]*")
# Prolog reads these as operators, which need quotes and parentheses in some places.
_OPERATORS = word_set(
    "as is mod rem div rdiv divmod tdiv xor table dynamic discontiguous initialization "
    "meta_predicate module_transparent multifile public volatile thread_local tnot"
)
_CONNECTIVES = {AND: "and", OR: "or", NOT: "not"}


def clauses(entry: SefEntry) -> Iterator[str]:
    """A `wframe/4` for each source element, and a `transfer/5` for each of its selectors."""
    word = _atom(entry.word)
    for number, element in enumerate(entry.elements, 1):
        sense = word if len(entry.elements) == 1 else _atom(f"{entry.word}{number}")
        features = _list(map(_atom, (element.category, *element.features)))
        yield f"wframe({word}, {sense}, {features}, {_source_slots(element)})."
        for selector in element.selectors:
            yield f"transfer({word}, {sense}, {_selector(selector, element)})."


def _source_slots(element: Element) -> str:
    subject = [Slot("subj", obligatory=True)] if element.category == "v" else []
    return _list(
        f"slot({_slot(slot)}, {'ob' if slot.obligatory else 'op'})"
        for slot in (*subject, *element.slots)
    )


def _selector(selector: Selector, element: Element) -> str:
    target = ":".join(map(_atom, filter(None, (selector.fixed, selector.word))))
    slots = _list(map(_slot, selector.slots or element.slots))
    return f"{_list(map(_condition, selector.conditions))}, {target}, {slots}"


def _slot(slot: Slot) -> str:
    options = slot.preps + slot.clauses
    if not options:
        return _atom(slot.name)
    arguments = [_list(map(_atom, options))]
    if case := shared_case(slot):
        arguments.append(_atom(case))
    return f"{_quoted(slot.name)}({', '.join(arguments)})"


def _condition(condition: Condition) -> str:
    if condition.operands:
        return f"{_CONNECTIVES[condition.name]}({_list(map(_condition, condition.operands))})"
    if condition.words:
        return f"{_quoted(condition.name)}({_list(map(_atom, condition.words))})"
    return _atom(condition.name)


def _list(items: Iterable[str]) -> str:
    return f"[{', '.join(items)}]"


def _atom(text: str) -> str:
    return f"({text})" if text in _OPERATORS else _quoted(text)


def _quoted(text: str) -> str:
    if _PLAIN.fullmatch(text):
        return text
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'"
