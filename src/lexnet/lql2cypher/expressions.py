"""Conditions and other expressions, as Cypher over the variables that matching has bound."""

from collections.abc import Mapping
from difflib import get_close_matches

from lexnet.lql2cypher import syntax
from lexnet.lql2cypher.backtracking import is_runaway
from lexnet.lql2cypher.bindings import Bindings, Slot
from lexnet.lql2cypher.network import NETWORK_FUNCTIONS, Network
from lexnet.lql2cypher.plan import Plan
from lexnet.lql2cypher.rexx.calls import apply
from lexnet.lql2cypher.rexx.library import EXTREMES, FUNCTIONS
from lexnet.lql2cypher.rexx.operators import calculate, compare
from lexnet.lql2cypher.rexx.values import Converter, Kind, Value, constant, is_numeric
from lexnet.lql2cypher.shortcuts import text_test
from lexnet.lql2cypher.syntax import Call, Expression, Node, Operation, Spot, Variable

FUNCTION_NAMES = sorted({*FUNCTIONS, *EXTREMES, *NETWORK_FUNCTIONS, "matches", "same"})

_EQUALITIES = {"=": "=", "==": "=", "¬=": "<>", "¬==": "<>"}
_LOGIC = {"&": " AND ", "|": " OR "}


class Expressions:
    def __init__(self, plan: Plan, bindings: Bindings) -> None:
        self._plan = plan
        self._bindings = bindings
        self.convert = Converter(bindings.names)
        self.network = Network(plan, bindings, self.convert, self.value)
        self.patterns: dict[str, Spot] = {}
        """The regular expressions, which only Neo4j can check."""

    def test(self, expression: Expression) -> str:
        value = self.value(expression)
        if value.kind is not Kind.TRUTH and (value.constant or "1") not in ("0", "1"):
            raise expression.at.error("this is no test; compare it with something, as in _x = 1")
        return self.convert.truth(value)

    def text(self, expression: Expression) -> str:
        return self.convert.text(self.value(expression))

    def value(self, expression: Expression) -> Value:
        if shortcut := text_test(expression):
            text = self._bindings.names.bind(shortcut.text)
            test = f"{self.text(shortcut.variable)} {shortcut.operator} {text}"
            return _truth(f"({test})" if shortcut.holds else f"(NOT {test})")
        match expression:
            case syntax.Constant(text):
                return constant(text)
            case Variable():
                return self._variable(expression)
            case syntax.Aggregate():
                return self._aggregate(expression)
            case syntax.Given(variable):
                return _truth(f"({self.text(variable)} IN {self._bindings.names.bind(expression)})")
            case Call():
                return self._call(expression)
            case Operation():
                return self._operation(expression)
        raise expression.at.error("null can only be compared, as in _x = null or _x ¬= null")

    def _variable(self, variable: Variable) -> Value:
        if variable.name in self._plan.given:
            return constant(self._plan.given[variable.name])
        if inner := self._inner(variable):
            raise variable.at.error(
                f"_{variable.name} stands on {inner.name}, which holds no text; "
                "put a variable on one of its attributes"
            )
        is_optional = self._plan.homes[variable.name][0] not in self._plan.required
        return Value(self._bindings.variables[variable.name], nullable=is_optional, trimmed=True)

    def _aggregate(self, aggregate: syntax.Aggregate) -> Value:
        name = self._bindings.aggregates[aggregate]
        if aggregate.function in EXTREMES:
            return Value(f"toString({name})", nullable=True, trimmed=True)
        return Value(name, Kind.WHOLE if aggregate.function == "cnt" else Kind.NUMBER, True)

    def _inner(self, expression: Expression | None) -> Node | None:
        """The inner node that the expression stands for, if it does."""
        if isinstance(expression, Variable) and expression.name in self._plan.homes:
            home = self._plan.homes[expression.name][0]
            return None if self._plan.is_terminal(home) else home
        return None

    def _operation(self, operation: Operation) -> Value:
        operator, operands = operation.operator, operation.operands
        if operator in _LOGIC:
            return _truth(f"({_LOGIC[operator].join(map(self.test, operands))})")
        if operator == "¬":
            return _truth(f"(NOT {self.test(operands[0])})")
        if operator in syntax.COMPARISONS:
            return self._comparison(operation)
        values = [self.value(operand) for operand in operands]
        if operator == "||":
            joined = " + ".join(map(self.convert.text, values))
            return Value(f"({joined})", nullable=any(value.nullable for value in values))
        for operand, value in zip(operands, values, strict=True):
            if is_numeric(value) is False:
                raise operand.at.error(
                    f"{operator} needs numbers; join text with ||, and put a constant that holds "
                    f"{operator} in quotes"
                )
        return calculate(self.convert, operator, *[constant("0"), *values][-2:])

    def _comparison(self, comparison: Operation) -> Value:
        operator, (left, right) = comparison.operator, comparison.operands
        if tested := syntax.tested_for_null(comparison):
            inner = self._inner(tested)
            subject = self._bindings.slots[inner, Slot.ELEMENT] if inner else self.text(tested)
            return _truth(
                f"({subject} IS {'NULL' if _EQUALITIES[operator] == '=' else 'NOT NULL'})"
            )
        first, second = self._inner(left), self._inner(right)
        if not (first and second):
            return compare(self.convert, operator, self.value(left), self.value(right))
        names = [self._plan.shapes(node)[0].name for node in (first, second)]
        if operator not in _EQUALITIES or names[0] != names[1]:
            raise comparison.at.error(
                "an inner node can be compared only with one of its own name, by = or ¬="
            )
        contents = (self._bindings.slots[node, Slot.VALUE] for node in (first, second))
        return _truth(f"({f' {_EQUALITIES[operator]} '.join(contents)})")

    def _call(self, call: Call) -> Value:
        if call.function not in FUNCTION_NAMES:
            close = get_close_matches(call.function, FUNCTION_NAMES, n=1)
            remedy = f"did you mean {close[0]}?" if close else f"use {', '.join(FUNCTION_NAMES)}"
            raise call.at.error(f"there is no function {call.function}; {remedy}")
        if call.function in NETWORK_FUNCTIONS:
            return _truth(self.network.test(call))
        if call.function == "same":
            return self._same(call)
        values = [self.value(argument) if argument else None for argument in call.arguments]
        if call.function == "matches":
            return self._matches(call, values)
        return apply(self.convert, call, values)

    def _same(self, call: Call) -> Value:
        homes: Mapping[str, list[Node]] = self._plan.homes
        match call.arguments:
            case (Variable(first), Variable(second)) if first in homes and second in homes:
                nodes = homes[first][0], homes[second][0]
                if not set(self._plan.shapes(nodes[0])) & set(self._plan.shapes(nodes[1])):
                    return _truth("false")
                return _truth(f"({' = '.join(map(self._bindings.identity, nodes))})")
        raise call.at.error("same takes two variables that stand on nodes: same(_a, _b)")

    def _matches(self, call: Call, values: list[Value | None]) -> Value:
        match values:
            case [Value() as text, Value(constant=str(pattern))]:
                if is_runaway(pattern):
                    raise call.at.error(
                        "this pattern could backtrack for hours on one text; say what each repeat "
                        "may not cross, as in [^,]*, or let it give nothing back, as in a++"
                    )
                anywhere = f"(?sU).*?(?:{pattern}).*"
                # Alone, `a)(b` is unsound; embedded, an unclosed \Q is.
                self.patterns |= {pattern: call.at, anywhere: call.at}
                bound = self._bindings.names.bind(anywhere)
                return _truth(f"({self.convert.text(text)} =~ {bound})")
        raise call.at.error('matches takes text and a constant pattern: matches(_x, "^un.*able$")')


def _truth(cypher: str) -> Value:
    return Value(cypher, Kind.TRUTH, nullable=True)
