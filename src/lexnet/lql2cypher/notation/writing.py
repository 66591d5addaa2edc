"""A query as text, in either notation."""

import re
from collections.abc import Iterable, Iterator

from lexnet.lql2cypher import syntax
from lexnet.lql2cypher.notation.source import quoted, written_name
from lexnet.lql2cypher.syntax import Expression, Node, Query

_LEVELS = ("|", "&", "¬", " ".join(syntax.COMPARISONS), "||", "+ -", "* / % //", "**")
_BINDING = {operator: level for level, names in enumerate(_LEVELS) for operator in names.split()}
_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_BARE = re.compile(r"[^\W_]+([ -][^\W_]+)*")
_DIRECTIVES = {"entry": "", "binding": " %repeat all", "box": "\n%box"}
_WIDTH = 80


def as_linear(query: Query) -> str:
    lines = []
    for tree in query.trees:
        prefix = f"{written_name(tree.dictionary)}:" if tree.dictionary else ""
        lines.append(prefix + "entry" + _linear_tail(tree.root, 1, is_root=True))
    if query.conditions:
        lines.append(f"CONDITION({'; '.join(map(written, query.conditions))})")
    if query.template:
        lines.append(_format(query.template))
    return "\n".join([*lines, *_clauses(query)])


def as_drawn(query: Query) -> str:
    blocks = []
    for tree in query.trees:
        header = [f"+-{written_name(tree.dictionary)}-+"] if tree.dictionary else []
        blocks.append([*header, *_drawn(tree.root)])
    if query.conditions:
        blocks.append(["CONDITIONS", *(f"  {written(test)}" for test in query.conditions)])
    if query.template and query.template.style == "box":
        blocks.append(["OUTPUT", *(f"  {line}" for line in query.template.text.split("\n"))])
    elif query.template:
        blocks.append([_format(query.template)])
    blocks.append(list(_clauses(query)))
    return "\n\n".join("\n".join(block) for block in blocks if block)


def branches(label: str, children: Iterable[list[str]]) -> list[str]:
    """The lines of a node in the tree form, given those of its children."""
    lines, below = [label], list(children)
    for number, (first, *rest) in enumerate(below, 1):
        stem = "  " if number == len(below) else "| "
        lines += [f"+-{first}", *(stem + line for line in rest)]
    return lines


def written(expression: Expression) -> str:
    match expression:
        case syntax.Constant(text):
            return text if _NUMBER.fullmatch(text) else quoted(text)
        case syntax.Variable(name):
            return f"_{name}"
        case syntax.Aggregate(function, scope, variable):
            middle = f"{written_name(scope)}." if scope else ""
            return f"{function}.{middle}{written(variable)}"
        case syntax.Call(function, arguments):
            return f"{function}({', '.join(written(a) if a else '' for a in arguments)})"
        case syntax.Operation(operator, (only,)):
            return operator + _operand(only, len(_LEVELS))
        case syntax.Operation(operator, operands):
            return f" {operator} ".join(_operand(part, _BINDING[operator]) for part in operands)
    return "null"


def _operand(expression: Expression, outer: int) -> str:
    is_looser = isinstance(expression, syntax.Operation) and _BINDING[expression.operator] <= outer
    return f"({written(expression)})" if is_looser else written(expression)


def _marks(node: Node, bare: bool) -> list[str]:
    def value(expression: Expression) -> str:
        if bare and isinstance(expression, syntax.Constant) and _BARE.fullmatch(expression.text):
            return expression.text
        return _operand(expression, _BINDING["="])

    marks = ["p."] if node.printed else []
    marks += [value(node.term)] if node.term else []
    marks += [f"{node.change}."] if node.change else []
    return marks + ([value(node.new)] if node.new else [])


def _linear_tail(node: Node, depth: int, is_root: bool = False) -> str:
    marks = _marks(node, bare=False)
    filling = f": {' '.join(marks)}" if marks else ""
    if not node.children:
        return filling
    if len(node.children) == 1 and not marks and not is_root:
        return _linear(node.children[0], depth)
    children = [_linear(child, depth + 1) for child in node.children]
    one_line = "; ".join(children)
    if len(one_line) + 2 * depth < _WIDTH - 20 and "\n" not in one_line:
        return f"{filling}({one_line})"
    indent = "\n" + "  " * depth
    return f"{filling}({indent}{f';{indent}'.join(children)})"


def _linear(node: Node, depth: int) -> str:
    return (".." if node.deep else ".") + written_name(node.name) + _linear_tail(node, depth)


def _drawn(node: Node) -> list[str]:
    name = (".." if node.deep else "") + written_name(node.name)
    return branches(" ".join([name, *_marks(node, bare=True)]), map(_drawn, node.children))


def _format(template: syntax.Template) -> str:
    text = template.text
    if template.style == "box":
        text = "\n" + re.sub(r'\\.|"[^"\\\n]*"|([()])', _escaped_bracket, text)
    return f"FORMAT({text}{_DIRECTIVES[template.style]})"


def _escaped_bracket(found: re.Match[str]) -> str:
    return f"\\{found[1]}" if found[1] else found[0]


def _clauses(query: Query) -> Iterator[str]:
    if query.order:
        keys = (written(key.expression) + " desc" * key.descending for key in query.order)
        yield f"ORDER({', '.join(keys)})"
    if query.limit is not None:
        yield f"LIMIT({query.limit})"
    if place := query.destination:
        name = quoted(place.name) if place.kind == "FILE" else written_name(place.name)
        yield f"OUTPUT({place.kind} {name})" if place.name else "OUTPUT(CONSOLE)"
