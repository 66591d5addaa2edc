"""Checks the nodes that have `i.`, `d.` or `u.`."""

from collections.abc import Iterator

from lexnet.ldb.design import NodePath
from lexnet.ldb.standard import SENSE_PATH
from lexnet.lql2cypher.plan import Plan
from lexnet.lql2cypher.syntax import Node

_NOT_IN_ENTRIES = "a sense's id and features are no part of its entry, so LQL cannot change them"


def check_changes(plan: Plan) -> list[Node]:
    """The changes, in the order of the query."""
    changes = [change for tree in plan.query.trees for change in _changes(tree.root)]
    for change in changes:
        if change.change == "i":
            _check_insert(plan, change)
        else:
            _check_in_place(plan, change)
    destination = plan.query.destination
    if changes and destination and destination.kind != "CONSOLE":
        raise destination.at.error(
            f"a program that changes entries cannot also have OUTPUT({destination.kind}); "
            "run the two apart"
        )
    return changes


def _changes(node: Node) -> Iterator[Node]:
    if node.change:
        yield node
    if node.change != "i":
        for child in node.children:
            yield from _changes(child)


def _check_in_place(plan: Plan, node: Node) -> None:
    shapes = plan.shapes(node)
    if any(shape.virtual for shape in shapes):
        raise node.at.error(_NOT_IN_ENTRIES)
    if node.change == "d" and any(shape.path == ("hdw",) for shape in shapes):
        raise node.at.error("an entry needs its hdw; to delete the entry, put d. on entry")
    if node.change == "u" and not plan.is_terminal(node):
        raise node.at.error(f"{node.name} holds no text; put u. on one of its attributes")
    if node.change == "u" and node.new is None:
        raise node.at.error('u. needs the new value after it, as in u. "text"')
    if node.change == "u" and node.deep and node.term is None:
        raise node.at.error(f"after .., say which {node.name} to set: ..{node.name}: _old u. NEW")


def _check_insert(plan: Plan, node: Node) -> None:
    if node not in plan.parents:
        if [child.name for child in node.children].count("hdw") != 1:
            raise node.at.error("a new entry needs one headword; give it .hdw")
        for child in node.children:
            _check_inserted(child, ())
        return
    for shape in plan.shapes(plan.parents[node]):
        if shape.virtual:
            raise node.at.error(_NOT_IN_ENTRIES)
        _check_inserted(node, shape.path)


def _check_inserted(node: Node, above: NodePath) -> None:
    value = node.new or node.term
    if above == SENSE_PATH and node.name in ("id", "feature"):
        raise node.at.error(_NOT_IN_ENTRIES)
    if node.deep:
        raise node.at.error(f"an insert must name every level; write the path to {node.name}")
    if node.printed or node.change in ("d", "u"):
        raise node.at.error("what is being inserted cannot be printed, deleted or set as well")
    if node.children and value:
        raise value.at.error(f"{node.name} has attributes under it, so it takes no value itself")
    if node.new and node.term:
        raise node.term.at.error("i. takes one value; to replace a value, use u.")
    for child in node.children:
        _check_inserted(child, (*above, node.name))
