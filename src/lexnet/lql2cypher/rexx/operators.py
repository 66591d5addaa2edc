"""Comparisons and arithmetic."""

from collections.abc import Callable
from dataclasses import replace

from lexnet.lql2cypher.rexx.values import Converter, Kind, Value, is_numeric, is_whole, rounded

_COMPARISONS = {"¬=": "<>", "==": "=", "¬==": "<>"}
_ARITHMETIC = {
    "+": "{} + {}",
    "-": "{} - {}",
    "*": "{} * {}",
    "/": "{} / {}",
    "//": "{} % {}",
    "**": "{} ^ {}",
}


def compare(convert: Converter, operator: str, left: Value, right: Value) -> Value:
    """As numbers where both sides are numbers, else as text without outer blanks."""
    sign = _COMPARISONS.get(operator, operator)

    def as_text(a: Value, b: Value) -> str:
        return f"{convert.trimmed_text(a)} {sign} {convert.trimmed_text(b)}"

    def as_numbers(a: Value, b: Value) -> str:
        return f"{convert.number(a)} {sign} {convert.number(b)}"

    def as_either(a: Value, b: Value) -> str:
        return f"coalesce({as_numbers(a, b)}, {as_text(a, b)})"

    def shared(value: Value, body: Callable[[Value], str]) -> str:
        if value.constant is not None:
            return body(value)
        return convert.let(value.cypher, lambda name: body(replace(value, cypher=name)))

    numeric = (is_numeric(left), is_numeric(right))
    if operator in ("==", "¬=="):
        test = f"({convert.text(left)} {sign} {convert.text(right)})"
    elif False in numeric:
        test = f"({as_text(left, right)})"
    elif all(numeric):
        test = f"({as_numbers(left, right)})"
    else:
        test = shared(left, lambda a: shared(right, lambda b: as_either(a, b)))
    return Value(test, Kind.TRUTH, left.nullable or right.nullable)


def calculate(convert: Converter, operator: str, left: Value, right: Value) -> Value:
    if operator in ("+", "-") and _is_count(left) and _is_count(right):
        counted = f"({convert.number(left)} {operator} {convert.number(right)})"
        return Value(counted, Kind.WHOLE, left.nullable or right.nullable)
    # With a float on the left, Cypher neither overflows nor fails on dividing by zero.
    first = f"toFloat({convert.number(left)})"
    second = convert.whole(right) if operator == "**" else f"toFloat({convert.number(right)})"
    if operator == "%":
        quotient = convert.let(f"{first} / {second}", rounded)
        return Value(convert.let(quotient, lambda n: f"({n} - {n} % 1)"), Kind.NUMBER, True)
    result = _ARITHMETIC[operator].format(first, second)
    return Value(convert.let(result, rounded), Kind.NUMBER, True)


def _is_count(value: Value) -> bool:
    return value.kind is Kind.WHOLE or (value.constant is not None and is_whole(value))
