import pytest

import lexnet
from tests.asymmetries.samples import synonyms, translations
from tests.entries import entry, sense


def chosen(rows, word, of):
    return [(r["target"], r["method"]) for r in rows if (r["sense"], r["word"]) == (of, word)]


@pytest.fixture(scope="module")
def linked(lexicon, load_for_module):
    name = load_for_module(
        [
            synonyms("dense", "solid", "dull, stupid", pos="adj"),
            synonyms("dull", "dense, stupid", "drab", pos="adj"),
            synonyms("stupid", "dense", pos="adj"),
            synonyms("drab", "dull, grey", "dull, boring", pos="adj"),
            synonyms("institution", "establishment, school", "establishment, founding"),
            synonyms("establishment", "institution, founding", "institution, school"),
            synonyms("peak", "top", "top"),
            synonyms("top", "peak", "peak"),
            synonyms("slow", "dull, stupid, dense", "top", pos=None),
            synonyms("thick", "dense", pos="adj"),
            synonyms("dunce", "stupid"),
            entry("dim", sense(syn=[{"spel": "dull", "senseno": "dull.adj.2"}]), pos="adj"),
        ]
    )
    return name, lexicon.link(name), lexicon.links(name, kind="synonym")


@pytest.mark.parametrize(
    ("of", "word", "expected"),
    [
        ("dull.adj.1", "stupid", [("stupid.adj.1", "monosemy")]),
        ("dense.adj.2", "dull", [("dull.adj.1", "one-to-one")]),
        ("dull.adj.2", "drab", [("drab.adj.1", "one-to-many"), ("drab.adj.2", "one-to-many")]),
        ("drab.adj.2", "dull", [("dull.adj.2", "one-to-many")]),
        ("institution.n.1", "establishment", [("establishment.n.2", "intersection")]),
        ("institution.n.2", "establishment", [("establishment.n.1", "intersection")]),
        ("slow..1", "dull", [("dull.adj.1", "intersection")]),
        ("dim.adj.1", "dull", [("dull.adj.2", "source")]),
        pytest.param("peak.n.1", "top", [(None, None)], id="a tie"),
        pytest.param("thick.adj.1", "dense", [(None, None)], id="no evidence"),
        pytest.param("dunce.n.1", "stupid", [(None, None)], id="another part of speech"),
        pytest.param("dense.adj.1", "solid", [(None, None)], id="no entry"),
    ],
)
def test_the_sense_that_a_synonym_means(linked, of, word, expected):
    assert chosen(linked[2], word, of) == expected


def test_a_sense_gets_its_part_of_speech_from_its_synonyms(lexicon, linked):
    name, counts, rows = linked
    assert {r["sense"]: r["pos"] for r in rows if r["sense"].startswith("slow")} == {
        "slow..1": "adj",
        "slow..2": "n",
    }
    assert counts["synonym"]["inferred_pos"] == 2
    (shown,) = lexicon.show("slow", dictionary=name)
    assert shown["superhom"] == synonyms("slow", "dull, stupid, dense", "top", pos=None)["superhom"]


def test_the_shares_of_each_shape(linked):
    assert linked[1]["synonym"]["shapes"] == {
        "one-to-one": 4,
        "one-to-many": 3,
        "many-to-many": 8,
        "no-return": 8,
        "no-entry": 7,
    }
    assert linked[1]["linked"] + linked[1]["unlinked"] == 30


def test_linking_again_changes_nothing(lexicon, linked):
    name, counts, rows = linked
    assert lexicon.link(name) == counts
    assert lexicon.links(name, kind="synonym") == rows


def test_translations_are_linked_in_both_directions(cli, load):
    stated = entry("bench", sense(xlat=[{"spel": "banco", "senseno": "banco.n.2"}]))
    there = load([translations("bank", "banca", "banco"), stated], "en", "it")
    back = load(
        [translations("banco", "counter", "bank"), translations("banca", "bank")], "it", "en"
    )
    for _ in range(2):
        assert "Linked 5 of 6 translations" in cli("link", there, back).out
    rows = cli("links", there, "--kind", "translation", "--json").json
    assert chosen(rows, "banco", "bank.n.2") == [("banco.n.2", "one-to-one")]
    assert chosen(rows, "banco", "bench.n.1") == [("banco.n.2", "source")]
    assert chosen(cli("links", back, "--json").json, "bank", "banca.n.1") == [
        ("bank.n.1", "one-to-one")
    ]


def test_genus_terms_are_linked_with_the_synonyms(lexicon, load):
    name = load(
        [
            entry("cart", sense("A vehicle with two wheels.", syn=["wagon"])),
            entry("vehicle", "A thing that carries people."),
            entry("wagon", sense(syn=["cart"])),
        ]
    )
    counts = lexicon.link(name)
    assert (counts["genus"]["linked"], counts["synonym"]["linked"], counts["linked"]) == (1, 2, 3)
    assert [(r["kind"], r["target"]) for r in lexicon.links(name) if r["sense"] == "cart.n.1"] == [
        ("genus", "vehicle.n.1"),
        ("synonym", "wagon.n.1"),
    ]


def test_one_direction_alone_is_refused_with_the_remedy(lexicon, pair):
    with pytest.raises(lexnet.InputError, match="name the other direction"):
        lexicon.link(pair[0])
