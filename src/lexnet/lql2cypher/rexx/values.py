"""In REXX every value is text. Knowing more at compile time saves the conversions."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto

from lexnet.lql2cypher.script import Names

NUMERAL = " *[+-]? *([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][+-]?[0-9]{1,2})? *"

_SIMPLE = re.compile(r"[\w$.]+")
_EXACT_WHOLES = 10**15


class Kind(Enum):
    TEXT = auto()
    WHOLE = auto()
    NUMBER = auto()
    TRUTH = auto()


@dataclass(frozen=True)
class Value:
    """A Cypher expression that needs no brackets around it, or a constant."""

    cypher: str
    kind: Kind = Kind.TEXT
    nullable: bool = False
    trimmed: bool = False
    """It has no outer blanks, as no stored text has."""
    constant: str | None = None


def constant(text: str) -> Value:
    return Value("", constant=text)


def number_in(text: str) -> int | float | None:
    """The number that a text is in REXX, if it is one."""
    if not re.fullmatch(NUMERAL, text) or not math.isfinite(number := float(text.replace(" ", ""))):
        return None
    return int(number) if number.is_integer() and abs(number) < _EXACT_WHOLES else number


def is_whole(value: Value) -> bool:
    if value.constant is not None:
        return isinstance(number_in(value.constant), int)
    return value.kind in (Kind.WHOLE, Kind.TRUTH)


def is_numeric(value: Value) -> bool | None:
    """None if that is known only when the query runs."""
    if value.constant is not None:
        return number_in(value.constant) is not None
    return None if value.kind is Kind.TEXT else True


class Converter:
    """Gives a value as Cypher of the wanted type, null where it cannot be converted."""

    def __init__(self, names: Names) -> None:
        self.names = names

    def let(self, expression: str, body: Callable[[str], str]) -> str:
        """Use an expression several times, while writing and evaluating it once."""
        if _SIMPLE.fullmatch(expression):
            return body(expression)
        name = self.names.fresh("it")
        return f"head([{name} IN [{expression}] | {body(name)}])"

    def text(self, value: Value) -> str:
        if value.constant is not None:
            return self.names.bind(value.constant)
        if value.kind is Kind.TEXT:
            return value.cypher
        if value.kind is Kind.NUMBER:
            return self.let(value.cypher, self._numeral)
        return f"toString({self.number(value)})"

    def trimmed_text(self, value: Value) -> str:
        if value.constant is not None:
            return self.names.bind(value.constant.strip(" "))
        if value.trimmed or value.kind is not Kind.TEXT:
            return self.text(value)
        return f'btrim({value.cypher}, " ")'

    def number(self, value: Value) -> str:
        if value.constant is not None:
            number = number_in(value.constant)
            return "null" if number is None else self.names.bind(number)
        if value.kind is Kind.TEXT:
            return self.let(value.cypher, parsed_number)
        return f"toInteger({value.cypher})" if value.kind is Kind.TRUTH else value.cypher

    def whole(self, value: Value) -> str:
        if is_whole(value):
            return self.number(value)
        return self.let(
            self.number(value), lambda n: f"CASE WHEN {_whole(n)} THEN toInteger({n}) END"
        )

    def truth(self, value: Value) -> str:
        if value.kind is Kind.TRUTH:
            return value.cypher
        return f'CASE {self.text(value)} WHEN "1" THEN true WHEN "0" THEN false END'

    def _numeral(self, number: str) -> str:
        """Cypher writes 2.0 for 2, and an exponent below 0.001 and from 10,000,000."""
        digits = self.names.fresh("digits")
        plain = (
            f'CASE WHEN size({digits}) = 1 THEN {digits}[0] WHEN {digits}[1] STARTS WITH "-" '
            f'THEN "0." + reduce(s = "", i IN range(2, -toInteger({digits}[1])) | s + "0") '
            f'+ rtrim(replace({digits}[0], ".", ""), "0") '
            f'WHEN abs({number}) >= 1e15 THEN {digits}[0] + "E+" + {digits}[1] '
            f'ELSE toString(toInteger(abs({number}))) + "." '
            f"+ substring({digits}[0], toInteger({digits}[1]) + 2) END"
        )
        return (
            f"CASE WHEN {_whole(number)} THEN toString(toInteger({number})) "
            f'ELSE CASE WHEN {number} < 0 THEN "-" ELSE "" END '
            f'+ head([{digits} IN [split(toString(abs({number})), "E")] | {plain}]) END'
        )


def parsed_number(text: str) -> str:
    return f'CASE WHEN {text} =~ "{NUMERAL}" THEN toFloat(replace({text}, " ", "")) END'


def without_point(number: str) -> str:
    """A whole number as an integer, and any other as it is."""
    return f"CASE WHEN {_whole(number)} THEN toInteger({number}) ELSE {number} END"


def rounded(number: str) -> str:
    """To REXX's nine digits, but with all of the whole part. Infinity is null."""
    places = f"8 - toInteger(floor(log10(abs({number}))))"
    return (
        f"CASE WHEN {number} = 0 THEN 0.0 WHEN abs({number}) < 1e8 THEN round({number}, {places}) "
        f"WHEN abs({number}) < 1e300 THEN round({number}) END"
    )


def _whole(number: str) -> str:
    return f"{number} % 1 = 0 AND abs({number}) < 1e15"
