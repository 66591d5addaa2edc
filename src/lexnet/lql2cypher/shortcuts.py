"""Common tests that Cypher has an operator for, which is faster and can use an index."""

from typing import NamedTuple

from lexnet.lql2cypher.rexx.values import number_in
from lexnet.lql2cypher.syntax import Call, Constant, Expression, Operation, Variable

_FOUND = {(">", "0"): True, ("¬=", "0"): True, (">=", "1"): True, ("=", "0"): False}


class TextTest(NamedTuple):
    """`variable OPERATOR text`, or its negation."""

    variable: Variable
    operator: str
    text: str
    holds: bool = True


def text_test(test: Expression) -> TextTest | None:
    """The same test with STARTS WITH, ENDS WITH or CONTAINS, if there is one."""
    match test:
        case Call("abbrev", (Variable() as variable, Constant(start))):
            return TextTest(variable, "STARTS WITH", start)
        case Operation(
            "=" | "==" | "¬=" | "¬==" as operator,
            (Call("left" | "right" as end, (Variable() as variable, Constant(n))), Constant(text)),
        ) if _is_plain(text) and n == str(len(text)):
            place = "STARTS WITH" if end == "left" else "ENDS WITH"
            return TextTest(variable, place, text, not operator.startswith("¬"))
        case Operation(
            operator,
            (
                Call("pos", (Constant(text), Variable() as variable))
                | Call("index", (Variable() as variable, Constant(text))),
                Constant(n),
            ),
        ) if text and (operator, n) in _FOUND:
            return TextTest(variable, "CONTAINS", text, _FOUND[operator, n])
    return None


def _is_plain(text: str) -> bool:
    """Neither padding nor a comparison as numbers can make another text equal to it."""
    return text != "" and text == text.strip(" ") and number_in(text) is None
