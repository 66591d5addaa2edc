"""Checks a query against the designs, and settles what each of its parts means."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from difflib import get_close_matches

from lexnet.ldb.errors import InputError, LexnetError
from lexnet.lql2cypher import syntax
from lexnet.lql2cypher.changes import check_changes
from lexnet.lql2cypher.columns import columns_of, scope_of
from lexnet.lql2cypher.locating import locate
from lexnet.lql2cypher.plan import Plan, new_values
from lexnet.lql2cypher.shapes import Catalog, Ldb
from lexnet.lql2cypher.syntax import Expression, Node, Query, QueryTree, Variable

Values = Mapping[str, str | Sequence[str]]
"""What stands in for variables, by their names: one text, or any of several."""


def check(query: Query, catalog: Catalog, dictionary: str | None, values: Values) -> Plan:
    """`dictionary` is the one for trees that name none."""
    plan = Plan(query, catalog)
    for tree in query.trees:
        _place_tree(plan, tree, tree.dictionary or dictionary)
    plan.changes = check_changes(plan)
    _house_variables(plan)
    plan.conditions = [part for condition in query.conditions for part in _conjuncts(condition)]
    _give(plan, values)
    plan.used = list(_expressions(plan))
    for variable in _all_variables(plan.used):
        _check_bound(plan, variable)
    plan.scopes = {found: scope_of(plan, found) for found in syntax.aggregates(*plan.used)}
    plan.required = plan.with_ancestors(_constrained(plan))
    plan.columns = columns_of(plan)
    return plan


def _place_tree(plan: Plan, tree: QueryTree, name: str | None) -> None:
    for node in tree.root.walk():
        plan.trees[node] = tree
        plan.parents.update(dict.fromkeys(node.children, node))
    inserts = tree.root.change == "i"
    loaded = (ldb.name.casefold() for ldb in plan.catalog.dictionaries())
    if inserts and name and name.casefold() not in loaded:
        return
    try:
        ldb = plan.ldbs[tree] = plan.catalog.dictionary(name, lambda ldb: _fits(plan, tree, ldb))
    except LexnetError as error:
        raise tree.at.error(error.message, type(error)) from None
    if not inserts:
        plan.routes.update(locate(tree.root, ldb))


def _fits(plan: Plan, tree: QueryTree, ldb: Ldb) -> bool:
    """A change goes to no dictionary by guess; and with only one, its own error says more."""
    if len(plan.catalog.dictionaries()) == 1 or any(node.change for node in tree.root.walk()):
        return True
    try:
        locate(tree.root, ldb)
    except InputError:
        return False
    return True


def _house_variables(plan: Plan) -> None:
    for node in plan.routes:
        if node.variable:
            homes = plan.homes.setdefault(node.variable.name, [])
            if homes and _kind(plan, homes[0]) != _kind(plan, node):
                raise node.variable.at.error(
                    f"_{node.variable.name} stands on {homes[0].name} and on {node.name}, which "
                    "cannot be equal; an inner node equals only one of its own name"
                )
            homes.append(node)
        elif node.term and not isinstance(node.term, syntax.Constant):
            raise node.term.at.error(
                f"{node.name} takes a constant or a variable; give it a variable, "
                "and test that in a condition"
            )


def _kind(plan: Plan, node: Node) -> str | None:
    return None if plan.is_terminal(node) else plan.shapes(node)[0].name


def _conjuncts(condition: Expression) -> Iterator[Expression]:
    if isinstance(condition, syntax.Operation) and condition.operator == "&":
        for operand in condition.operands:
            yield from _conjuncts(operand)
    else:
        yield condition


def _give(plan: Plan, values: Values) -> None:
    """A value for a variable on a node is one more condition; any other is a constant."""
    mentioned = {variable.name for variable in _all_variables(list(_expressions(plan)))}
    for name, value in values.items():
        if name in plan.homes:
            home = plan.homes[name][0]
            if not plan.is_terminal(home):
                raise home.at.error(f"{home.name} holds no text, so _{name} can take no value")
            plan.conditions.append(syntax.Given(Variable(name, home.at), home.at))
        elif name not in mentioned:
            remedy = _variables_remedy(name, [*plan.homes, *mentioned])
            raise InputError(f"a value was given for _{name}, which the query lacks; {remedy}")
        elif isinstance(value, str):
            plan.given[name] = value
        else:
            raise InputError(f"_{name} stands on no node, so it takes one value and not a list")


def _expressions(plan: Plan) -> Iterator[Expression]:
    query = plan.query
    yield from (node.term for node in plan.routes if isinstance(node.term, syntax.Aggregate))
    yield from plan.conditions
    yield from (value for change in plan.changes for value in new_values(change).values())
    yield from (key.expression for key in query.order)
    if query.template:
        yield from (part for part in query.template.parts if not isinstance(part, str))


def _all_variables(expressions: list[Expression]) -> list[Variable]:
    aggregated = [aggregate.variable for aggregate in syntax.aggregates(*expressions)]
    return [*syntax.variables(*expressions), *aggregated]


def _check_bound(plan: Plan, variable: Variable) -> None:
    if variable.name not in plan.homes and variable.name not in plan.given:
        remedy = _variables_remedy(variable.name, list(plan.homes))
        raise variable.at.error(f"_{variable.name} is unbound: it stands on no node; {remedy}")


def _variables_remedy(name: str, known: list[str]) -> str:
    if close := get_close_matches(name, known, n=1):
        return f"did you mean _{close[0]}?"
    return f"put it on an attribute, as in .hdw: _{name}"


def _constrained(plan: Plan) -> Iterator[Node]:
    """The nodes that make their branches required."""
    uses = Counter({name: len(homes) for name, homes in plan.homes.items()})
    written = [value for change in plan.changes for value in new_values(change).values()]
    uses.update(variable.name for variable in syntax.variables(*written))
    uses.update(variable.name for test in plan.conditions for variable in _tested(test))
    for node in plan.routes:
        is_tied = node.variable is not None and uses[node.variable.name] > 1
        if is_tied or isinstance(node.term, syntax.Constant) or node not in plan.parents:
            yield node


def _tested(condition: Expression) -> Iterator[Variable]:
    if isinstance(condition, Variable):
        yield condition
    elif not isinstance(syntax.tested_for_null(condition), Variable):
        for operand in syntax.operands(condition):
            yield from _tested(operand)
