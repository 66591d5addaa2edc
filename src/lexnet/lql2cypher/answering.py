"""The statement's ending: distinct rows in order, for a person or for lexnet."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from lexnet.ldb.spelling import clean
from lexnet.lql2cypher.bindings import Slot
from lexnet.lql2cypher.checking import Values
from lexnet.lql2cypher.generating import Generator
from lexnet.lql2cypher.plan import Column, Plan, new_values
from lexnet.lql2cypher.rexx.values import Kind, parsed_number
from lexnet.lql2cypher.script import mentioned
from lexnet.lql2cypher.shapes import Storage
from lexnet.lql2cypher.syntax import Aggregate, Given, Node, SortKey, Spot

_ROWS_A_RECORD = 1000
_KEYWORDS = frozenset(
    ["null", "true", "false", "not", "case", "distinct", "all", "nan", "inf", "infinity"]
)
_FOLDED = (
    'CASE WHEN {0} =~ "[ -~]*" THEN toLower({0}) ELSE reduce(s = "", '
    'c IN split(normalize(toLower({0}), NFD), "") | '
    's + CASE WHEN c =~ "\\\\p{{Mn}}" THEN "" ELSE c END) END'
)
# A record costs the driver far more than a row within one. The store's state is read last, so
# that it tells whether a dictionary was replaced while the rest was read.
_IN_RECORDS = f"""WITH collect([{{}}]) AS rows
MATCH (store:Lexnet {{{{id: "store"}}}})
UNWIND range(0, size(rows), {_ROWS_A_RECORD}) AS first
RETURN rows[first..first + {_ROWS_A_RECORD}] AS rows,
  store.swaps AS swaps, store.swapping AS swapping"""


class Trace(NamedTuple):
    """The data node that a query node maps to."""

    headword: str
    element: str | None
    """The id of the graph's element: for a terminal, its parent's."""
    text: str | None = None


@dataclass(frozen=True)
class Statement:
    cypher: str
    _parameters: dict[str, Any]
    patterns: dict[str, Spot]
    """The regular expressions in it."""

    def parameters(self, values: Values) -> dict[str, Any]:
        """Its parameters, with the caller's values for the variables on nodes."""

        def texts(given: Given) -> list[str]:
            value = values[given.variable.name]
            return [clean(text) for text in ([value] if isinstance(value, str) else value)]

        return {
            name: texts(value) if isinstance(value, Given) else value
            for name, value in self._parameters.items()
        }


def for_people(plan: Plan) -> Statement:
    """A statement whose result is the table of bindings."""
    generator = Generator(plan, plan.targets)
    fresh = generator.bindings.names.fresh
    keys = {fresh(_plain(column.key)): column.key for column in plan.columns}
    items = {name: _shown(generator, c) for name, c in zip(keys, plan.columns, strict=True)}
    for target in plan.targets:
        slot = Slot.VALUE if plan.is_terminal(target) else Slot.ELEMENT
        items[fresh("changed")] = generator.bindings.slots[target, slot]
    if not items:
        items = {"hdw": generator.expressions.text(new_values(plan.changes[0]).popitem()[1])}
    returned = f"RETURN DISTINCT {', '.join(_titled(name, keys.get(name, name)) for name in items)}"
    return _finished(generator, [_in_order(generator, items), returned, *_limit(generator)])


@lru_cache(maxsize=256)
def for_lexnet(plan: Plan, by_entry: bool = False, traced: tuple[Node, ...] = ()) -> Statement:
    """A statement whose records each hold many `rows`.

    A row has the plan's columns, an inner node being given as the start of a `Trace`. `by_entry`
    adds the first tree's headword. If nodes are traced or changed, the row ends with a list of its
    matches, each of them a trace for each of `traced`, followed by the changes' new values.
    """
    generator = Generator(plan, traced)
    fresh = generator.bindings.names.fresh
    items = {fresh("column"): _sent(generator, column) for column in plan.columns}
    if by_entry:
        entries = [generator.entries[tree] for tree in plan.matched_trees]
        items[fresh("headword")] = f"{entries[0]}.hdw" if entries else '""'
    row = list(items)
    distinct = f"WITH DISTINCT {', '.join(row)}"
    if traced or plan.changes:
        values = (value for change in plan.changes for value in new_values(change).values())
        match = [*(_trace(generator, n) for n in traced), *map(generator.expressions.text, values)]
        items["traces"] = f"[{', '.join(match)}]"
        distinct = f"WITH {', '.join(row)}, collect(DISTINCT traces) AS traces"
    in_records = _IN_RECORDS.format(", ".join(items))
    return _finished(
        generator, [_in_order(generator, items), distinct, *_limit(generator), in_records]
    )


def _finished(generator: Generator, ending: list[str]) -> Statement:
    cypher = generator.statement("\n".join(ending))
    parameters = generator.bindings.names.parameters_of(cypher)
    return Statement(cypher, parameters, generator.expressions.patterns)


def _plain(key: str) -> str:
    """The key as a variable's name, which no keyword or digit can start."""
    name = key.replace(".", "_")
    return name if name[:1].isalpha() and name.lower() not in _KEYWORDS else f"_{name}"


def _titled(name: str, key: str) -> str:
    """A returned variable under its key, if that is safe to write between backticks."""
    return f"{name} AS `{key}`" if name != key and re.fullmatch(r"[\w.-]+", key) else name


def _shown(generator: Generator, column: Column) -> str:
    source = column.source
    if isinstance(source, Aggregate):
        return generator.bindings.aggregates[source]
    slot = Slot.VALUE if generator.plan.is_terminal(source) else Slot.ELEMENT
    return generator.bindings.slots[source, slot]


def _sent(generator: Generator, column: Column) -> str:
    shown, source = _shown(generator, column), column.source
    if isinstance(source, Aggregate) or generator.plan.is_terminal(source):
        return shown
    if generator.plan.shapes(source)[0].storage is Storage.FEATURE:
        return f"{shown} {{name: {shown}.subject, .value, .origin}}"
    return f"CASE WHEN {shown} IS NOT NULL THEN {_trace(generator, source)} END"


def _trace(generator: Generator, node: Node) -> str:
    slots, plan = generator.bindings.slots, generator.plan
    parts = [
        f"{generator.entries[plan.trees[node]]}.hdw",
        f"elementId({slots[node, Slot.ELEMENT]})",
    ]
    return f"[{', '.join([*parts, slots[node, Slot.VALUE]] if plan.is_terminal(node) else parts)}]"


def _in_order(generator: Generator, items: dict[str, str]) -> str:
    """Rows keep their order through a later DISTINCT, which so keeps the first of each."""
    plan = generator.plan
    keys = [part for key in plan.query.order for part in _sort_keys(generator, key)]
    # Without the keys, no row is needed for the aggregates, so that an empty answer counts 0.
    is_one_row = not any(plan.scopes.values()) and mentioned(" ".join(items.values())) <= set(
        generator.bindings.aggregates.values()
    )
    keys += [] if is_one_row else generator.order()
    projection = f"WITH {', '.join(f'{cypher} AS {name}' for name, cypher in items.items())}"
    return f"{projection}\nORDER BY {', '.join(keys)}" if keys else projection


def _sort_keys(generator: Generator, key: SortKey) -> list[str]:
    """Numbers by size, then text as a dictionary has it, then nulls."""
    value, convert = generator.expressions.value(key.expression), generator.expressions.convert
    if value.constant is not None:
        raise key.expression.at.error("a constant cannot order the answer; give a variable")
    keys = [value.cypher]
    if value.kind is Kind.TEXT:
        keys = [convert.let(value.cypher, each) for each in (parsed_number, _FOLDED.format)] + keys
    direction = " DESC" if key.descending else ""
    return [f"{value.cypher} IS NULL", *(f"{each}{direction}" for each in keys)]


def _limit(generator: Generator) -> list[str]:
    limit = generator.plan.query.limit
    return [] if limit is None else [f"LIMIT {generator.bindings.names.bind(limit)}"]
