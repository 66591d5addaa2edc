"""Aggregates: each is worked out over a group of matches, which then go on as before."""

from lexnet.lql2cypher.bindings import Bindings, Slot
from lexnet.lql2cypher.plan import Plan, Scope
from lexnet.lql2cypher.rexx.values import Converter, parsed_number, rounded, without_point
from lexnet.lql2cypher.script import mentioned
from lexnet.lql2cypher.syntax import Aggregate


def aggregating(plan: Plan, bindings: Bindings, scope: Scope | None, later: str) -> str:
    """The clauses for all aggregates of one scope. They keep what the `later` clauses use."""
    group = [aggregate for aggregate, its in plan.scopes.items() if its == scope]
    used = mentioned(later)
    carried = [name for name in bindings.declared if name in used]
    settled = _settled_nodes(plan, scope)
    keys = [name for name in carried if bindings.declared[name] in settled]
    keys = list(dict.fromkeys([*([bindings.of_scope(scope)] if scope else []), *keys]))
    others = [name for name in carried if name not in keys]
    items, results = [], []
    for aggregate in group:
        gathering, result = _parts(plan, bindings, aggregate)
        items += gathering
        results += result
    if others:
        items.append(f"collect(DISTINCT [{', '.join(others)}]) AS matches")
    clauses = [f"WITH {', '.join([*keys, *items])}"]
    if results:
        clauses.append(f"WITH *, {', '.join(results)}")
    if others:
        unpacked = (f"match[{number}] AS {name}" for number, name in enumerate(others))
        kept = [*keys, *(bindings.aggregates[aggregate] for aggregate in group), *unpacked]
        clauses += ["UNWIND matches AS match", f"WITH {', '.join(kept)}"]
    return "\n".join(clauses)


def _settled_nodes(plan: Plan, scope: Scope | None) -> list[object]:
    """The query nodes that map to the same data node throughout a group."""
    if scope is None:
        return []
    return list(plan.lineage(scope.node)[0 if scope.skipped is None else 1 :])


def _parts(plan: Plan, bindings: Bindings, aggregate: Aggregate) -> tuple[list[str], list[str]]:
    """What the grouping clause gathers, and how the result follows from that."""
    name = bindings.aggregates[aggregate]
    home = plan.homes[aggregate.variable.name][0]
    if aggregate.function == "cnt":
        return [f"count(DISTINCT {bindings.identity(home)}) AS {name}"], []
    text = bindings.slots[home, Slot.VALUE]
    number = parsed_number(text)
    convert = Converter(bindings.names)
    if aggregate.function in ("min", "max"):
        extreme = aggregate.function
        as_number = convert.let(f"{extreme}({number})", without_point)
        as_text = f"{extreme}(CASE WHEN {number} IS NULL THEN {text} END)"
        # As in ORDER, numbers come before text.
        choices = (as_number, as_text) if extreme == "min" else (as_text, as_number)
        return [f"coalesce({', '.join(choices)}) AS {name}"], []
    # A node counts once, however many matches it is in; two nodes of one value count twice.
    found = bindings.names.fresh("numbers")
    node_and_number = (
        f"CASE WHEN {number} IS NOT NULL THEN [{bindings.identity(home)}, {number}] END"
    )
    total = f"reduce(total = 0.0, each IN {found} | total + each[1])"
    result = total if aggregate.function == "sum" else f"{total} / toFloat(size({found}))"
    exact = convert.let(convert.let(result, rounded), without_point)
    return [f"collect(DISTINCT {node_and_number}) AS {found}"], [f"{exact} AS {name}"]
