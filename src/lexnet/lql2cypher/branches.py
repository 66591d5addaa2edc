"""A query tree as the paths to match, with every `..` spelled out."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from lexnet.lql2cypher.limits import MAX_WAYS
from lexnet.lql2cypher.plan import Plan
from lexnet.lql2cypher.shapes import Shape
from lexnet.lql2cypher.syntax import Node


class Step(NamedTuple):
    shape: Shape
    node: Node
    """The query node at this level, or the one whose `..` skips it."""


@dataclass(eq=False)
class Way:
    """Levels that are matched as a whole, and the branches that start at the last."""

    steps: list[Step]
    branches: list["Branch"]


@dataclass(eq=False)
class Branch:
    """A path of query nodes up to one that is marked or forks. It may take several ways."""

    end: Node
    ways: list[Way]


class Branching:
    def __init__(self, plan: Plan, needed: Collection[Node]) -> None:
        self._plan = plan
        self._marked = {*needed, *(node for node in plan.routes if node.term)}
        self._meant = plan.with_ancestors(self._marked)
        self._extra_ways = 0

    def under(self, node: Node, shape: Shape) -> list[Branch]:
        """The branches under a node. Those with nothing marked in them do not affect a match."""
        return [self._branch(child, shape) for child in node.children if child in self._meant]

    def _branch(self, first: Node, above: Shape) -> Branch:
        path = [first]
        while path[-1] not in self._marked and len(below := self._meant_children(path[-1])) == 1:
            path += below
        ways: list[Way] = []
        for steps in self._spellings(path, above):
            self._extra_ways += bool(ways)
            if self._extra_ways > MAX_WAYS:
                raise first.at.error(
                    f"the query's .. stand for over {MAX_WAYS} ways; name some of the levels"
                )
            ways.append(Way(steps, self.under(path[-1], steps[-1].shape)))
        return Branch(path[-1], ways)

    def _meant_children(self, node: Node) -> list[Node]:
        return [child for child in node.children if child in self._meant]

    def _spellings(self, path: list[Node], above: Shape) -> Iterator[list[Step]]:
        node, *rest = path
        for route in self._plan.routes[node][above]:
            steps = [Step(shape, node) for shape in route]
            for further in self._spellings(rest, route[-1]) if rest else [[]]:
                yield steps + further
