"""Storing a sitting in one transaction: the entries that changed, and the tables."""

import logging
from copy import deepcopy
from dataclasses import replace

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.editing import Revision, rewrite_entries
from lexnet.cypher.graph import Transaction
from lexnet.cypher.lease import exclusive
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.ldb.errors import InputError
from lexnet.ldb.moves import senses_by_id
from lexnet.ldb.progress import Progress
from lexnet.ldb.standard import STANDARD
from lexnet.ldb.tree import Tree
from lexnet.loaders.cleaning import clean_record
from lexnet.services.builder.network import Network
from lexnet.services.builder.stored import TABLES, Stored
from lexnet.services.builder.writing import Trees
from lexnet.services.dictionaries.genus import GenusDeriver

_log = logging.getLogger(__name__)
_OTHER_NAME = "SAVE AS another-name keeps your sitting as a lexicon of its own"


def save(store: Store, network: Network, begun: Stored, new_name: str, progress: Progress) -> None:
    """Store it in place of what the sitting began with, or under a name that is still free."""
    trees = Trees(network, begun)
    empty = Stored(replace(begun.dictionary, name=new_name, entries=0, senses=0))
    revision = _revision(network, empty if new_name else begun, trees)
    graph = store.graph
    with exclusive(graph, progress) as lease:
        if new_name and store.find(new_name):
            raise InputError(f"there is a dictionary {new_name} already; {_OTHER_NAME}")

        def work(transaction: Transaction) -> int:
            if not new_name and Stored.read(transaction, begun.dictionary.name) != begun:
                raise InputError(
                    f"{begun.dictionary.name} was changed by someone else since this sitting "
                    f"began, so nothing was saved; {_OTHER_NAME}, and DISCARD takes their version"
                )
            lost = rewrite_entries(transaction, revision)
            name = revision.dictionary.name
            transaction.write(statement("builder/order"), dict=name, headwords=list(network.words))
            # Readers wait while this commits, and read again afterwards.
            lease.record(graph, swapping=True)
            transaction.write(statement("store/count_swap"))
            return len(lost)

        progress("Saving", 0, None)
        lost = graph.transact(work)
    if lost:
        _log.warning("The senses of %d addenda are gone: `lexnet addenda --lost` lists them.", lost)


def _revision(network: Network, stored: Stored, trees: Trees) -> Revision:
    after = {n: tree for n, tree in trees.entries.items() if stored.entries.get(n) != tree}
    before = {n: tree for n, tree in stored.entries.items() if trees.entries.get(n) != tree}
    about = stored.dictionary.about | {TABLES: network.tables.to_json()}
    dictionary = replace(stored.dictionary, about=about, design=deepcopy(stored.dictionary.design))
    return Revision(
        dictionary,
        before,
        _completed(network, dictionary, after),
        {sense: trees.moves[sense] for sense in senses_by_id(before.values())},
    )


def _completed(network: Network, dictionary: Dictionary, trees: dict[str, Tree]) -> dict[str, Tree]:
    """The entries with their genus terms, in the design, which is widened to hold them."""
    design = dictionary.design
    for tree in ({"hdw": ""}, *trees.values()):
        design.admit(tree)
    design.arrange(STANDARD)
    vocabulary = {name: {entry.pos for entry in found} for name, found in network.words.items()}
    deriver = GenusDeriver(dictionary.lang, design, vocabulary)
    return {name: design.conform(clean_record(deriver.add_to(t))) for name, t in trees.items()}
