"""LQL's meaning, evaluated plainly on entry trees. It shares no code with the compiler."""

import re
from dataclasses import dataclass, field
from itertools import product

from lexnet.ldb.spelling import alphabetical
from lexnet.ldb.tree import senses, values


@dataclass(eq=False)
class Pattern:
    """A query node."""

    name: str
    deep: bool = False
    constant: str | None = None
    variable: str | None = None
    children: list = field(default_factory=list)
    parent: "Pattern | None" = None

    def walk(self):
        return [self, *(node for child in self.children for node in child.walk())]


@dataclass(frozen=True)
class Aggregate:
    function: str
    variable: str
    scope: Pattern | None
    written: str


@dataclass
class Condition:
    written: str
    holds: object
    """A function of a row, which is keyed by variable and by aggregate."""
    tested: tuple = ()
    """The variables that it tests otherwise than for null."""
    aggregate: Aggregate | None = None


@dataclass
class Question:
    trees: list
    """Pairs of a dictionary and a root."""
    tests: list = field(default_factory=list)
    aggregates: list = field(default_factory=list)
    hidden: set = field(default_factory=set)
    """Variables that are only aggregated."""
    limit: int | None = None

    def nodes(self):
        return [node for _, root in self.trees for node in root.walk()]


@dataclass(eq=False)
class Datum:
    """A data node. Two are equal only if they are the same."""

    name: str
    content: object
    children: list


def data_of(entry):
    ids = {id(sense): str(sense_id) for sense_id, sense in senses(entry)}

    def datum(name, content):
        if isinstance(content, str):
            return Datum(name, content, [])
        own = [Datum("id", ids[id(content)], [])] if id(content) in ids else []
        below = [datum(key, item) for key in content for item in values(content, key)]
        return Datum(name, content, own + below)

    return datum("entry", entry)


def number(text):
    return float(text) if re.fullmatch(r"[+-]?(\d+\.?\d*|\.\d+)", str(text)) else None


def compare(left, right):
    """REXX's comparison, as -1, 0 or 1."""
    if number(left) is not None and number(right) is not None:
        left, right = number(left), number(right)
    else:
        left, right = str(left).strip(), str(right).strip()
    return (left > right) - (left < right)


def answer(question, dictionaries):
    """`dictionaries` gives each one's entries."""
    evaluation = _Evaluation(question)
    matches = [{}]
    for name, root in question.trees:
        entries = sorted(dictionaries[name], key=lambda entry: alphabetical(entry["hdw"]))
        found = [match for entry in entries for match in evaluation.under(root, data_of(entry))]
        matches = [m for a, b in product(matches, found) if evaluation.agrees(m := a | b)]
    return evaluation.rows(matches)[: question.limit]


class _Evaluation:
    def __init__(self, question):
        self.question = question
        self.homes = {}
        for node in question.nodes():
            if node.variable:
                self.homes.setdefault(node.variable, []).append(node)
        self.tied = {name for test in question.tests for name in test.tested}
        self.tied |= {name for name, homes in self.homes.items() if len(homes) > 1}
        self.scopes = {aggregate.scope for aggregate in question.aggregates}

    def is_required(self, node):
        return any(n.constant is not None or n.variable in self.tied for n in node.walk())

    def is_marked(self, node):
        return node.constant is not None or node.variable or node in self.scopes

    def meant(self, node):
        return [child for child in node.children if any(map(self.is_marked, child.walk()))]

    def under(self, node, datum):
        """The matches of a node's branches, each of which is null if it is optional and absent."""
        branches = [
            self.along(child, datum) or ([] if self.is_required(child) else [{}])
            for child in self.meant(node)
        ]
        merged = ({k: v for part in parts for k, v in part.items()} for parts in product(*branches))
        return [{node: datum} | match for match in merged]

    def along(self, node, parent):
        """A path is matched whole, up to a node that is marked or forks."""
        found = []
        for datum in _reach(parent, node):
            if not self.is_marked(node) and len(self.meant(node)) == 1:
                found += self.along(self.meant(node)[0], datum)
            elif node.constant in (None, datum.content):
                found += self.under(node, datum)
        return found

    def agrees(self, match):
        contents = (
            [match[n].content for n in homes if n in match] for homes in self.homes.values()
        )
        return all(other == found[0] for found in contents for other in found[1:])

    def rows(self, matches):
        rows = [
            match | {name: match.get(homes[0]) for name, homes in self.homes.items()}
            for match in matches
        ]
        tests, aggregates = self.question.tests, self.question.aggregates
        rows = _passing(rows, [test for test in tests if not test.aggregate])
        for is_local in (True, False):
            stage = [a for a in aggregates if (a.scope is not None) == is_local]
            for aggregate in stage:
                _add_aggregate(rows, aggregate)
            rows = _passing(rows, [test for test in tests if test.aggregate in stage])
        shown = [name for name in self.homes if name not in self.question.hidden]
        if not shown and not rows and not any(self.scopes):
            return self._empty_totals()
        distinct = {
            (*(_identity(row[name]) for name in shown), *(row[a] for a in aggregates)): row
            for row in rows
        }
        return [
            {name: row[name] and row[name].content for name in shown}
            | {f"{a.function}.{a.variable}": row[a] for a in aggregates}
            for row in distinct.values()
        ]

    def _empty_totals(self):
        totals = {a: _FUNCTIONS[a.function]([]) for a in self.question.aggregates}
        return [{f"{a.function}.{a.variable}": total for a, total in totals.items()}]


def _reach(parent, node):
    for child in parent.children:
        if child.name == node.name:
            yield child
        if node.deep:
            yield from _reach(child, node)


def _identity(datum):
    return datum.content if datum and isinstance(datum.content, str) else datum


def _passing(rows, tests):
    return [row for row in rows if all(test.holds(row) for test in tests)]


def _add_aggregate(rows, aggregate):
    groups = {}
    for row in rows:
        groups.setdefault(row.get(aggregate.scope), set()).add(row[aggregate.variable])
    for row in rows:
        contents = [datum.content for datum in groups[row.get(aggregate.scope)] if datum]
        row[aggregate] = _FUNCTIONS[aggregate.function](contents)


def _numbers(texts):
    return [number(text) for text in texts if number(text) is not None]


def _extreme(choose):
    return lambda texts: choose(
        _numbers(texts) + [text for text in texts if number(text) is None],
        key=lambda value: (isinstance(value, str), value),
        default=None,
    )


def _mean(texts):
    numbers = _numbers(texts)
    return float(f"{sum(numbers) / len(numbers):.9g}") if numbers else None


_FUNCTIONS = {
    "cnt": len,
    "min": _extreme(min),
    "max": _extreme(max),
    "sum": lambda texts: sum(_numbers(texts)),
    "avg": _mean,
}
