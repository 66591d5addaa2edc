"""Loading and dropping whole dictionaries, all or nothing for readers."""

import uuid
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import replace

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.fragment import Fragment
from lexnet.cypher.graph import Graph, Transaction
from lexnet.cypher.indexes import build_declared_indexes
from lexnet.cypher.lease import Lease, exclusive
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.ldb.errors import InputError
from lexnet.ldb.garbage import seldom_collected
from lexnet.ldb.progress import Progress
from lexnet.ldb.tree import Tree, children, senses

_FRAGMENT_SIZE = 15_000
_FRAGMENTS_AHEAD = 2
_SENSES_A_LINKING = 5_000


def refuse_existing(store: Store, name: str) -> None:
    if existing := store.find(name):
        raise InputError(
            f"a dictionary {existing.name!r} is already loaded; "
            "use --replace to replace it, or choose another name"
        )


def write_dictionary(
    store: Store,
    dictionary: Dictionary,
    entries: Iterable[Tree],
    *,
    replacing: bool,
    progress: Progress,
    finish: Callable[[Transaction, Dictionary], object],
) -> Dictionary:
    """Store the entries, which conform to the dictionary's design, and then make them visible.

    `finish` runs in the transaction that makes them visible.
    """
    graph = store.graph
    with exclusive(graph, progress) as lease:
        if not replacing:
            refuse_existing(store, dictionary.name)
        old = store.find(dictionary.name)
        # A new name needs no staging: lexnet's readers go by the Dictionary node.
        staged = replace(dictionary, name=_hidden_name() if old else dictionary.name)
        lease.record(graph, remains=[staged.name])
        _write_entries(graph, staged, entries, progress)
        new = replace(staged, name=old.name if old else staged.name)
        retired = [_swap(graph, lease, staged.name, old.name)] if old else []

        def publish(transaction: Transaction) -> None:
            if old:
                transaction.write(statement("store/withdraw"), name=old.name)
            transaction.write(statement("store/publish"), dictionary=new.to_properties())
            finish(transaction, new)
            lease.record(transaction, remains=retired, renamed=[])

        progress("Putting the dictionary in place", 0, None)
        graph.transact(publish)
        lease.record(graph, swapping=None)
        lease.clear_remains(old.entries if old else None)
        build_declared_indexes(graph, new, progress)
        return new


def drop_dictionary(store: Store, name: str, progress: Progress) -> Dictionary:
    with exclusive(store.graph, progress) as lease:
        dictionary = store.dictionary(name)

        def withdraw(transaction: Transaction) -> None:
            transaction.write(statement("store/withdraw"), name=dictionary.name)
            transaction.write(statement("store/count_swap"))
            lease.record(transaction, remains=[dictionary.name])

        # Readers could see the commit half applied.
        lease.record(store.graph, swapping=True)
        store.graph.transact(withdraw)
        lease.record(store.graph, swapping=None)
        lease.clear_remains(dictionary.entries)
        return dictionary


def _hidden_name() -> str:
    return f"~{uuid.uuid4().hex[:12]}"


def _swap(graph: Graph, lease: Lease, staged: str, name: str) -> str:
    """Give the staged entries the name, and return the one under which the old ones now lie.

    Readers wait from here on, and those that have begun will read again.
    """
    lease.record(graph, swapping=True)
    graph.write(statement("store/count_swap"))
    retired = _hidden_name()
    lease.rename(name, retired)
    lease.rename(staged, name)
    return retired


def _write_entries(
    graph: Graph, dictionary: Dictionary, entries: Iterable[Tree], progress: Progress
) -> None:
    """Write entries and the links that they state, and count them in the dictionary."""
    expected, dictionary.entries, dictionary.senses = dictionary.entries, 0, 0
    stating: list[str] = []
    pending: deque[Future[None]] = deque()
    # Neo4j writes one fragment while Python prepares the next.
    with seldom_collected(), ThreadPoolExecutor(1) as writer:
        for fragment in fragments(dictionary, _noting_stated_links(entries, stating)):
            if len(pending) == _FRAGMENTS_AHEAD:
                pending.popleft().result()
            pending.append(writer.submit(fragment.write, graph))
            dictionary.entries += fragment.entries
            dictionary.senses += fragment.senses
            progress("Writing entries", dictionary.entries, expected or None)
        for write in pending:
            write.result()
    for start in range(0, len(stating), _SENSES_A_LINKING):
        ids = stating[start : start + _SENSES_A_LINKING]
        graph.write(statement("entries/stated_links"), dict=dictionary.name, ids=ids)
        progress("Linking senses", start + len(ids), len(stating))


def fragments(dictionary: Dictionary, entries: Iterable[Tree]) -> Iterator[Fragment]:
    """The entries in pieces that each suit one transaction."""
    fragment = Fragment(dictionary)
    for position, entry in enumerate(entries):
        fragment.add(entry, position)
        if fragment.size >= _FRAGMENT_SIZE:
            yield fragment
            fragment = Fragment(dictionary)
    if fragment.entries:
        yield fragment


def senses_with_stated_links(entry: Tree) -> Iterator[str]:
    for sense_id, sense in senses(entry):
        if any("senseno" in link for name in ("syn", "rel") for link in children(sense, name)):
            yield str(sense_id)


def _noting_stated_links(entries: Iterable[Tree], stating: list[str]) -> Iterator[Tree]:
    for entry in entries:
        stating.extend(senses_with_stated_links(entry))
        yield entry
