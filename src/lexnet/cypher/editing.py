"""Rewrites some entries within a transaction, with all that hangs on their senses."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count

from lexnet.cypher.addenda import reattach_addenda
from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.fragment import Fragment
from lexnet.cypher.graph import Transaction
from lexnet.cypher.indexes import built_indexes, file_entries
from lexnet.cypher.saved_links import write_inferred_pos, write_links
from lexnet.cypher.statements import statement
from lexnet.cypher.writing import senses_with_stated_links
from lexnet.ldb.addendum import Addendum
from lexnet.ldb.moves import senses_by_id
from lexnet.ldb.progress import silent
from lexnet.ldb.sense_link import SENSE_LINK_TYPES, SenseLink
from lexnet.ldb.spelling import fold
from lexnet.ldb.tree import SenseId, Tree, children, text_of

_FRAGMENT_SIZE = 15_000
_GROUNDS_OF_LINKS = {"IS_A": ("genus", "rel"), "SAME_AS": ("syn",), "TRANSLATES_TO": ("xlat",)}


@dataclass
class Revision:
    """Some entries of a dictionary before and after an edit, each by its headword."""

    dictionary: Dictionary
    """With the design that the new entries conform to, and the counts from before the edit."""
    before: dict[str, Tree]
    after: dict[str, Tree]
    moves: dict[str, str | None]
    """For each sense in `before`, its id in `after`, or None if it is deleted."""


def rewrite_entries(transaction: Transaction, revision: Revision) -> list[Addendum]:
    """Store the revision, and give the addenda whose senses it deleted.

    The caller holds the lease. A dictionary that does not exist is created.
    """
    dictionary = revision.dictionary
    links = list(_carried_links(transaction, revision))
    inferred = _carried_pos(transaction, revision)
    referring = _follow_references(transaction, revision)
    positions = _delete(transaction, dictionary, list(revision.before))
    _write(transaction, revision, positions)
    _link_stated(transaction, revision, referring)
    write_links(transaction, links, len(links), silent)
    write_inferred_pos(transaction, dictionary.name, inferred)
    indexed = built_indexes(transaction, dictionary.name)
    file_entries(transaction, dictionary, indexed, list(revision.after.values()))
    counted = replace(
        dictionary,
        entries=dictionary.entries + len(revision.after) - len(revision.before),
        senses=dictionary.senses + len(senses_by_id(revision.after.values())) - len(revision.moves),
    )
    transaction.write(statement("editing/describe"), dictionary=counted.to_properties())
    return reattach_addenda(transaction, dictionary.name, moves=revision.moves)


def _delete(
    transaction: Transaction, dictionary: Dictionary, headwords: list[str]
) -> dict[str, int]:
    """Gives the place that each entry had."""
    (row,) = transaction.write(
        statement("entries/delete"), dict=dictionary.name, headwords=headwords
    )
    return dict(row["positions"])


def _write(transaction: Transaction, revision: Revision, positions: dict[str, int]) -> None:
    """An entry keeps its place in the dictionary, and a new headword goes to the end."""
    dictionary = revision.dictionary
    if new := [hdw for hdw in revision.after if hdw not in positions]:
        (row,) = transaction.read(statement("editing/next_position"), dict=dictionary.name)
        first = max(row["position"], max(positions.values(), default=-1) + 1)
        positions = positions | dict(zip(new, count(first)))
    fragment = Fragment(dictionary)
    for hdw, entry in revision.after.items():
        if fragment.size >= _FRAGMENT_SIZE:
            fragment.write(transaction)
            fragment = Fragment(dictionary)
        fragment.add(entry, positions[hdw])
    fragment.write(transaction)


def _follow_references(transaction: Transaction, revision: Revision) -> list[str]:
    """Gives the senses of other entries that state a link to one of the revised entries."""
    moves = {old: new for old, new in revision.moves.items() if old != new}
    (row,) = transaction.write(
        statement("editing/follow_references"),
        dict=revision.dictionary.name,
        lang=revision.dictionary.lang,
        headwords=list({*revision.before, *revision.after}),
        moved=list(moves),
        moves=moves,
    )
    return [sense for sense in row["senses"] if sense not in revision.moves]


def _link_stated(transaction: Transaction, revision: Revision, referring: list[str]) -> None:
    stating = [s for entry in revision.after.values() for s in senses_with_stated_links(entry)]
    if ids := [*stating, *referring]:
        name = revision.dictionary.name
        transaction.write(statement("entries/stated_links"), dict=name, ids=ids)
        transaction.write(statement("editing/merge_stated_links"), dict=name, ids=ids)


def _carried_links(transaction: Transaction, revision: Revision) -> Iterator[SenseLink]:
    """The inferred links that still hold after the edit, between the senses' new ids."""
    name, moves = revision.dictionary.name, revision.moves
    before, after = senses_by_id(revision.before.values()), senses_by_id(revision.after.values())
    (row,) = transaction.read(
        statement("editing/links"), dict=name, ids=list(moves), types=list(SENSE_LINK_TYPES)
    )
    for link in map(SenseLink._make, row["links"]):
        starts_here = link.dictionary == name and link.sense in moves
        sense = moves[link.sense] if starts_here else link.sense
        target = (
            moves.get(link.target, link.target) if link.target_dictionary == name else link.target
        )
        if sense is None or target is None:
            continue
        is_renamed = link.type in _GROUNDS_OF_LINKS and _word(target) != _word(link.target)
        if not is_renamed and not (
            starts_here and _is_groundless(link, before[link.sense], after[sense])
        ):
            yield link._replace(sense=sense, target=target)


def _carried_pos(transaction: Transaction, revision: Revision) -> dict[str, str]:
    """The inferred parts of speech of the senses that still have none of their own."""
    name, moves = revision.dictionary.name, revision.moves
    (row,) = transaction.read(statement("editing/inferred_pos"), dict=name, ids=list(moves))
    moved = ((SenseId.parse(moves[old] or ""), pos) for old, pos in row["senses"])
    return {str(sense): pos for sense, pos in moved if sense and not sense.pos}


def _is_groundless(link: SenseLink, before: Tree, after: Tree) -> bool:
    """Whether the sense no longer names the word from which the link was inferred."""
    named, still_named = (
        {
            fold(text_of(pointer, "spel"))
            for name in _GROUNDS_OF_LINKS.get(link.type, ())
            for pointer in children(sense, name)
        }
        for sense in (before, after)
    )
    word = _word(link.target)
    # A link may lead to a lemma of the word that is named, and then any loss may be its own.
    return word not in still_named and (word in named or not named <= still_named)


def _word(sense: str) -> str:
    sense_id = SenseId.parse(sense)
    return fold(sense_id.hdw if sense_id else sense)
