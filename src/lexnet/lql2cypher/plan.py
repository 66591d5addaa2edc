"""A query that has been checked against its dictionaries' designs."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from lexnet.ldb.languages import UNDETERMINED
from lexnet.lql2cypher.locating import Routes, shapes_of
from lexnet.lql2cypher.shapes import Catalog, Ldb, Shape
from lexnet.lql2cypher.syntax import (
    Aggregate,
    Constant,
    Expression,
    Node,
    Query,
    QueryTree,
    Variable,
    variables,
)


class Scope(NamedTuple):
    """The node under which an aggregate ranges."""

    node: Node
    skipped: str | None = None
    """Not that node, but a level that its `..` skips: the one so named, or "" for the last."""


class Column(NamedTuple):
    """One value of each row: that of a node, or an aggregate."""

    key: str
    source: Node | Aggregate
    printed: bool = False


@dataclass(eq=False)
class Plan:
    query: Query
    catalog: Catalog
    ldbs: dict[QueryTree, Ldb] = field(default_factory=dict)
    """Each tree's dictionary, but for those that the query creates."""
    routes: Routes = field(default_factory=dict)
    """Its keys are the nodes that are matched, in the order of the query."""
    parents: dict[Node, Node] = field(default_factory=dict)
    trees: dict[Node, QueryTree] = field(default_factory=dict)
    homes: dict[str, list[Node]] = field(default_factory=dict)
    """The matched nodes on which each variable stands."""
    given: dict[str, str] = field(default_factory=dict)
    """The caller's values for variables that stand on no node."""
    conditions: list[Expression] = field(default_factory=list)
    used: list[Expression] = field(default_factory=list)
    """All that uses variables, as opposed to binding them."""
    required: set[Node] = field(default_factory=set)
    scopes: dict[Aggregate, Scope | None] = field(default_factory=dict)
    """Every aggregate; None is the whole answer."""
    columns: list[Column] = field(default_factory=list)
    changes: list[Node] = field(default_factory=list)
    """The nodes with `i.`, `d.` or `u.`."""

    @property
    def matched_trees(self) -> list[QueryTree]:
        return [tree for tree in self.query.trees if tree.root in self.routes]

    @property
    def targets(self) -> list[Node]:
        """The matched nodes that the changes start from."""
        return list(dict.fromkeys(filter(None, map(self.target_of, self.changes))))

    def shapes(self, node: Node) -> list[Shape]:
        return shapes_of(self.routes[node])

    def is_terminal(self, node: Node) -> bool:
        return self.shapes(node)[0].terminal

    def ldb_of(self, node: Node) -> Ldb:
        return self.ldbs[self.trees[node]]

    def language_of(self, node: Node) -> str:
        """The language of a node's text: the dictionary's target language under `xlat`."""
        ldb = self.ldb_of(node)
        is_translation = all("xlat" in shape.path for shape in self.shapes(node))
        return (ldb.target_lang or UNDETERMINED) if is_translation else ldb.lang

    def constant(self, expression: Expression) -> str | None:
        """The text of a constant, or of a variable for which one was given."""
        if isinstance(expression, Variable):
            return self.given.get(expression.name)
        return expression.text if isinstance(expression, Constant) else None

    def variables_in(self, expression: Expression) -> set[str]:
        """Those that matching must bind before the expression has a value."""
        return {variable.name for variable in variables(expression)} - set(self.given)

    def lineage(self, node: Node) -> list[Node]:
        """The node and its ancestors, the nearest first."""
        nodes = [node]
        while nodes[-1] in self.parents:
            nodes.append(self.parents[nodes[-1]])
        return nodes

    def with_ancestors(self, nodes: Iterable[Node]) -> set[Node]:
        return {ancestor for node in nodes for ancestor in self.lineage(node)}

    def target_of(self, change: Node) -> Node | None:
        """The matched node that a change starts from; None for a new entry."""
        sets_whole_attribute = change.change == "u" and change.term is None
        return self.parents.get(change) if change.change == "i" or sets_whole_attribute else change


def new_values(change: Node) -> dict[Node, Expression]:
    """The value that a change gives to each terminal."""
    if change.change == "i":
        given = {node: node.new or node.term for node in change.walk()}
        return {node: value for node, value in given.items() if value}
    return {change: change.new} if change.new else {}
