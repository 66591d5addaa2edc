"""What a row of the answer holds, and what its aggregates range over."""

from collections.abc import Iterator

from lexnet.lql2cypher.plan import Column, Plan, Scope
from lexnet.lql2cypher.syntax import Aggregate, Node, variables


def columns_of(plan: Plan) -> list[Column]:
    """Variables and printed nodes in the order of the query, then aggregates."""
    aggregated = {aggregate.variable.name for aggregate in plan.scopes}
    hidden = aggregated - {variable.name for variable in variables(*plan.used)}
    columns = list(_node_columns(plan, hidden))
    columns += [Column(_aggregate_key(plan, found), found) for found in plan.scopes]
    if columns or plan.changes:
        return columns
    # A query that asks for nothing asks for the entries.
    return [Column("entry", plan.matched_trees[0].root, printed=True)]


def scope_of(plan: Plan, aggregate: Aggregate) -> Scope | None:
    name = aggregate.variable.name
    if name not in plan.homes:
        raise aggregate.at.error(f"_{name} stands on no node, so there is nothing to range over")
    home = plan.homes[name][0]
    if aggregate.function != "cnt" and not plan.is_terminal(home):
        raise aggregate.at.error(f"{home.name} holds no text, so only cnt. applies to _{name}")
    if aggregate.scope is None:
        if home.deep:
            return Scope(home, "")
        return Scope(plan.parents[home]) if home in plan.parents else None
    if aggregate.scope == "all":
        return None
    levels = list(_levels_above(plan, home))
    for level, scope in levels:
        if level.lower() == aggregate.scope.lower():
            return scope
    names = ", ".join(dict.fromkeys([*(level for level, _ in levels), "all"]))
    raise aggregate.at.error(f"{aggregate.scope} is not above _{name}; name one of: {names}")


def _levels_above(plan: Plan, home: Node) -> Iterator[tuple[str, Scope]]:
    for node in plan.lineage(home)[:-1]:
        for routes in plan.routes[node].values():
            skipped = (shape.name for route in routes for shape in route[-2::-1])
            yield from ((name, Scope(node, name)) for name in skipped)
        yield plan.parents[node].name, Scope(plan.parents[node])


def _node_columns(plan: Plan, hidden: set[str]) -> Iterator[Column]:
    taken = set(plan.homes)
    for node in plan.routes:
        name = node.variable.name if node.variable else None
        if name and name not in hidden and plan.homes[name][0] is node:
            yield Column(name, node)
        if node.printed and not isinstance(node.term, Aggregate):
            key, number = node.name, 1
            while key in taken and key != name:
                number += 1
                key = f"{node.name}{number}"
            taken.add(key)
            yield Column(key, node, printed=True)


def _aggregate_key(plan: Plan, aggregate: Aggregate) -> str:
    """`cnt.x`, with the scope between the two only where that tells two aggregates apart."""
    function, variable = aggregate.function, aggregate.variable
    alike = [a for a in plan.scopes if (a.function, a.variable) == (function, variable)]
    scope = f"{aggregate.scope}." if aggregate.scope and len(alike) > 1 else ""
    return f"{function}.{scope}{variable.name}"
