"""The one tree that both notations parse to."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from lexnet.ldb.errors import InputError, LexnetError, Place


@dataclass(frozen=True)
class Spot:
    """Where something stands in a query."""

    place: Place
    excerpt: str

    def error(self, message: str, kind: type[LexnetError] = InputError) -> LexnetError:
        return kind(message, self.place, self.excerpt)


@dataclass(frozen=True)
class Constant:
    text: str
    at: Spot = field(compare=False)


@dataclass(frozen=True)
class Null:
    at: Spot = field(compare=False)


@dataclass(frozen=True)
class Variable:
    name: str
    """In lower case, without its underscore."""
    at: Spot = field(compare=False)


@dataclass(frozen=True)
class Aggregate:
    function: str
    scope: str | None
    """An ancestor's name, or `all`; None for the variable's parent."""
    variable: Variable
    at: Spot = field(compare=False)


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple["Expression | None", ...]
    at: Spot = field(compare=False)


@dataclass(frozen=True)
class Operation:
    operator: str
    """In one spelling: `&`, `|`, `¬`, `¬=`, `¬==` and so on."""
    operands: tuple["Expression", ...]
    at: Spot = field(compare=False)


@dataclass(frozen=True)
class Given:
    """The test that a variable has one of the caller's values, which are bound only to run it."""

    variable: Variable
    at: Spot = field(compare=False)


Expression: TypeAlias = Constant | Null | Variable | Aggregate | Call | Operation | Given
Change: TypeAlias = Literal["i", "d", "u"]

COMPARISONS = ("=", "¬=", "==", "¬==", "<", ">", "<=", ">=")


@dataclass(eq=False)
class Node:
    """A node of a query tree."""

    name: str
    at: Spot
    deep: bool = False
    """It follows `..`, so levels may lie between it and its parent."""
    term: Expression | None = None
    printed: bool = False
    change: Change | None = None
    new: Expression | None = None
    """What follows `i.` or `u.`."""
    children: list["Node"] = field(default_factory=list)

    @property
    def variable(self) -> Variable | None:
        term = self.term.variable if isinstance(self.term, Aggregate) else self.term
        return term if isinstance(term, Variable) else None

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()


@dataclass(eq=False)
class QueryTree:
    dictionary: str | None
    root: Node
    at: Spot


@dataclass(frozen=True)
class Template:
    """A FORMAT or an output box: text, with the places where values go."""

    parts: tuple[str | Variable | Aggregate, ...]
    style: Literal["entry", "binding", "box"]
    text: str
    """As it was written."""


@dataclass(frozen=True)
class Destination:
    kind: Literal["CONSOLE", "FILE", "LDB", "INDEX"]
    name: str
    at: Spot = field(compare=False)


@dataclass(frozen=True)
class SortKey:
    expression: Expression
    descending: bool


@dataclass(eq=False)
class Query:
    trees: list[QueryTree] = field(default_factory=list)
    conditions: list[Expression] = field(default_factory=list)
    template: Template | None = None
    order: list[SortKey] = field(default_factory=list)
    limit: int | None = None
    destination: Destination | None = None


def operands(expression: Expression) -> list[Expression]:
    """The expressions directly inside one. An aggregate's variable is not among them."""
    match expression:
        case Call():
            return [argument for argument in expression.arguments if argument is not None]
        case Operation():
            return list(expression.operands)
        case Given():
            return [expression.variable]
    return []


def within(*expressions: Expression) -> Iterator[Expression]:
    """The expressions, and all those inside them."""
    for expression in expressions:
        yield expression
        yield from within(*operands(expression))


def variables(*expressions: Expression) -> list[Variable]:
    return [part for part in within(*expressions) if isinstance(part, Variable)]


def aggregates(*expressions: Expression) -> list[Aggregate]:
    return [part for part in within(*expressions) if isinstance(part, Aggregate)]


def tested_for_null(expression: Expression) -> Expression | None:
    """What the expression compares with `null`, if that is what it does."""
    match expression:
        case Operation("=" | "¬=" | "==" | "¬==", (Null(), other) | (other, Null())):
            return other
    return None
