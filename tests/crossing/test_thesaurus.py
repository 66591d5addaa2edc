import csv

import pytest
from lxml import etree

from lexnet import InputError, NotFoundError
from lexnet.services.thesaurus import networks
from tests.entries import entry, sense


def tree(rows):
    return [(row["sense"] or row["word"], row["parent"], row["depth"]) for row in rows]


def test_a_sprout_by_sense_does_not_leak_into_other_senses(cli, thesaurus):
    rows = cli("sprout", "dense.adj.2", "--by", "synonym", "--in", thesaurus, "--json").json
    assert tree(rows) == [
        ("dense.adj.2", None, 0),
        ("dull.adj.1", "dense.adj.2", 1),
        ("stupid.adj.1", "dense.adj.2", 1),
        ("half-witted", "stupid.adj.1", 2),
    ]


def test_a_sprout_by_word_does(lexicon, thesaurus):
    rows = lexicon.sprout("dense.adj.2", by="synonym", dictionary=thesaurus, words=True, depth=2)
    assert [row["word"] for row in rows] == [
        "dense",
        "dull",
        "stupid",
        "drab",
        "half-witted",
        "muted",
    ]


@pytest.mark.parametrize("words", [False, True])
def test_prunings_hold_and_can_be_reviewed(lexicon, thesaurus, words):
    way = {"dictionary": thesaurus, "by": "synonym", "words": words}
    lexicon.prune("stupid", roots=["dense"], dictionary=thesaurus)
    grown = {row["word"] for row in lexicon.sprout("dense", **way)}
    level = lexicon.unfold("dense.adj.2", roots=["dense"], **way)
    lexicon.prune("stupid", roots=["dense"], dictionary=thesaurus, decision=None)
    assert "dull" in grown
    assert not grown & {"stupid", "half-witted"}
    assert [(row["word"], row["decision"]) for row in level] == [
        ("dull", None),
        ("stupid", "prune"),
    ]


def test_synonyms_above_the_senses_are_followed(lexicon, load):
    loose = {"hdw": "big", "superhom": [{"hom": [{"pos": "adj", "syn": [{"spel": "large"}]}]}]}
    name = load([loose, entry("large", sense(syn=["vast"]), pos="adj")])
    rows = lexicon.sprout("big", by="synonym", dictionary=name)
    assert tree(rows) == [("big", None, 0), ("large", "big", 1), ("vast", "large", 2)]


def test_translations_sprout_there_and_back(cli, pair):
    way = ("--by", "translation", "--in", pair[0])
    assert tree(cli("sprout", "guide", *way, "--back", pair[1], "--json").json) == [
        ("guide.n.1", None, 0),
        ("guida.n.2", "guide.n.1", 1),
        ("guida alpina", "guide.n.1", 1),
        ("leader.n.1", "guida.n.2", 2),
    ]
    alone = cli("sprout", "doctor", *way, "--details", "--json").json
    assert [(row["word"], row["lang"]) for row in alone] == [("doctor", "en"), ("medico", "it")]


def test_a_word_spelled_alike_in_two_languages_is_two_nodes(cli, pair):
    run = cli("sprout", "taxi", "--by", "translation", "--in", pair[0], "--back", pair[1])
    assert run.out.splitlines() == ["taxi.n.1 (en)", "└─ taxi.n.1 (it)", "   └─ cab (en)"]


def test_a_whole_thesaurus_clusters_into_its_senses(cli, thesaurus):
    rows = cli("clusters", "--in", thesaurus, "--json").json
    assert sorted(sorted(row["members"]) for row in rows) == [
        ["compact.adj.1", "dense.adj.1", "solid.adj.1"],
        ["dense.adj.2", "dull.adj.1", "stupid.adj.1"],
        ["drab.adj.1", "dull.adj.2", "muted.adj.1"],
    ]


def test_clusters_have_a_representative_and_associations(lexicon, load):
    lists = {
        "a": "b c d",
        "b": "a c d",
        "c": "a b",
        "d": "a b x",
        "x": "y z",
        "y": "x z",
        "z": "x y",
    }
    name = load([entry(hdw, sense(syn=words.split())) for hdw, words in lists.items()])
    first, second = lexicon.clusters(dictionary=name)
    assert (first["members"], second["members"]) == (["a", "b", "c", "d"], ["y", "z", "x"])
    # One link joins clusters with 21 and 13 ends of links.
    strength = round(1 / (21 * 13) ** 0.5, 3)
    assert first["associations"] == [{"cluster": 2, "representative": "y", "strength": strength}]


def test_a_square_matrix_is_in_cluster_order(cli, thesaurus, tmp_path):
    cli("matrix", "dense", "--in", thesaurus, "--depth", 1, "-o", tmp_path / "m.csv")
    heading, *lines = csv.reader((tmp_path / "m.csv").read_text("utf-8-sig").splitlines())
    assert heading[1:] == [line[0] for line in lines]
    cells = ["".join(line[1:]) for line in lines]
    assert cells == ["011000", "101000", "110000", "000011", "000101", "000110"]


def test_a_translation_matrix_is_rectangular(cli, pair):
    arguments = ("matrix", "doctor", "--in", pair[0], "--back", pair[1])
    matrix = cli(*arguments, "--json").json
    assert (matrix["rows"], matrix["cells"]) == (["medico.n.1"], [[1, 1, 1]])
    assert matrix["columns"] == ["doctor.n.1", "physician.n.1", "medical man"]
    assert "medico.n.1 ■ ■ ■" in cli(*arguments).out


def test_the_picture_keeps_text_as_text(cli, load, tmp_path):
    name = load([entry("<b>", sense(syn=["r&d"]))])
    cli("matrix", "<b>", "--in", name, "-o", tmp_path / "m.svg")
    picture = etree.parse(tmp_path / "m.svg")
    assert [text.text for text in picture.iter("{*}text")] == ["<b>", "r&d"] * 2
    assert [title.text for title in picture.iter("{*}title")] == ["<b>, r&d", "r&d, <b>"]


def test_a_lone_root_is_its_own_cluster(lexicon, thesaurus):
    (row,) = lexicon.clusters("drab", dictionary=thesaurus, depth=0)
    assert row["members"] == ["drab.adj.1"]
    assert lexicon.clusters(dictionary=thesaurus, pos="v") == []


def test_what_cannot_be_done_is_refused(lexicon, thesaurus, pair, monkeypatch):
    monkeypatch.setattr(networks, "MOST_LINES", 3)
    with pytest.raises(InputError, match="smaller --depth"):
        lexicon.matrix("dense", dictionary=thesaurus)
    with pytest.raises(InputError, match="has no synonyms"):
        lexicon.sprout("dense", by="synonym", dictionary=pair[0])
    with pytest.raises(NotFoundError, match="as v"):
        lexicon.clusters("dense", dictionary=thesaurus, pos="v")
