"""What the grammar's rules make: nodes, expressions and clauses."""

from typing import Any, Literal, cast

from lark import Token, Transformer_NonRecursive, Tree, v_args
from lark.exceptions import VisitError

from lexnet.lql2cypher import syntax
from lexnet.lql2cypher.notation.source import Source, read_aggregate, read_variable, unquoted
from lexnet.lql2cypher.syntax import Expression, Node, Operation, Query, Spot

_SPELLINGS = {"<>": "¬=", "><": "¬=", "¬<": ">=", "¬>": "<="}
_NOT = str.maketrans("\\!", "¬¬")
_DESTINATIONS = 'write OUTPUT(CONSOLE), OUTPUT(FILE "path"), OUTPUT(LDB name) or OUTPUT(INDEX name)'
_MAX_LIMIT_DIGITS = 15

Mark = Token | Expression
"""What a node is given: an operator such as `p.`, or an expression."""


@v_args(inline=True)
class Builder(Transformer_NonRecursive[Token, Any]):
    """Builds one piece of a query, which starts at `offset` in the source."""

    def __init__(
        self, source: Source, query: Query, offset: int = 0, bare_constants: bool = False
    ) -> None:
        super().__init__(visit_tokens=False)
        self._source = source
        self._query = query
        self._offset = offset
        self._bare_constants = bare_constants

    def build(self, parsed: Tree[Token]) -> Any:
        try:
            return self.transform(parsed)
        except VisitError as error:
            raise error.orig_exc from None

    def spot(self, offset: int) -> Spot:
        return self._source.spot(self._offset + offset)

    def _at(self, token: Token) -> Spot:
        return self.spot(token.start_pos or 0)

    def tree(self, dictionary: Token | None, entry: Token, tail: list[Any]) -> None:
        name = unquoted(dictionary[:-1].strip()) if dictionary else None
        root = _filled(Node("entry", self._at(entry)), tail)
        self._query.trees.append(syntax.QueryTree(name, root, self._at(dictionary or entry)))

    def node(self, dots: Token, name: Token, tail: list[Any]) -> Node:
        return _filled(Node(unquoted(name), self._at(name), deep=dots == ".."), tail)

    def tail(self, *parts: Any) -> list[Any]:
        return [item for part in parts for item in (part if isinstance(part, list) else [part])]

    group = filling = marks = tail

    def conditions(self, *conditions: Expression | None) -> None:
        self._query.conditions.extend(filter(None, conditions))

    def order(self, keyword: Token, *keys: syntax.SortKey) -> None:
        self._query.order.extend(keys)

    def sort_key(self, expression: Expression, direction: Token | None) -> syntax.SortKey:
        return syntax.SortKey(expression, (direction or "").lower() == "desc")

    def limit(self, keyword: Token, number: Token) -> None:
        if self._query.limit is not None:
            raise self._at(keyword).error("a query has one LIMIT; remove this one")
        if not number.isdecimal() or len(number) > _MAX_LIMIT_DIGITS:
            raise self._at(number).error("LIMIT takes a whole number, as in LIMIT(10)")
        self._query.limit = int(number)

    def output(self, keyword: Token, first: Token, *rest: Token) -> None:
        if self._query.destination:
            raise self._at(keyword).error("a query has one OUTPUT; remove this one")
        kind, names = first.upper(), [unquoted(name) for name in rest]
        if kind == "CONSOLE" and [name.upper() for name in names] in ([], ["STACK"]):
            names = [""]
        elif kind not in ("FILE", "LDB", "INDEX") or len(names) != 1 or not names[0].strip():
            raise self._at(first).error(f"this is no place for an answer; {_DESTINATIONS}")
        known = cast(Literal["CONSOLE", "FILE", "LDB", "INDEX"], kind)
        self._query.destination = syntax.Destination(known, str(names[0]), self._at(first))

    def disjunction(self, *parts: Any) -> Operation:
        return Operation(str(parts[1]), parts[::2], self._at(parts[1]))

    conjunction = concatenation = disjunction

    def bracketed(self, first: Expression, *others: Expression) -> Expression:
        return Operation("&", (first, *others), first.at) if others else first

    def infix(self, left: Expression, operator: Token, right: Expression) -> Operation:
        spelled = operator.translate(_NOT)
        return Operation(_SPELLINGS.get(spelled, spelled), (left, right), self._at(operator))

    def prefix(self, operator: Token, operand: Expression) -> Expression:
        if operator == "-" and isinstance(operand, syntax.Constant) and operand.text[:1].isdigit():
            return syntax.Constant(f"-{operand.text}", self._at(operator))
        return Operation(operator.translate(_NOT), (operand,), self._at(operator))

    def call(self, function: Token, *arguments: Expression | None) -> syntax.Call:
        return syntax.Call(function[:-1].strip().lower(), arguments, self._at(function))

    def string(self, token: Token) -> syntax.Constant:
        return syntax.Constant(str(unquoted(token)), self._at(token))

    number = string

    def variable(self, token: Token) -> syntax.Variable:
        return read_variable(token, self._at(token))

    def aggregate(self, token: Token) -> syntax.Aggregate:
        return read_aggregate(token, self._at(token))

    def words(self, token: Token) -> Expression:
        if token.lower() == "null":
            return syntax.Null(self._at(token))
        if not self._bare_constants:
            word = token.split()[0]
            raise self._at(token).error(f'write "{word}" for a constant, or _{word} for a variable')
        return syntax.Constant(str(token), self._at(token))


def _filled(node: Node, tail: list[Any]) -> Node:
    node.children = [item for item in tail if isinstance(item, Node)]
    fill(node, [item for item in tail if not isinstance(item, Node)])
    return node


def fill(node: Node, marks: list[Mark]) -> None:
    """Give a node its constant or variable, its operators, and the value after `i.` or `u.`."""
    for mark in marks:
        if isinstance(mark, Token):
            _set_operator(node, mark[0].lower())
        elif node.change in ("i", "u") and node.new is None:
            node.new = mark
        elif node.term is None:
            node.term = mark
        else:
            raise mark.at.error(
                f"{node.name} has a constant or a variable already; test it further in a condition"
            )


def _set_operator(node: Node, letter: str) -> None:
    if letter == "p":
        node.printed = True
    elif node.change:
        raise node.at.error(f"{node.name} can take only one of i. d. and u.")
    else:
        node.change = cast(syntax.Change, letter)
