"""Refuses a query that is empty, or too large for the stages that walk it recursively."""

from lexnet.lql2cypher.limits import MAX_NESTING, MAX_NODES
from lexnet.lql2cypher.notation.source import Source
from lexnet.lql2cypher.syntax import Expression, Node, Query, operands


def check_size(query: Query, source: Source) -> None:
    if not query.trees:
        raise source.spot(0).error("the query has no tree; start with one like entry(.hdw: _word)")
    level: list[Node | Expression] = [
        *(tree.root for tree in query.trees),
        *query.conditions,
        *(key.expression for key in query.order),
    ]
    for _ in range(MAX_NESTING):
        level = [inner for item in level for inner in _inside(item)]
    if level:
        raise level[0].at.error(
            f"this is nested deeper than the limit of {MAX_NESTING} levels; write it more simply"
        )
    nodes = [node for tree in query.trees for node in tree.root.walk()]
    if len(nodes) > MAX_NODES:
        raise nodes[MAX_NODES].at.error(
            f"the query is over the limit of {MAX_NODES} nodes; split it into several"
        )


def _inside(item: Node | Expression) -> list[Node | Expression]:
    if isinstance(item, Node):
        return [*item.children, *filter(None, (item.term, item.new))]
    return list(operands(item))
