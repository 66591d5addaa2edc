"""Reading SEF, and the transfers that an entry in it states."""

from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any

import lark

from lexnet.ldb.errors import InputError, Place
from lexnet.ldb.spelling import clean
from lexnet.services.frames.conditions import AND, ANYTHING, NOT, OR, Condition, Test
from lexnet.services.frames.patterns import GRAMMARS
from lexnet.services.frames.sef import Element, SefEntry, Selector, write_frame, write_source
from lexnet.services.frames.slots import CLAUSES, Frame, Slot
from lexnet.services.frames.transfers import ADDENDUM, Transfer

_MOST_NESTING = 50
_EXAMPLE = "an entry reads like: eat < v(obj) < t(tsubj(animal).x ? fressen | essen)."


def read_sef(text: str, file: str | None = None) -> list[SefEntry]:
    try:
        entries: Any = _parser().parse(text)
    except lark.UnexpectedInput as error:
        raise _mistake(error, text, file) from None
    except InputError as error:
        raise InputError(error.message, Place(file)) from None
    return list(entries)


@lru_cache(maxsize=4096)
def stored_entry(text: str) -> SefEntry:
    (entry,) = read_sef(text)
    return entry


def stated_transfers(entry: SefEntry) -> Iterator[Transfer]:
    for element in entry.elements:
        for selector in element.selectors:
            tests = tuple(_tests(element, selector))
            yield Transfer(
                entry.word,
                element.category,
                selector.target,
                _narrowed(element.slots, tests),
                selector.slots or element.slots,
                tests,
                element.features,
                pattern=write_source(element),
                target_pattern=write_frame(selector.slots or (), True),
                origin=ADDENDUM,
            )


def _tests(element: Element, selector: Selector) -> Iterator[Test]:
    names = [slot.name for slot in element.slots]
    direct = "obj" if "obj" in names else next((name for name in names if name != "refl"), "")
    roles = ["subject", *("object" if name == direct else name for name in names)]
    for place, condition in enumerate(selector.conditions):
        if condition != ANYTHING:
            yield Test(roles[place] if place < len(roles) else "object", condition)


def _narrowed(frame: Frame, tests: tuple[Test, ...]) -> Frame:
    """The frame with only the prepositions that the selector tests for."""
    atoms = [atom for test in tests for atom in test.condition.atoms()]
    asked = [word for atom in atoms if atom.name == "prep" for word in atom.words]
    return tuple(
        slot._replace(preps=tuple(prep for prep in slot.preps if prep in asked) or slot.preps)
        for slot in frame
    )


def _mistake(error: lark.UnexpectedInput, text: str, file: str | None) -> InputError:
    token = getattr(error, "token", None)
    if token is not None and token.type == "$END":
        message = "the entry is not finished; close its parentheses and end it with a full stop"
    else:
        message = f"{str(token or getattr(error, 'char', ''))[:30]!r} cannot stand here; {_EXAMPLE}"
    lines = text.split("\n")
    excerpt = lines[error.line - 1][:200] if 0 < error.line <= len(lines) else ""
    return InputError(message, Place(file, error.line, error.column), excerpt)


@cache
def _parser() -> lark.Lark:
    text = (GRAMMARS / "sef.lark").read_text(encoding="utf-8")
    return lark.Lark(text, parser="lalr", transformer=_Builder())


def _joining(operator: str, operands: tuple[Condition, ...]) -> Condition:
    level = operands
    for _ in range(_MOST_NESTING):
        if not (level := tuple(inner for outer in level for inner in outer.operands)):
            return Condition(operator, operands=operands)
    raise InputError(f"a test is nested deeper than the limit of {_MOST_NESTING}; simplify it")


@lark.v_args(inline=True)
class _Builder(lark.Transformer[lark.Token, Any]):
    def _gathered(self, *parts: Any) -> tuple[Any, ...]:
        return parts

    start = slots = options = tests = transfer = _gathered

    def entry(self, word: str, *pairs: Any) -> SefEntry:
        sources = zip(pairs[::2], pairs[1::2], strict=True)
        return SefEntry(word, tuple(s._replace(selectors=selectors) for s, selectors in sources))

    def source(self, name: str, features: tuple[str, ...] | None, slots: Frame | None) -> Element:
        return Element(str(name), features or (), slots or (), ())

    def features(self, *names: str) -> tuple[str, ...]:
        return tuple(map(str, names))

    def slot(self, written: str, options: tuple[str, ...] | None, case: str | None) -> Slot:
        name = written.removesuffix("1")
        preps = tuple(option for option in options or () if option not in CLAUSES)
        clauses = tuple(option for option in options or () if option in CLAUSES)
        cases = tuple((prep, str(case)) for prep in preps if case)
        return Slot("p" if name == "pc" else name, preps, clauses, cases, name != written)

    def selector(
        self, tests: tuple[Condition, ...] | None, first: str, verb: str | None, slots: Frame | None
    ) -> Selector:
        return Selector(verb or first, first if verb else "", tests or (), slots)

    def any(self, *operands: Condition) -> Condition:
        return _joining(OR, operands)

    def all(self, *operands: Condition) -> Condition:
        return _joining(AND, operands)

    def negation(self, operand: Condition) -> Condition:
        return _joining(NOT, (operand,))

    def atom(self, name: str, words: tuple[str, ...] | None) -> Condition:
        return Condition(name, words or ())

    def word(self, token: lark.Token) -> str:
        return clean(token[1:-1].replace("''", "'") if token.type == "QUOTED" else str(token))
