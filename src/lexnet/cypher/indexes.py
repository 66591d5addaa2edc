"""Access paths on attributes: `(:IndexKey {index, value})-[:FINDS]->(:Entry)`.

Neo4j's own indexes cannot look into a list, cover every dictionary at once, and would make a later
load fail on one long value. That a user wants an index is an addendum, so it outlives a reload.
"""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice

from lexnet.cypher.addenda import delete_addenda, read_addenda, save_addenda
from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.graph import Graph, Runner
from lexnet.cypher.statements import statement
from lexnet.cypher.trees import read_all
from lexnet.ldb.addendum import Addendum
from lexnet.ldb.design import NodePath
from lexnet.ldb.layout import INDEXED_LENGTH, index_name
from lexnet.ldb.progress import Progress
from lexnet.ldb.tree import Tree, values

_KIND = "index"
_ENTRIES_A_WRITE = 5_000
_KEYS_A_DELETE = 5_000


def built_indexes(runner: Runner, dictionary: str) -> list[NodePath]:
    rows = runner.read(statement("indexes/built"), dict=dictionary)
    return [tuple(json.loads(path)) for row in rows for path in row["attributes"]]


def add_indexes(
    graph: Graph, dictionary: Dictionary, attributes: list[NodePath], progress: Progress
) -> None:
    """Build those of the indexes that are missing. The caller holds the lease."""
    save_addenda(graph, [_declaration(dictionary, attribute) for attribute in attributes])
    built = built_indexes(graph, dictionary.name)
    missing = [attribute for attribute in attributes if attribute not in built]
    if not missing:
        return
    graph.write(statement("indexes/schema"))
    graph.write(statement("indexes/await"))
    for attribute in missing:
        # An interrupted build may have left some.
        _delete_keys(graph, dictionary, attribute)
    entries, done = read_all(graph, dictionary), 0
    while batch := list(islice(entries, _ENTRIES_A_WRITE)):
        file_entries(graph, dictionary, missing, batch)
        done += len(batch)
        progress("Indexing entries", done, dictionary.entries)
    for attribute in missing:
        _mark(graph, dictionary, attribute, built=True)


def build_declared_indexes(graph: Graph, dictionary: Dictionary, progress: Progress) -> None:
    """After a load: the indexes that a dictionary of this name had."""
    declared = [tuple(json.loads(a.subject)) for a in read_addenda(graph, dictionary.name, _KIND)]
    if present := [attribute for attribute in declared if dictionary.design.at(*attribute)]:
        add_indexes(graph, dictionary, present, progress)


def remove_index(graph: Graph, dictionary: Dictionary, attribute: NodePath) -> None:
    """The caller holds the lease."""
    delete_addenda(graph, [_declaration(dictionary, attribute)])
    _mark(graph, dictionary, attribute, built=False)
    _delete_keys(graph, dictionary, attribute)


def file_entries(
    runner: Runner, dictionary: Dictionary, attributes: Iterable[NodePath], entries: list[Tree]
) -> None:
    """Put stored entries under their keys."""
    for attribute in attributes:
        headwords = defaultdict(list)
        for entry in entries:
            for key in {text[:INDEXED_LENGTH] for text in _texts(entry, attribute)}:
                headwords[key].append(entry["hdw"])
        runner.write(
            statement("indexes/add"),
            dict=dictionary.name,
            index=index_name(dictionary.name, attribute),
            keys=list(map(list, headwords.items())),
        )


def _texts(node: Tree, path: NodePath) -> Iterator[str]:
    for value in values(node, path[0]):
        yield from _texts(value, path[1:]) if path[1:] else [value]


def _declaration(dictionary: Dictionary, attribute: NodePath) -> Addendum:
    return Addendum(_KIND, dictionary.name, json.dumps(attribute, ensure_ascii=False))


def _mark(graph: Graph, dictionary: Dictionary, attribute: NodePath, built: bool) -> None:
    path = _declaration(dictionary, attribute).subject
    graph.write(statement("indexes/mark"), dict=dictionary.name, attribute=path, built=built)
    # Queries that were compiled with the earlier indexes are compiled again.
    graph.write(statement("store/count_swap"))


def _delete_keys(graph: Graph, dictionary: Dictionary, attribute: NodePath) -> None:
    index = index_name(dictionary.name, attribute)
    while graph.write(statement("indexes/delete_some"), index=index, limit=_KEYS_A_DELETE)[0][
        "keys"
    ]:
        pass
