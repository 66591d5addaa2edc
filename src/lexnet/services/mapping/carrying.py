"""Carrying addenda over a mapping, from the senses of one dictionary to their partners."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import product

from lexnet.cypher.addenda import delete_addenda, read_addenda, save_addenda
from lexnet.cypher.graph import Runner
from lexnet.cypher.statements import statement
from lexnet.ldb.addendum import Addendum, Anchor
from lexnet.ldb.errors import InputError, NotFoundError
from lexnet.services.features.marks import LIKELY, YES
from lexnet.services.mapping import corrections
from lexnet.services.service import Row

_FEATURE = "feature"
_PROVENANCE = ("origin", "reason")


def partners(
    runner: Runner, source: str, target: str, least_score: float = 0
) -> dict[str, list[str]]:
    """The senses of `target` to which each sense of `source` is mapped."""
    (row,) = runner.read(statement("mapping/partners"), dict=source, other=target)
    if not row["found"]:
        raise InputError(f"no senses are mapped yet; run `lexnet map {source} {target}`")
    found = defaultdict(list)
    for sense, partner, score in sorted(row["found"]):
        if score >= least_score:
            found[sense].append(partner)
    return dict(found)


def carry(
    runner: Runner, source: str, target: str, features: Collection[str], least_score: float
) -> list[Row]:
    """Copy addenda, or only some features, in place of the features that were copied before."""
    mapped = partners(runner, source, target, least_score)
    present = [
        addendum for addendum in read_addenda(runner, target) if _is_among(addendum, features)
    ]
    earlier = [addendum for addendum in present if addendum.values.get("origin") == _origin(source)]
    own = {addendum.identity for addendum in present} - {addendum.identity for addendum in earlier}
    offers = defaultdict(list)
    for addendum in _portable(runner, source, target, features):
        for copy in _copies(addendum, target, mapped):
            offers[copy.identity].append((addendum, copy))
    outcomes = [
        (_status([copy for _, copy in offered], identity in own), offered)
        for identity, offered in offers.items()
    ]
    delete_addenda(runner, earlier)
    save_addenda(runner, [offered[0][1] for status, offered in outcomes if status == "carried"])
    return [_row(*offer, status) for status, offered in outcomes for offer in offered]


def _origin(source: str) -> str:
    return f"mapped from {source}"


def _is_among(addendum: Addendum, features: Collection[str]) -> bool:
    return not features or (addendum.kind == _FEATURE and addendum.subject in features)


def _portable(
    runner: Runner, source: str, target: str, features: Collection[str]
) -> list[Addendum]:
    """The addenda on senses of `source` alone, less those that came from `target`."""
    addenda = [
        addendum for addendum in read_addenda(runner, source) if _is_among(addendum, features)
    ]
    if unknown := sorted(set(features) - {addendum.subject for addendum in addenda}):
        raise NotFoundError(
            f"{source} has no feature {unknown[0]!r}; `lexnet feature list` shows those it has"
        )
    return [
        addendum
        for addendum in addenda
        if addendum.anchors
        and addendum.kind != corrections.KIND
        and not addendum.lost
        and addendum.values.get("origin") != _origin(target)
    ]


def _copies(addendum: Addendum, target: str, mapped: dict[str, list[str]]) -> Iterator[Addendum]:
    values = dict(addendum.values)
    if addendum.kind == _FEATURE:
        values |= {"origin": _origin(addendum.dictionary), "reason": addendum.anchors[0].sense}
    for senses in product(*(mapped.get(anchor.sense, ()) for anchor in addendum.anchors)):
        anchors = tuple(Anchor(target, sense) for sense in senses)
        yield replace(addendum, dictionary=target, anchors=anchors, values=values)


def _status(copies: list[Addendum], is_decided_there: bool) -> str:
    if is_decided_there:
        return "kept"
    first, *others = map(_decision, copies)
    return "carried" if all(other == first for other in others) else "conflict"


def _decision(addendum: Addendum) -> dict[str, object]:
    return {
        name: YES if value == LIKELY else value
        for name, value in addendum.values.items()
        if name not in _PROVENANCE
    }


def _row(original: Addendum, copy: Addendum, status: str) -> Row:
    return {
        "kind": copy.kind,
        "subject": copy.subject,
        "from": original.anchors[0].sense,
        "to": copy.anchors[0].sense,
        "status": status,
    }
