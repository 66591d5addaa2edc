"""The values that a terminal must have, where the query says so before it is matched."""

from typing import NamedTuple

from lexnet.ldb.limits import MAX_WORD_LENGTH
from lexnet.ldb.spelling import clean
from lexnet.lql2cypher import syntax
from lexnet.lql2cypher.bindings import Bindings
from lexnet.lql2cypher.expressions import Expressions
from lexnet.lql2cypher.plan import Plan
from lexnet.lql2cypher.rexx.values import NUMERAL, number_in
from lexnet.lql2cypher.syntax import Call, Constant, Expression, Given, Node, Operation, Variable


class Key(NamedTuple):
    cypher: str
    is_list: bool = False
    loose: str = ""
    """The test that the value is a number, if other spellings of that number match too."""
    texts: tuple[str, ...] = ()
    """The values, if they are constants."""

    @property
    def test(self) -> str:
        return f"{'IN' if self.is_list else '='} {self.cypher}"

    @property
    def values(self) -> str:
        return self.cypher if self.is_list else f"[{self.cypher}]"


def known_values(
    plan: Plan, bindings: Bindings, expressions: Expressions, node: Node
) -> Key | None:
    if isinstance(node.term, Constant):
        return _constants(bindings, [clean(node.term.text)])
    variable = node.variable
    if variable is None:
        return None
    if variable.name in bindings.variables:
        return Key(bindings.variables[variable.name])
    keys = (_key_from(plan, bindings, expressions, test, variable) for test in plan.conditions)
    return min(filter(None, keys), key=lambda key: bool(key.loose), default=None)


def _key_from(
    plan: Plan, bindings: Bindings, expressions: Expressions, test: Expression, variable: Variable
) -> Key | None:
    if isinstance(test, Given) and test.variable == variable:
        return Key(bindings.names.bind(test), is_list=True)
    if (texts := _allowed_texts(test, variable)) is not None:
        return _constants(bindings, texts)
    if chained := _chained(plan, expressions, test, variable):
        return Key(chained, is_list=True)
    if equality := _equated(test, variable):
        operator, other = equality
        if plan.variables_in(other) <= set(bindings.variables) and not syntax.aggregates(other):
            return _computed(expressions, operator, other)
    return None


def _constants(bindings: Bindings, texts: list[str]) -> Key | None:
    if any(len(text) > MAX_WORD_LENGTH for text in texts):
        # No Word stands for such a text.
        return None
    is_list = len(texts) != 1
    return Key(bindings.names.bind(texts if is_list else texts[0]), is_list, texts=tuple(texts))


def _chained(plan: Plan, expressions: Expressions, test: Expression, variable: Variable) -> str:
    """The words that the test allows, if it is a chain from the variable to a constant."""
    match test:
        case Call("chain", (first, second, steps)) if variable in (first, second) and steps:
            other = second if first == variable else first
            if other and plan.constant(other) is not None:
                return expressions.network.chained(test, other, steps)
    return ""


def _computed(expressions: Expressions, operator: str, other: Expression) -> Key:
    value = expressions.value(other)
    if operator == "==":
        return Key(expressions.convert.text(value))
    text = expressions.convert.trimmed_text(value)
    return Key(text, loose=f'{text} =~ "{NUMERAL}"')


def _equated(test: Expression, variable: Variable) -> tuple[str, Expression] | None:
    if isinstance(test, Operation) and test.operator in ("=", "==") and variable in test.operands:
        left, right = test.operands
        other = right if left == variable else left
        return None if isinstance(other, syntax.Null) else (test.operator, other)
    return None


def _allowed_texts(test: Expression, variable: Variable) -> list[str] | None:
    """All that the variable can be if the test holds; None if the test does not say."""
    if isinstance(test, Operation) and test.operator == "|":
        choices = [_allowed_texts(operand, variable) for operand in test.operands]
        return None if None in choices else [text for texts in choices for text in texts or ()]
    match _equated(test, variable):
        case "==", Constant(text):
            return [text]
        case "=", Constant(text) if number_in(text) is None:
            return [text.strip(" ")]
    return None
