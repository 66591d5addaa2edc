import pytest

from lexnet.ldb.errors import InputError
from tests.loaders.reading import read
from tests.loaders.samples import LMF, WORDNET, write_wordnet


def relations(reading, sense_id):
    return [(rel["type"], rel["senseno"]) for rel in reading.senses[sense_id].get("rel", [])]


def test_a_database_gives_senses_in_the_order_of_its_index(tmp_path):
    reading = read(write_wordnet(tmp_path))
    assert reading.senses["punt.n.1"]["def"] == "a kick"
    assert reading.senses["punt.n.2"] == {
        "def": "a flat boat",
        "synset": "00000002-n",
        "domain": ["noun.artifact"],
        "syn": [{"spel": "flatboat", "senseno": "flatboat.n.1"}],
        "rel": [
            {"type": "hypernym", "spel": "boat", "senseno": "boat.n.1"},
            {"type": "hypernym", "spel": "Water craft", "senseno": "Water craft.n.1"},
            {"type": "derivation", "spel": "punt", "senseno": "punt.v.1"},
        ],
        "xmp": [{"gloss": "we hired a punt"}, {"gloss": "pole on", "cite": "Anon"}],
        "sensekey": "punt%1:06:00::",
    }
    assert reading.hom("boat")["morph"] == ["boaten"]
    assert (reading.about["title"], reading.problems) == ("WordNet 9.9", [])


def test_frames_and_pointers_of_one_word_stay_with_it(tmp_path):
    reading = read(write_wordnet(tmp_path) / "data.noun")
    assert reading.senses["punt.v.1"]["comp"] == ["Somebody ----s something"]
    assert reading.senses["pole.v.1"]["comp"] == ["Somebody ----s something", "Somebody ----s"]
    assert {kind for kind, _ in relations(reading, "flatboat.n.1")} == {"hypernym"}


@pytest.mark.parametrize(
    ("kept", "place"), [(-20, "data.noun, line 4"), (-38, "index.noun, line 3")]
)
def test_a_cut_off_database_is_refused(tmp_path, kept, place):
    write_wordnet(tmp_path, **{"data.noun": WORDNET["data.noun"][:kept].rstrip("0")})
    with pytest.raises(InputError, match=f"{place}: .*cut off"):
        read(tmp_path)


def test_senses_that_the_index_lacks_are_kept(tmp_path):
    reading = read(write_wordnet(tmp_path, **{"index.verb": ""}))
    assert {"punt.v.1", "pole.v.1"} <= reading.senses.keys()
    assert reading.flaws == [("unindexed", None)]


def test_lmf_senses_follow_their_numbers_and_name_their_targets(tmp_path):
    reading = read(tmp_path / "toy", LMF)
    assert relations(reading, "punt.n.1") == [
        ("hypernym", "boat.n.1"),
        ("hypernym", "craft.n.1"),
        ("derivation", "punt.v.1"),
    ]
    assert relations(reading, "punt.n.2") == [("also", "boat.n.1")]
    assert reading.senses["punt.v.1"]["comp"] == ["Somebody ----s something"]
    assert reading.senses["punt.n.1"]["xmp"] == [{"gloss": "we hired a punt"}]
    assert (reading.languages, reading.about["title"]) == (("en", None), "Toy")


def test_a_hyponym_with_no_hypernym_in_return_names_every_word(tmp_path):
    reading = read(tmp_path / "toy", LMF.replace('"also"', '"hyponym"'))
    assert relations(reading, "punt.n.2") == [("hyponym", "boat.n.1"), ("hyponym", "craft.n.1")]


def test_a_hypernym_passes_through_a_lexical_gap(tmp_path):
    gap = '<Synset id="gap"><SynsetRelation relType="hypernym" target="boat"/></Synset></Lexicon>'
    text = LMF.replace('target="boat"', 'target="gap"', 1).replace("</Lexicon>", gap)
    reading = read(tmp_path / "toy", text)
    assert ("hypernym", "boat.n.1") in relations(reading, "punt.n.1")
    assert [code for code, _ in reading.flaws] == ["empty-synset"]


def test_a_reference_to_nothing_is_reported(tmp_path):
    reading = read(tmp_path / "toy", LMF.replace('target="punt-3"', 'target="gone"'))
    assert reading.flaws == [("dangling-reference", 4)]


def test_one_language_is_loaded_at_a_time(tmp_path):
    italian = (
        '</Lexicon><Lexicon language="it"><LexicalEntry><Lemma writtenForm="barca"/></LexicalEntry>'
        '<ExternalSynset id="boat"><Example>una barca</Example></ExternalSynset></Lexicon>'
    )
    path = tmp_path / "toy"
    assert read(path, LMF.replace("</Lexicon>", italian)).flaws == [("other-language", 21)]
    reading = read(path, lang="it")
    assert list(reading.entries) == ["barca"]
    assert ("external-record", 21) in reading.flaws
    with pytest.raises(InputError, match="--lang takes en, it"):
        read(path, lang="fr")


def test_every_word_of_a_synset_sprouts_the_same_tree(tmp_path, lexicon, new_name):
    name = new_name()
    lexicon.load(write_wordnet(tmp_path), name=name)
    for root in ("boat.n.1", "Water craft.n.1"):
        rows = lexicon.sprout(root, dictionary=name)
        assert {row["sense"] for row in rows if row["depth"]} == {"punt.n.2", "flatboat.n.1"}
