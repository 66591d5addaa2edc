"""Staged entries into the store, and dictionaries out of it."""

import logging
from collections.abc import Iterator
from dataclasses import replace

from lexnet.cypher.addenda import delete_addenda, read_addenda, reattach_addenda
from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.graph import Transaction
from lexnet.cypher.store import Store
from lexnet.cypher.writing import drop_dictionary, write_dictionary
from lexnet.ldb.addendum import Addendum
from lexnet.ldb.languages import UNDETERMINED
from lexnet.ldb.progress import Progress
from lexnet.ldb.tree import Tree
from lexnet.loaders.source import Source
from lexnet.loaders.staging import Staged, stage
from lexnet.services.dictionaries.genus import GenusDeriver
from lexnet.services.dictionaries.reading import check_dictionary_name, problem_row
from lexnet.services.service import Row

_log = logging.getLogger(__name__)


def load_source(
    store: Store, name: str, source: Source, replacing: bool, progress: Progress
) -> Row:
    """Store entries that were made by lexnet itself as a dictionary like any other."""
    check_dictionary_name(name)
    with stage(source) as staged:
        return load_staged(store, name, source, staged, replacing, progress)


def load_staged(
    store: Store, name: str, source: Source, staged: Staged, replacing: bool, progress: Progress
) -> Row:
    dictionary = describe(name, source, staged)
    brought = [Addendum.from_json(saved) for saved in source.addenda]
    lost: list[Addendum] = []

    def reattach(transaction: Transaction, stored: Dictionary) -> None:
        renamed = [_moved_to(stored.name, addendum) for addendum in brought]
        lost[:] = reattach_addenda(transaction, stored.name, renamed)

    stored = write_dictionary(
        store,
        dictionary,
        with_genus(dictionary, staged),
        replacing=replacing,
        progress=progress,
        finish=reattach,
    )
    if lost:
        _log.warning(
            "The senses of %d addenda are gone. They are kept: `lexnet addenda --lost` lists them.",
            len(lost),
        )
    return {
        "name": stored.name,
        "lang": stored.lang,
        "target_lang": stored.target_lang,
        "entries": stored.entries,
        "senses": stored.senses,
        "problems": [problem_row(problem) for problem in staged.problems],
        "lost_addenda": len(lost),
    }


def describe(name: str, source: Source, staged: Staged) -> Dictionary:
    lang = source.lang or UNDETERMINED
    return Dictionary(name, lang, source.target_lang, staged.design, source.about, len(staged))


def with_genus(dictionary: Dictionary, staged: Staged) -> Iterator[Tree]:
    return map(GenusDeriver(dictionary.lang, dictionary.design, staged.vocabulary).add_to, staged)


def drop(store: Store, name: str, with_addenda: bool, progress: Progress) -> Row:
    if with_addenda and not store.find(name) and read_addenda(store.graph, name):
        # An earlier drop kept these.
        dropped = Dictionary(name)
    else:
        dropped = drop_dictionary(store, name, progress)
    addenda = read_addenda(store.graph, dropped.name)
    if with_addenda:
        delete_addenda(store.graph, addenda)
    elif addenda:
        store.graph.transact(lambda transaction: reattach_addenda(transaction, dropped.name))
    return {
        "name": dropped.name,
        "entries": dropped.entries,
        "senses": dropped.senses,
        "kept_addenda": 0 if with_addenda else len(addenda),
    }


def _moved_to(name: str, addendum: Addendum) -> Addendum:
    """An addendum from a file, for the name under which the file is loaded now."""
    anchors = tuple(
        anchor._replace(dictionary=name) if anchor.dictionary == addendum.dictionary else anchor
        for anchor in addendum.anchors
    )
    return replace(addendum, dictionary=name, anchors=anchors)
