"""What the Cypher written so far calls each part of the query."""

from collections import defaultdict
from collections.abc import Iterable
from enum import Enum

from lexnet.lql2cypher import syntax
from lexnet.lql2cypher.plan import Plan, Scope
from lexnet.lql2cypher.script import Names
from lexnet.lql2cypher.syntax import Aggregate, Node


class Slot(Enum):
    """What can be asked of the data node that a query node maps to."""

    VALUE = "value"
    """A terminal's text, or an inner node's content."""
    ELEMENT = "element"
    """The graph's node or relationship; for a terminal, that of its parent."""
    INDEX = "index"
    """A terminal's place among its parent's values of that name."""


Need = Slot | str
"""A slot, or the name of a level that the node's `..` skips ("" for the last)."""


class Bindings:
    def __init__(self, plan: Plan, traced: Iterable[Node]) -> None:
        self._plan = plan
        self.names = Names()
        self.variables: dict[str, str] = {}
        self.aggregates: dict[Aggregate, str] = {}
        self.slots: dict[tuple[Node, Need], str] = {}
        self.declared: dict[str, Node | None] = {}
        """Each Cypher variable, with the query node whose data node settles its value."""
        self.needs = _needs(plan, traced)

    def declare(self, wanted: str, settled_by: Node | None) -> str:
        name = self.names.fresh(wanted)
        self.declared[name] = settled_by
        return name

    def identity(self, node: Node) -> str:
        """What tells the node's data node from all others; null where there is none."""
        element = self.slots[node, Slot.ELEMENT]
        if not self._plan.is_terminal(node):
            return element
        value, index = (self.slots[node, slot] for slot in (Slot.VALUE, Slot.INDEX))
        return f"CASE WHEN {value} IS NOT NULL THEN [{element}, {index}] END"

    def of_scope(self, scope: Scope) -> str:
        return self.slots[scope.node, Slot.ELEMENT if scope.skipped is None else scope.skipped]


def _needs(plan: Plan, traced: Iterable[Node]) -> dict[Node, list[Need]]:
    """The slots that anything uses. A branch with none is a mere test."""
    compared = _compared_variables(plan)
    needs: dict[Node, list[Need]] = defaultdict(list)
    for node in {*traced, *(node for node in plan.routes if node.variable or node.printed)}:
        if plan.is_terminal(node):
            needs[node] += Slot
        else:
            is_compared = node.variable is not None and node.variable.name in compared
            needs[node] += [Slot.ELEMENT, Slot.VALUE] if is_compared else [Slot.ELEMENT]
    for scope in filter(None, plan.scopes.values()):
        needs[scope.node].append(Slot.ELEMENT if scope.skipped is None else scope.skipped)
    return {node: list(dict.fromkeys(wanted)) for node, wanted in needs.items()}


def _compared_variables(plan: Plan) -> set[str]:
    """Those whose content is needed, if they stand on inner nodes."""
    compared = {name for name, homes in plan.homes.items() if len(homes) > 1}
    for part in syntax.within(*plan.used):
        match part:
            case syntax.Operation(_, (syntax.Variable(first), syntax.Variable(second))):
                compared |= {first, second}
    return compared
