"""What is loaded reads back whole, and lies in the graph as documented."""

import random

import pytest

from lexnet import InputError
from lexnet.cypher.editing import Revision, rewrite_entries
from lexnet.cypher.trees import read_all
from tests.entries import entry, sense

AWKWARD = ["dict", "id", "name", "key", "ord", "_id", "a`b", "\\u0060", "$x {y}", "two\nlines"]


def stored(store, name):
    return list(read_all(store.graph, store.dictionary(name)))


def test_a_standard_entry_reads_back_in_order(store, load):
    targets = [{"spel": f"t{n}", "domain": ["b", "a"]} for n in range(12, 0, -1)]
    verb = {"pos": "v", "feat": ["intrans"], "xlat": [{"spel": "starnazzare", "note": "rare"}]}
    example = {"gloss": "a loud honk", "tran": [{"text": "un gran verso"}]}
    noun = {"pos": "n", "sens": [sense(xlat=targets, xmp=[example]), {}]}
    honk = {"hdw": "honk", "superhom": [{"num": "1", "hom": [noun, verb]}, {"num": "2"}]}
    assert stored(store, load([honk], to="it")) == [honk]


def test_the_graph_reads_like_the_dictionary(store, load):
    name = load([entry("sled", sense("A small vehicle on runners.", xlat=["slitta"]))], to="it")
    rows = store.graph.read(
        """
        MATCH (:Entry {dict: $name, hdw: "sled"})-[:HAS]->(:Superhom)-[:HAS]->(:Hom {pos: "n"})
          -[:HAS]->(s:Sense {dict: $name})<-[:SENSE]-(:Word {lang: "en", text: "sled"})
        MATCH (g:Word {lang: "en"})<-[:GENUS]-(s)-[:TRANSLATION]->(t:Word {lang: "it"})
        RETURN s.id AS id, g.text AS genus, t.text AS translation
        """,
        name=name,
    )
    assert rows == [{"id": "sled.n.1", "genus": "vehicle", "translation": "slitta"}]


def random_design(rng, depth):
    names = rng.sample([*AWKWARD, "superhom", "hom", "sens", "xlat", "spel", "syn", "xmp"], 5)
    return {
        name: (rng.random() < 0.5, random_design(rng, depth - 1) if inner else None)
        for name in names
        for inner in [depth > 0 and rng.random() < 0.5]
    }


def random_tree(rng, design):
    def value(inner):
        return random_tree(rng, inner) if inner else rng.choice(["é", "x'\"`", "1", "$y"])

    return {
        name: [value(inner) for _ in range(rng.randint(1, 3))] if repeats else value(inner)
        for name, (repeats, inner) in design.items()
        if rng.random() < 0.7
    }


@pytest.mark.parametrize("seed", range(8))
def test_any_design_reads_back(store, load, seed):
    rng = random.Random(seed)
    design = {"part": (True, random_design(rng, 3)), "name": (False, None)}
    entries = [{"hdw": f"key {n}", **random_tree(rng, design)} for n in range(10)]
    assert stored(store, load(entries)) == entries


def test_pointers_that_no_word_can_stand_for_are_kept(store, load):
    odd = entry("odd", sense(xlat=[{"note": "no equivalent"}, "x" * 9000, "strano"]))
    nested = entry("nest", sense(syn=[{"spel": "den", "region": [{"name": "north"}]}]))
    assert stored(store, load([odd, nested], to="it")) == [odd, nested]


def test_text_is_normalised_and_records_of_one_spelling_merge(store, load):
    first, second = entry("cafe\u0301", sense(syn=[" small \n bar "])), entry("café", {}, pos="v")
    (merged,) = stored(store, load([first, second], lang="fr"))
    assert merged["hdw"] == "café"
    assert [top["hom"][0]["pos"] for top in merged["superhom"]] == ["n", "v"]
    assert merged["superhom"][0]["hom"][0]["sens"] == [{"syn": [{"spel": "small bar"}]}]


def test_a_name_cannot_be_both_text_and_a_node(load):
    with pytest.raises(InputError, match="author under entry is text in one place"):
        load([{"hdw": "a", "author": "x"}, {"hdw": "b", "author": {"last": "y"}}])


def test_stated_senses_become_edges_once(store, load):
    def rel(kind, word):
        return {"type": kind, "spel": word, "senseno": f"{word}.n.1"}

    name = load(
        [
            entry("tree", sense(rel=[rel("hyponym", "oak"), rel("hyponym", "elm")])),
            entry("oak", sense(rel=[rel("hypernym", "tree"), rel("antonym", "elm")])),
            entry("elm", sense(syn=[{"spel": "oak", "senseno": "oak.n.1"}])),
        ]
    )
    rows = store.graph.read(
        "MATCH (a:Sense {dict: $name})-[r {method: 'source'}]->(b) WHERE a.id IS NOT NULL "
        "RETURN a.id + ' ' + type(r) + ' ' + b.id AS edge ORDER BY edge",
        name=name,
    )
    assert [row["edge"] for row in rows] == [
        "elm.n.1 IS_A tree.n.1",
        "elm.n.1 SAME_AS oak.n.1",
        "oak.n.1 IS_A tree.n.1",
        "oak.n.1 RELATES_TO elm.n.1",
    ]


def test_an_edited_entry_leaves_no_ghost_in_the_index_of_its_transaction(store, load):
    dictionary = store.dictionary(load([entry("punt", "A boat.")]))
    revision = Revision(dictionary, {"punt": entry("punt", "A boat.")}, {}, {"punt.n.1": None})

    def delete_and_scan(transaction):
        rewrite_entries(transaction, revision)
        return transaction.read(
            "MATCH (e:Entry) USING INDEX e:Entry(dict, hdw) "
            "WHERE e.dict IS NOT NULL AND e.hdw IS NOT NULL "
            "WITH properties(e) AS e WHERE e.dict = $name RETURN e",
            name=dictionary.name,
        )

    assert store.graph.transact(delete_and_scan) == []
