"""A sense's id is an address, and changes when entries are edited in place."""

from collections.abc import Iterable, Mapping

from lexnet.ldb.standard import SENSE_PATH
from lexnet.ldb.tree import Tree, children, senses, text_of


def senses_by_id(entries: Iterable[Tree]) -> dict[str, Tree]:
    return {str(sense_id): sense for entry in entries for sense_id, sense in senses(entry)}


def moves_of(before: Mapping[str, Tree], entries: Iterable[Tree]) -> dict[str, str | None]:
    """For each earlier id, the one that the very same sense has now; None if it is gone."""
    present = {id(sense): sense_id for sense_id, sense in senses_by_id(entries).items()}
    return {old: present.get(id(sense)) for old, sense in before.items()}


def follow_moves(node: Tree, moves: Mapping[str, str | None]) -> None:
    """Correct the references that a node holds.

    A translation's `senseno` names a sense of another dictionary, and so stays.
    """
    for name in ("syn", "rel"):
        for pointer in children(node, name):
            stated = text_of(pointer, "senseno")
            if stated in moves:
                pointer["senseno"] = moves[stated]
                if moves[stated] is None:
                    del pointer["senseno"]
    for name in SENSE_PATH:
        for child in children(node, name):
            follow_moves(child, moves)
