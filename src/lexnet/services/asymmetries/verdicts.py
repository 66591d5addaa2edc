"""What an editor decided about one-way links. Verdicts are addenda, so they outlive an edition."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple, TypeAlias

from lexnet.cypher.addenda import delete_addenda, read_addenda, save_addenda
from lexnet.cypher.graph import Runner, Transaction
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.ldb.addendum import Addendum, Anchor
from lexnet.ldb.errors import InputError, NotFoundError, Place
from lexnet.ldb.spelling import clean
from lexnet.loaders.tables import read_records
from lexnet.services.service import Row
from lexnet.services.taxonomy.senses import word_of

ACCEPT, REJECT, OPEN = "accept", "reject", "open"
KIND = "verdict"

_COLUMNS = ("dictionary", "headword", "sense", "target", "verdict")
_SPELLINGS = {
    ACCEPT: "accept accepted a yes y ok",
    REJECT: "reject rejected r no n",
    OPEN: "open",
}
_VERDICTS = {word: verdict for verdict, words in _SPELLINGS.items() for word in words.split()}


class LinkName(NamedTuple):
    dictionary: str
    headword: str
    sense: str | None
    target: str


class Decision(NamedTuple):
    link: LinkName
    verdict: str | None
    """None leaves the verdict as it is, and sets only the note."""
    note: str | None
    """None leaves the note as it is."""
    place: Place | None = None


Verdicts: TypeAlias = dict[LinkName, Row]
"""`verdict` and `note`, by link."""


def link_name(row: Row) -> LinkName:
    return LinkName(row["dictionary"], row["headword"], row["sense"], row["target"])


def read_verdicts(runner: Runner, dictionaries: Iterable[str]) -> Verdicts:
    stored = (a for name in dictionaries for a in read_addenda(runner, name, KIND) if not a.lost)
    return {
        _link_of(addendum): {name: addendum.values.get(name) for name in ("verdict", "note")}
        for addendum in stored
    }


def decide(store: Store, link: LinkName, verdict: str, note: str | None) -> Row:
    """Keep one verdict, and give the link with what is now decided of it."""
    decision = Decision(link, _verdict(verdict, None), note)
    kept, gone = _keep(store, [decision])
    if gone:
        raise NotFoundError(_gone(link))
    ((link, decided),) = kept.items()
    return link._asdict() | decided


def decide_from_file(store: Store, path: Path) -> Row:
    """Keep the verdicts and notes of a report that was filled in, all or none."""
    decisions = [
        _decision(cells, place)
        for cells, place in read_records(path, _COLUMNS)
        if cells["verdict"] or cells.get("note")
    ]
    kept, gone = _keep(store, decisions)
    counts = Counter(decided["verdict"] for decided in kept.values())
    return {
        "accepted": counts[ACCEPT],
        "rejected": counts[REJECT],
        "open": counts[None],
        "skipped": [f"{decision.place}: {_gone(decision.link)}" for decision in gone],
    }


def _decision(cells: dict[str, str], place: Place) -> Decision:
    link = LinkName(cells["dictionary"], cells["headword"], cells["sense"] or None, cells["target"])
    verdict = _verdict(cells["verdict"], place) if cells["verdict"] else None
    return Decision(link, verdict, cells.get("note") or None, place)


def _verdict(text: str, place: Place | None) -> str:
    verdict = _VERDICTS.get(text.strip(" .!").casefold())
    if verdict is None:
        raise InputError(f"{text!r} is not a verdict; write accept, reject or open", place)
    return verdict


def _gone(link: LinkName) -> str:
    return f"{link.dictionary} has no link from {link.sense or link.headword} to {link.target!r}"


def _keep(store: Store, decisions: list[Decision]) -> tuple[Verdicts, list[Decision]]:
    """Gives what is now decided of these links, and the decisions whose link is not there."""
    placed, gone = _place(store, decisions)
    _refuse_contradictions(placed)

    def save(transaction: Transaction) -> Verdicts:
        before = read_verdicts(transaction, {decision.link.dictionary for decision in placed})
        after: Verdicts = {}
        for decision in placed:
            earlier = after.get(decision.link) or before.get(decision.link, {})
            after[decision.link] = _updated(earlier, decision)
        addenda = [_addendum(link, decided) for link, decided in after.items()]
        delete_addenda(transaction, [a for a in addenda if not a.values])
        save_addenda(transaction, [a for a in addenda if a.values])
        return after

    return store.graph.transact(save), gone


def _updated(earlier: Row, decision: Decision) -> Row:
    verdict = decision.verdict or earlier.get("verdict")
    note = earlier.get("note") if decision.note is None else decision.note
    return {"verdict": None if verdict == OPEN else verdict, "note": note or None}


def _place(store: Store, decisions: list[Decision]) -> tuple[list[Decision], list[Decision]]:
    """Find each link in the present edition, where its sense may have another number."""
    by_dictionary = defaultdict(list)
    for decision in decisions:
        by_dictionary[decision.link.dictionary].append(decision)
    placed, gone = [], []
    for given, some in by_dictionary.items():
        name = _loaded_name(store, given, some[0].place)
        holders = _holders(store, name, {clean(decision.link.headword) for decision in some})
        for decision in some:
            if link := _present(name, decision.link, holders):
                placed.append(decision._replace(link=link))
            else:
                gone.append(decision)
    return placed, gone


def _loaded_name(store: Store, name: str, place: Place | None) -> str:
    try:
        return store.dictionary(name).name
    except NotFoundError as error:
        raise NotFoundError(error.message, place) from None


_Holders: TypeAlias = dict[tuple[str, str], list[str | None]]


def _holders(store: Store, name: str, headwords: set[str]) -> _Holders:
    (row,) = store.graph.read(statement("asymmetries/holders"), dict=name, headwords=[*headwords])
    holders = defaultdict(list)
    for headword, target, sense in row["found"]:
        holders[headword, target].append(sense)
    return holders


def _present(name: str, link: LinkName, holders: _Holders) -> LinkName | None:
    headword, sense, target = clean(link.headword), clean(link.sense or ""), clean(link.target)
    senses = holders.get((headword, target), [])
    if (sense or None) in senses:
        return LinkName(name, headword, sense or None, target)
    return LinkName(name, headword, senses[0], target) if len(senses) == 1 else None


def _refuse_contradictions(decisions: list[Decision]) -> None:
    first: dict[LinkName, Decision] = {}
    for decision in (decision for decision in decisions if decision.verdict):
        earlier = first.setdefault(decision.link, decision)
        if earlier.verdict != decision.verdict:
            raise InputError(
                f"this link has the verdict {decision.verdict} here and {earlier.verdict} at "
                f"{earlier.place}; keep one of the two",
                decision.place,
            )


def _addendum(link: LinkName, decided: Row) -> Addendum:
    values = {name: value for name, value in decided.items() if value}
    if link.sense:
        anchors = (Anchor(link.dictionary, link.sense),)
        return Addendum(KIND, link.dictionary, link.target, anchors, values)
    # With no sense to stand on, the subject must name both ends.
    subject = json.dumps([link.headword, link.target], ensure_ascii=False)
    return Addendum(KIND, link.dictionary, subject, (), values)


def _link_of(addendum: Addendum) -> LinkName:
    if not addendum.anchors:
        headword, target = json.loads(addendum.subject)
        return LinkName(addendum.dictionary, headword, None, target)
    sense = addendum.anchors[0].sense
    return LinkName(addendum.dictionary, word_of(sense), sense, addendum.subject)
