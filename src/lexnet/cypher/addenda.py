"""Addenda in the graph: `(:Addendum {kind, dict, subject, ...values})-[:ON {ord}]->(:Sense)`."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import TypeAlias

from lexnet.cypher.graph import Row, Runner
from lexnet.cypher.statements import statement
from lexnet.ldb.addendum import Addendum, Anchor, find_again, fingerprint
from lexnet.ldb.errors import InputError, NotFoundError
from lexnet.ldb.tree import SenseId, values

_OWN = ("identity", "kind", "dict", "subject", "sense_dicts", "sense_ids", "fingerprints", "lost")

_Senses: TypeAlias = dict[tuple[str, str], dict[str, str]]
"""For a dictionary and a headword, the fingerprint of each sense."""


def read_addenda(
    runner: Runner, dictionary: str | None = None, kind: str | None = None
) -> list[Addendum]:
    """The addenda that concern a dictionary, including those whose senses are lost."""
    return [addendum for _, addendum in _read(runner, dictionary, kind)]


def save_addenda(runner: Runner, addenda: Iterable[Addendum]) -> None:
    """Store decisions on senses that exist, each in place of an earlier one on the same matter."""
    addenda = list(addenda)
    stamp = partial(_stamped, present=_present_senses(runner, _anchors(addenda)))
    _write(runner, [replace(a, anchors=tuple(map(stamp, a.anchors))) for a in addenda])


def delete_addenda(runner: Runner, addenda: Iterable[Addendum]) -> None:
    runner.write(statement("addenda/delete"), identities=[a.identity for a in addenda])


def reattach_addenda(
    runner: Runner,
    dictionary: str,
    brought: Iterable[Addendum] = (),
    moves: Mapping[str, str | None] | None = None,
) -> list[Addendum]:
    """Put a dictionary's addenda on its present senses, and return those whose senses are lost.

    `brought` are further addenda, from a file; stored ones on the same matter outrank them.
    After an edit, `moves` gives the new id (None if deleted) of each sense of the edited entries,
    and only addenda on those are touched. Otherwise senses are found by their fingerprints.
    """
    stored = [
        (identity, addendum)
        for identity, addendum in _read(runner, dictionary, None)
        if moves is None or any(_was_moved(a, dictionary, moves) for a in addendum.anchors)
    ]
    addenda = [*brought, *(addendum for _, addendum in stored)]
    if not addenda:
        return []
    # A sense may have moved to another headword.
    arrivals = [Anchor(dictionary, sense) for sense in (moves or {}).values() if sense]
    present = _present_senses(runner, [*_anchors(addenda), *arrivals])

    def placed(anchor: Anchor) -> Anchor:
        if moves is not None and _was_moved(anchor, dictionary, moves):
            sense = moves[anchor.sense]
        else:
            sense = find_again(anchor, present[_entry_of(anchor)])
        if sense is None:
            return anchor._replace(lost=True)
        return _stamped(Anchor(anchor.dictionary, sense), present)

    addenda = [replace(a, anchors=tuple(map(placed, a.anchors))) for a in addenda]
    runner.write(statement("addenda/delete"), identities=[identity for identity, _ in stored])
    _write(runner, addenda)
    return [addendum for addendum in addenda if addendum.lost]


def _was_moved(anchor: Anchor, dictionary: str, moves: Mapping[str, str | None]) -> bool:
    return anchor.dictionary == dictionary and anchor.sense in moves and not anchor.lost


def _anchors(addenda: list[Addendum]) -> list[Anchor]:
    return [anchor for addendum in addenda for anchor in addendum.anchors]


def _stamped(anchor: Anchor, present: _Senses) -> Anchor:
    """The anchor with the fingerprint that its sense has now."""
    found = present[_entry_of(anchor)].get(anchor.sense)
    if found is None:
        raise NotFoundError(f"{anchor.dictionary} has no sense {anchor.sense}")
    return anchor._replace(fingerprint=found, lost=False)


def _entry_of(anchor: Anchor) -> tuple[str, str]:
    sense_id = SenseId.parse(anchor.sense)
    if sense_id is None:
        raise InputError(f"{anchor.sense!r} is not a sense id such as car.n.1")
    return anchor.dictionary, sense_id.hdw


def _present_senses(runner: Runner, anchors: list[Anchor]) -> _Senses:
    headwords = defaultdict(set)
    for dictionary, hdw in map(_entry_of, anchors):
        headwords[dictionary].add(hdw)
    present: _Senses = defaultdict(dict)
    for dictionary, wanted in headwords.items():
        (row,) = runner.read(statement("addenda/senses"), dict=dictionary, headwords=list(wanted))
        for sense, definition, words in row["senses"]:
            definitions = values({"def": definition or []}, "def")
            present[_entry_of(Anchor(dictionary, sense))][sense] = fingerprint(definitions, words)
    return present


def _read(runner: Runner, dictionary: str | None, kind: str | None) -> list[tuple[str, Addendum]]:
    (row,) = runner.read(statement("addenda/read"), dict=dictionary, kind=kind)
    return [(node["identity"], _from_node(node)) for node in row["addenda"]]


def _from_node(node: Row) -> Addendum:
    places = zip(
        node["sense_dicts"], node["sense_ids"], node["fingerprints"], node["lost"], strict=True
    )
    decided = {name: value for name, value in node.items() if name not in _OWN}
    anchors = tuple(Anchor(*place) for place in places)
    return Addendum(node["kind"], node["dict"], node["subject"], anchors, decided)


def _write(runner: Runner, addenda: list[Addendum]) -> None:
    by_identity = {addendum.identity: addendum for addendum in addenda}
    rows = [_to_node(identity, addendum) for identity, addendum in by_identity.items()]
    runner.write(statement("addenda/save"), addenda=rows)


def _to_node(identity: str, addendum: Addendum) -> Row:
    columns = [[anchor[i] for anchor in addendum.anchors] for i in range(len(Anchor._fields))]
    own = (identity, addendum.kind, addendum.dictionary, addendum.subject, *columns)
    return {**addendum.values, **dict(zip(_OWN, own, strict=True))}
