"""The field linguist's formats, LIFT and Toolbox, and Wiktextract."""

import pytest

from lexnet.ldb.errors import InputError
from tests.loaders.reading import read
from tests.loaders.samples import LIFT, TOOLBOX, WIKTEXTRACT


@pytest.fixture
def path(tmp_path):
    return tmp_path / "words"


def test_lift_senses(path):
    reading = read(path, LIFT)
    assert reading.senses["nuotare.v.1"] == {
        "snum": "1.1",
        "def": "move in water",
        "domain": ["7.2 Move"],
        "xlat": [{"spel": "swim"}, {"spel": "float"}, {"spel": "nager", "lang": "fr"}],
        "xmp": [{"gloss": "nuoto qui", "cite": "notebook 3", "tran": [{"text": "I swim here"}]}],
        "id": "s1",
        "dialect": "north",
    }
    assert reading.senses["natare..1"] == {"syn": [{"spel": "nuotare", "senseno": "nuotare.v.1"}]}
    assert (reading.languages, reading.problems) == (("it", "en"), [])


def test_lifts_citation_form_is_the_headword(path):
    superhom = read(path, LIFT).superhom("nuotare")
    assert superhom["altspel"] == [{"spel": "nuot-", "note": "lexeme form"}]
    assert (superhom["num"], superhom["pron"]) == ("2", ["nwoˈtare"])


def test_the_target_language_may_be_any_of_the_glosses(path):
    xlat = read(path, LIFT, target_lang="fr").senses["nuotare.v.1"]["xlat"]
    assert [word.get("lang") for word in xlat] == ["en", "en", None]
    xlat = read(path, TOOLBOX, target_lang="id").senses["città.n.1"]["xlat"]
    assert [word.get("lang") for word in xlat] == ["en", "en", None]


def test_a_deleted_lift_entry_is_skipped_visibly(path):
    reading = read(path, LIFT.replace('id="e2"', 'id="e2" dateDeleted="2020-01-01"'))
    assert (list(reading.entries), reading.flaws) == (["nuotare"], [("deleted-entry", 15)])


def test_mdf_fields(path):
    reading = read(path, TOOLBOX)
    tran = [{"text": "the city is fine"}]
    assert reading.senses["città.n.1"] == {
        "snum": "1",
        "def": "a large place where people live",
        "xlat": [{"spel": "city"}, {"spel": "big town"}, {"spel": "kota", "lang": "x-national"}],
        "rel": [{"type": "hypernym", "spel": "luogo", "note": "place"}],
        "xmp": [{"gloss": "la città è bella", "cite": "text 4", "tran": tran}],
    }
    assert reading.senses["città.n.2"]["zz"] == "unheard of"
    assert reading.hom("città")["domain"] == "places"
    assert reading.superhom("città")["dt"] == "01/Feb/2020"
    assert reading.words("città alta..1") == ["upper town"]
    assert reading.words("perché.conj.1") == ["because"]


def test_mdfs_alternate_hierarchy_puts_the_sense_first(path):
    reading = read(path, "\\lx a\n\\sn 1\n\\ps n\n\\ge one\n\\sn 2\n\\ps v\n\\ge two\n")
    numbers = {sense_id: sense["snum"] for sense_id, sense in reading.senses.items()}
    assert numbers == {"a.n.1": "1", "a.v.1": "2"}


@pytest.mark.parametrize(
    "text",
    [
        "\\w uno\n\\ge one\n\\w due\n\\ge two\n",
        "My words\n\\id list\n\\w uno\n\\ge one\n\\w due\n\\ge two\n",
        "\\compiler me\n\n\\w uno\n\\ge one\n\n\\w due\n\\ge two\n",
        "\\ref 1\n\\lx uno\n\\ge one\n\\ref 2\n\\lx due\n\\ge two\n",
        "\\lx uno\n\\g_en one\n\\lx due\n\\ge fv:two\n",
    ],
)
def test_any_record_marker_and_header(path, text):
    reading = read(path, text)
    assert {id: reading.words(id) for id in reading.senses} == {
        "uno..1": ["one"],
        "due..1": ["two"],
    }


def test_an_endless_record_is_refused(path):
    with pytest.raises(InputError, match=r"line 1: .*20,000 fields"):
        read(path, "\\lx a\n" + "\\nt b\n" * 20_000)


def test_markers_can_be_given_a_meaning(path):
    reading = read(path, "\\w uno\n\\sig one\n", columns={"sig": "def"})
    assert reading.senses == {"uno..1": {"def": "one"}}


def test_wiktextract_translations_stay_where_they_stand(path):
    reading = read(path, WIKTEXTRACT, target_lang="it")
    assert reading.senses["punt.n.1"] == {
        "def": "A flat boat.",
        "domain": ["nautical"],
        "xlat": [{"spel": "barchino"}],
        "rel": [{"type": "hypernym", "spel": "boat"}],
        "xmp": [{"gloss": "Hire a punt."}],
    }
    assert reading.hom("punt")["xlat"] == [
        {"spel": "Kahn", "lang": "de", "note": "boat", "gnd": "m"}
    ]
    assert reading.senses["punt.v.1"]["def"] == "To pole."
    assert len(reading.entries["punt"]["superhom"]) == 1


def test_wiktextract_words_go_to_the_senses_that_they_number(path):
    reading = read(
        path,
        '{"word": "Bank", "lang_code": "de", "hyphenations": [{"parts": ["Bank"]}], "senses": ['
        '{"glosses": ["Sitz"], "sense_index": "1", "examples": [{"text": "Da.", "author": "A"}]},'
        '{"glosses": ["Kasse"], "sense_index": "2"}],'
        '"synonyms": [{"word": "Ort", "sense_index": "1–2"}, {"word": "Riff", "sense_index": "7"}],'
        '"translations": [{"word": "bench", "lang_code": "en", "sense_index": 1}]}',
        target_lang="en",
    )
    assert reading.senses["Bank..1"] == {
        "snum": "1",
        "def": "Sitz",
        "xlat": [{"spel": "bench"}],
        "syn": [{"spel": "Ort"}],
        "xmp": [{"gloss": "Da.", "cite": "A"}],
    }
    assert reading.words("Bank..2", "syn") == ["Ort"]
    assert reading.hom("Bank")["syn"] == [{"spel": "Riff", "note": "7"}]
    assert reading.superhom("Bank")["hyph"] == "Bank"


def test_wiktextract_loads_one_language_at_a_time(path):
    text = WIKTEXTRACT + '{"word": "punto", "lang_code": "it", "senses": []}\n'
    assert read(path, text).flaws == [("other-language", None)]
    assert list(read(path, lang="it").entries) == ["punto"]
