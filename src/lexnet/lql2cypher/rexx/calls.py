"""A call of a built-in function: its arguments checked, converted and put in their places."""

import re
from collections.abc import Sequence

from lexnet.ldb.errors import LexnetError
from lexnet.lql2cypher.limits import MAX_LENGTH
from lexnet.lql2cypher.rexx.library import (
    EXTREMES,
    FUNCTIONS,
    OF_ONE_ARGUMENT,
    Function,
    Parameter,
    Takes,
)
from lexnet.lql2cypher.rexx.values import Converter, Kind, Value, is_numeric, number_in
from lexnet.lql2cypher.syntax import Call

_PLACE = re.compile(r"@([a-z]+)")
_LEAST = {Takes.LENGTH: 0, Takes.POSITION: 1}


def apply(convert: Converter, call: Call, given: Sequence[Value | None]) -> Value:
    """`given` holds None for an argument that is left out."""
    if call.function in EXTREMES:
        return _extreme(convert, call, given)
    function = FUNCTIONS[call.function]
    if len(given) == 1:
        function = OF_ONE_ARGUMENT.get(call.function, function)
    if len(given) > len(function.parameters):
        raise _usage(call, function, "has too many arguments")
    values = dict(zip(function.parameters, given, strict=False))
    body = function.body
    arguments: dict[str, str] = {}
    guards: list[str] = []
    for parameter in function.parameters:
        value = values.get(parameter)
        if value is None and parameter.default is None:
            raise _usage(call, function, f"lacks its {parameter.name}")
        if parameter.takes is Takes.OPTION:
            body = _chosen_body(call, function, parameter, value)
        elif value is not None:
            _check_constant(call, parameter, value)
            arguments[parameter.name] = _converted(convert, parameter.takes, value)
            guards += _guards(parameter, value)
    defaults = {p.name: p.default or "" for p in function.parameters if p.name not in arguments}
    body = _PLACE.sub(lambda place: defaults.get(place[1], place[0]), body)
    if guards:
        body = f"CASE WHEN {' AND '.join(guards)} THEN {body} END"
    cypher = _filled(convert, body, list(arguments.items()), {})
    return Value(cypher, function.kind, bool(guards) or function.may_fail)


def _filled(
    convert: Converter, body: str, waiting: list[tuple[str, str]], placed: dict[str, str]
) -> str:
    if not waiting:
        return _PLACE.sub(lambda place: placed[place[1]], body)
    (name, cypher), *rest = waiting

    def go_on(short: str) -> str:
        return _filled(convert, body, rest, placed | {name: short})

    # A place after a `|` is evaluated once for each item of a list.
    is_used_once = _PLACE.findall(body).count(name) == 1 and "|" not in body
    return go_on(cypher) if is_used_once else convert.let(cypher, go_on)


def _converted(convert: Converter, takes: Takes, value: Value) -> str:
    if takes in _LEAST:
        return convert.whole(value)
    return convert.number(value) if takes is Takes.NUMBER else convert.text(value)


def _guards(parameter: Parameter, value: Value) -> list[str]:
    """What must be tested as the query runs, where Cypher would fail or take null for a value."""
    place = f"@{parameter.name}"
    if value.constant is not None:
        return []
    if parameter.takes in _LEAST:
        return [f"{_LEAST[parameter.takes]} <= {place} <= {MAX_LENGTH}"]
    if parameter.takes is Takes.CHARACTER:
        return [f"size({place}) = 1"]
    may_be_no_number = parameter.takes is Takes.NUMBER and not is_numeric(value)
    return [f"{place} IS NOT NULL"] if value.nullable or may_be_no_number else []


def _check_constant(call: Call, parameter: Parameter, value: Value) -> None:
    if value.constant is None:
        return
    number = number_in(value.constant)
    if parameter.takes in _LEAST:
        fits = isinstance(number, int) and _LEAST[parameter.takes] <= number <= MAX_LENGTH
    elif parameter.takes is Takes.CHARACTER:
        fits = len(value.constant) == 1
    else:
        fits = parameter.takes is Takes.TEXT or number is not None
    if not fits:
        raise call.at.error(
            f"the {parameter.name} of {call.function} cannot be {value.constant!r}; "
            f"give {parameter.takes.value}"
        )


def _chosen_body(call: Call, function: Function, parameter: Parameter, value: Value | None) -> str:
    letter = ((value.constant if value else parameter.default) or "")[:1].upper()
    if letter not in function.options:
        letters = ", ".join(f'"{option}"' for option in function.options)
        raise call.at.error(f"the {parameter.name} of {call.function} must be one of {letters}")
    return function.options[letter]


def _extreme(convert: Converter, call: Call, given: Sequence[Value | None]) -> Value:
    numbers = [convert.number(value) for value in given if value and is_numeric(value) is not False]
    if len(numbers) < len(given):
        raise call.at.error(f"{call.function} takes numbers, as in {call.function}(length(_x), 3)")
    sign = EXTREMES[call.function]
    # Against null neither test holds, so that null is the result.
    better = f"CASE WHEN n {sign} best THEN n WHEN NOT n {sign} best THEN best END"
    cypher = convert.let(
        f"[{', '.join(numbers)}]", lambda each: f"reduce(best = {each}[0], n IN {each} | {better})"
    )
    return Value(cypher, Kind.NUMBER, nullable=True)


def _usage(call: Call, function: Function, fault: str) -> LexnetError:
    shown = (p.name if p.default is None else f"[{p.name}]" for p in function.parameters)
    return call.at.error(f"{call.function} {fault}; write {call.function}({', '.join(shown)})")
