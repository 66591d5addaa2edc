"""Each format as other programs see it."""

import csv
from functools import cache

import pytest
from lxml import etree
from openpyxl import load_workbook

from lexnet.ldb.errors import InputError
from lexnet.ldb.sense_link import SenseLink
from lexnet.loaders.export.mythes import WRITER as MYTHES
from tests.entries import entry, sense
from tests.export.exporting import export
from tests.export.generating import EVERYTHING, Generator
from tests.loaders.reading import read

ABOUT = {"title": "Boats & <ships>", "licence": "CC0", "edition": "2", "funder": "Nobody"}
HYPERNYM = {"type": "hypernym", "spel": "boat", "senseno": "boat.n.1"}
BOATS = [
    entry("boat", sense("a small vessel", xlat=["barca", "battello"])),
    entry("skiff", sense("a light boat", synset="01-n", rel=[HYPERNYM], xmp=[{"gloss": "row it"}])),
    entry("dinghy", sense("a light boat", synset="01-n", rel=[HYPERNYM], syn=["tender"])),
    entry("punt", "a flat boat"),
]
INFERRED = [SenseLink("IS_A", "my words", "punt.n.1", "my words", "boat.n.1", {"score": 0.75})]
ODD = [
    {"hdw": "bare"},
    {"hdw": "hollow", "superhom": [{"hom": [{}, {"hnum": "2", "sens": [{}]}]}]},
    entry("twin", sense(id="same"), sense(id="same"), sense(id="1 bad id"), pos="pl n"),
    entry("nul\uffff", sense(xlat=[{"note": "no word", "lang": "not a tag"}], rel=[{"spel": "x"}])),
    entry("lost", sense(syn=[{"spel": "gone", "senseno": "gone.n.9"}], xmp=[{"tran": [{}]}])),
    entry("own", sense(**{"a name <&>": "x", "inner": [{"deep": "y"}]}), pos=None),
]
DICTIONARIES = {
    "generated": Generator(1, EVERYTHING).dictionary(),
    "boats": BOATS,
    "odd": ODD,
    "empty": [],
}


@cache
def schema(path):
    return etree.RelaxNG(file=str(path))


@pytest.fixture
def wn(tmp_path):
    import wn

    wn.config.data_directory = tmp_path / "wn"
    return wn


@pytest.mark.parametrize("name", DICTIONARIES)
@pytest.mark.parametrize(("suffix", "rng"), [("tei", "TEILex0.rng"), ("lift", "lift.rng")])
def test_xml_is_valid_against_the_published_schema(shared, tmp_path, suffix, rng, name):
    path = tmp_path / f"out.{suffix}"
    export(DICTIONARIES[name], path, to="it", about=ABOUT)
    schema(shared / "data/schemas" / rng).assertValid(etree.parse(path))


def test_tei_keeps_the_languages_the_title_and_the_licence(tmp_path):
    export(BOATS, tmp_path / "out.tei", lang="pt-BR", to="it", about=ABOUT)
    reading = read(tmp_path / "out.tei")
    assert reading.languages == ("pt-BR", "it")
    assert (reading.about["title"], reading.about["licence"]) == (ABOUT["title"], "CC0")


def test_wn_loads_synsets_with_stated_and_inferred_hypernyms(wn, tmp_path):
    omitted = export(BOATS, tmp_path / "out.lmf", about=ABOUT, links=INFERRED)
    wn.add(tmp_path / "out.lmf", progress_handler=None)
    wordnet = wn.Wordnet("my-words:2")
    (skiff,), (punt,), (boat,) = (wordnet.synsets(word) for word in ("skiff", "punt", "boat"))
    assert (skiff.lemmas(), skiff.definition()) == (["skiff", "dinghy"], "a light boat")
    assert skiff.hypernyms() == punt.hypernyms() == [boat]
    assert skiff.senses()[0].examples() == ["row it"]
    sens = "superhom.hom.sens"
    assert omitted == {f"{sens}.xlat.spel": 2, f"{sens}.syn.spel": 1, "about.funder": 1}


def test_a_synset_keeps_the_order_of_its_words(wn, tmp_path):
    order = ["car", "machine", "auto"]

    def member(word):
        others = [{"spel": other, "senseno": f"{other}.n.1"} for other in order if other != word]
        return entry(word, sense(synset="s", syn=others, sensekey=f"{word}%1"))

    assert export(list(map(member, sorted(order))), tmp_path / "out.lmf") == {}
    assert (tmp_path / "out.lmf").read_text().count("xmlns:dc") == 1
    wn.add(tmp_path / "out.lmf", progress_handler=None)
    assert wn.synsets("auto")[0].lemmas() == order


@pytest.mark.parametrize("name", ["generated", "odd"])
def test_wn_loads_every_word(wn, tmp_path, name):
    export(DICTIONARIES[name], tmp_path / "out.lmf")
    wn.add(tmp_path / "out.lmf", progress_handler=None)
    assert len({word.lemma() for word in wn.words()}) == len(DICTIONARIES[name])


def test_the_index_of_a_thesaurus_is_sorted_and_points_at_its_words(tmp_path):
    path = tmp_path / "th.dat"
    words = [entry(word, sense(syn=["same", "a|b"])) for word in ("Zoo", "école", "apple")]
    omitted = export([*words, entry("lonely", "with no synonym")], path)
    MYTHES.write_index(path)
    _, count, *lines = path.with_suffix(".idx").read_text(encoding="utf-8").splitlines()
    places = dict(line.split("|") for line in lines)
    assert (count, list(places)) == ("3", ["apple", "zoo", "école"])
    assert path.read_bytes()[int(places["apple"]) :] == b"apple|1\n(noun)|same\n"
    assert (omitted["hdw"], omitted["superhom.hom.sens.syn.spel"]) == (1, 3)


def test_a_dictionary_with_no_synonyms_is_refused_as_a_thesaurus(tmp_path):
    with pytest.raises(InputError, match="has no synonyms"):
        export(BOATS[:1], tmp_path / "th.dat")


def test_a_table_has_a_row_for_each_translation(tmp_path):
    export(BOATS[:1], tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        assert list(csv.reader(file)) == [
            ["hdw", "pos", "sense", "def", "xlat.spel"],
            ["boat", "n", "boat.n.1", "a small vessel", "barca"],
            ["boat", "n", "boat.n.1", "a small vessel", "battello"],
        ]


def test_a_table_of_another_design_has_its_attributes_as_columns(tmp_path):
    books = [{"hdw": "K1", "title": "Rivers", "author": [{"last": "Ash"}, {"last": "Elm"}]}]
    assert export(books, tmp_path / "out.csv") == {}
    lines = (tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines()
    assert lines == ["hdw,title,author.last", "K1,Rivers,Ash", "K1,,Elm"]


def test_text_that_looks_like_a_formula_stays_text(tmp_path):
    for suffix in ("xlsx", "csv"):
        export([entry("=1+1", "two")], tmp_path / f"out.{suffix}")
    cell = load_workbook(tmp_path / "out.xlsx").active["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    assert "\n'=1+1," in (tmp_path / "out.csv").read_text(encoding="utf-8-sig")


def test_graphml_holds_words_senses_and_their_edges(tmp_path):
    export(BOATS, tmp_path / "out.graphml", to="it", links=INFERRED)
    tree = etree.parse(tmp_path / "out.graphml")
    nodes = {n.get("id"): {d.get("key"): d.text for d in n} for n in tree.iter("{*}node")}
    edges = {
        (nodes[edge.get("source")]["label"], edge[0].text, nodes[edge.get("target")]["label"])
        for edge in tree.iter("{*}edge")
    }
    assert {"label": "barca", "kind": "word", "lang": "it"} in nodes.values()
    assert len(edges) == 10
    assert {
        ("boat", "SENSE", "boat.n.1"),
        ("boat.n.1", "TRANSLATION", "barca"),
        ("skiff.n.1", "RELATED", "boat"),
        ("punt.n.1", "IS_A", "boat.n.1"),
    } < edges


@pytest.mark.parametrize("suffix", ["tei", "lift", "lmf", "dat", "csv", "graphml"])
def test_what_is_not_in_the_file_is_reported(tmp_path, suffix):
    """Each attribute has a text of its own, so the file shows whether it was written."""
    names = "def note source own xlat.spel xlat.gnd syn.spel syn.note rel.spel xmp.cite inner.deep"
    texts = {name: f"x{name.replace('.', '')}x" for name in names.split()}
    node = {}
    for name, text in texts.items():
        *inner, last = name.split(".")
        (node.setdefault(inner[0], [{}])[0] if inner else node)[last] = text
    path = tmp_path / f"out.{suffix}"
    omitted = export([entry("word", node)], path, to="it", addenda=[{}])
    written = path.read_text(encoding="utf-8")
    assert omitted.pop("addenda") == 1
    assert omitted == {
        f"superhom.hom.sens.{n}": 1 for n, text in texts.items() if text not in written
    }


@pytest.mark.parametrize("suffix", ["tei", "lift", "lmf", "dat", "graphml"])
def test_another_design_is_refused_where_the_standard_one_is_needed(tmp_path, suffix):
    with pytest.raises(InputError, match=r"needs the standard design.*jsonl"):
        export([{"hdw": "K1", "title": "Rivers"}], tmp_path / f"out.{suffix}")
