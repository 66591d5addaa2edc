"""The words that are one link away from a word."""

from collections import defaultdict

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.graph import Runner
from lexnet.cypher.statements import statement
from lexnet.ldb.spelling import alphabetical
from lexnet.ldb.tree import Tree
from lexnet.loaders.pictures import Drawing, Edge, Node
from lexnet.services.service import Row

_MOST_FOLLOWED_BACK = 200
_RELATIONS = {
    ("GENUS", True): "hypernym",
    ("GENUS", False): "hyponym",
    ("SYNONYM", True): "synonym",
    ("SYNONYM", False): "synonym",
    ("TRANSLATION", True): "translation",
    ("TRANSLATION", False): "translation",
}
_FIRST = ("hypernym", "synonym", "translation", "hyponym", "antonym")


def linked_words(graph: Runner, entries: list[Tree], among: list[Dictionary]) -> list[Row]:
    """`relation word dictionaries`. Within a relation, what most dictionaries say comes first."""
    langs = {dictionary.name: dictionary.lang for dictionary in among}
    words = [
        {"hdw": e["hdw"], "dict": e["dictionary"], "lang": langs.get(e["dictionary"])}
        for e in entries
    ]
    (row,) = graph.read(
        statement("search/neighbourhood"), words=words, dicts=list(langs), most=_MOST_FOLLOWED_BACK
    )
    own = {entry["hdw"] for entry in entries}
    stating = defaultdict(set)
    for kind, stated_type, points_away, word, dictionary in row["found"]:
        relation = _RELATIONS.get((kind, points_away)) or str(stated_type or "see")
        if word not in own or relation == "translation":
            stating[relation, word].add(dictionary)
    rows = [
        {"relation": relation, "word": word, "dictionaries": sorted(names)}
        for (relation, word), names in stating.items()
    ]
    return sorted(rows, key=_rank)


def _rank(row: Row) -> tuple[int, str, int, tuple[str, str]]:
    relation = row["relation"]
    place = _FIRST.index(relation) if relation in _FIRST else len(_FIRST)
    return place, relation, -len(row["dictionaries"]), alphabetical(row["word"])


def by_relation(rows: list[Row]) -> dict[str, list[str]]:
    groups = defaultdict(list)
    for row in rows:
        groups[row["relation"]].append(row["word"])
    return groups


def drawing(word: str, rows: list[Row]) -> Drawing:
    nodes, edges = [Node("", word)], []
    for relation, words in by_relation(rows).items():
        leaves = [Node(f"{relation}: {other}", other) for other in words]
        nodes += [Node(relation, relation), *leaves]
        edges += [Edge("", relation), *(Edge(relation, leaf.id) for leaf in leaves)]
    return Drawing(word, nodes, edges)
