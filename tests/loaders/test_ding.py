import pytest

from lexnet import InputError
from tests.loaders.reading import read

LINES = """\
# Version :: 7
# License :: MIT
Boot {n}; Kahn {m} [ugs.] [naut.] | Boote {pl}; Kähne {pl} | Ruderboot {n} \
:: boat; barge /bg/ | boats; barges | rowing boat
sich auf jdn. stützen {vr} | sich stützend | sich gestützt | Er stützt sich auf sie. \
:: to lean; to rest on sb. | leaning; resting | leant; rested | He rests on her.
etw. ausdenken; ersinnen [geh.] {vt} (Plan) :: to think up <> sth. {thought; thought} (plan; trick)
wiehern {vi} (Pferd, Esel usw.) :: to neigh (of a horse, donkey etc.)
etw. dämpfen {vt} (leiser machen) :: to mute sth. (make quieter)
einen Acker pflügen {vt} :: to plough; to till a field
die Kurve kriegen {v} :: to turn the corner
"""


@pytest.fixture
def english(tmp_path):
    return read(tmp_path / "words", LINES, lang="en")


def test_the_header_describes_the_dictionary(english):
    assert english.languages == ("en", "de")
    assert english.about == {"edition": "7", "licence": "MIT"}
    assert english.problems == []


def test_nouns_have_gender_plural_labels_and_examples(english):
    assert english.senses["boat.n.1"] == {
        "domain": ["naut."],
        "xlat": [
            {"spel": "Boot", "gnd": "n", "morph": ["Boote"]},
            {"spel": "Kahn", "gnd": "m", "morph": ["Kähne"], "usage": ["ugs."]},
        ],
        "xmp": [{"gloss": "rowing boat", "tran": [{"text": "Ruderboot {n}"}]}],
    }
    assert english.hom("barge")["morph"] == ["barges"]
    assert english.senses["barge.n.1"]["abbr"] == ["bg"]


def test_a_verb_is_listed_under_its_lemma_with_the_shared_pattern(english):
    lean = english.senses["lean.v.1"]
    assert lean["comp"] == ["to lean on sb."]
    assert lean["xlat"][0]["spel"] == "stützen"
    assert lean["xlat"][0]["comp"] == ["sich auf jdn. stützen"]
    assert english.hom("think up")["feat"] == ["trans"]
    assert english.hom("think up")["morph"] == ["thought"]
    assert english.senses["think up.v.1"]["xlat"][1]["comp"] == ["etw. ersinnen"]


def test_an_example_goes_to_the_synonym_that_it_uses(english):
    assert english.senses["rest.v.1"]["xmp"][0]["gloss"] == "He rests on her."
    assert "xmp" not in english.senses["lean.v.1"]
    assert english.hom("lean")["morph"] == ["leaning", "leant"]


def test_parentheses_hold_typical_nouns_or_notes(english):
    assert english.senses["neigh.v.1"]["tsubj"] == ["horse", "donkey"]
    assert english.senses["think up.v.1"]["tobj"] == ["plan", "trick"]
    assert english.senses["mute.v.1"]["note"] == ["make quieter"]
    assert "tobj" not in english.senses["mute.v.1"]


def test_an_indefinite_object_is_typical_and_a_definite_one_is_an_idiom(english):
    assert english.senses["plough.v.1"]["tobj"] == ["field"]
    assert english.words("till.v.1") == ["pflügen"]
    assert english.words("turn the corner.v.1") == ["die Kurve kriegen"]


@pytest.mark.parametrize(
    ("line", "role", "nouns"),
    [
        ("(Triebe) zügeln {v} :: to curb (urges)", "tobj", ["urges"]),
        ("mit etw. brechen {vi} (Sitte) :: to curb sth. (custom)", "tobj", ["custom"]),
        ("(Wut) zügeln {vt} (im Zaum halten) :: to curb (rage)", "tobj", ["rage"]),
        ("(Wut) an jdm. zügeln {vt} :: to curb; to rein (rage) with sb.", "tobj", ["rage"]),
        ("lahmen {vi} (Pferd, Esel …) :: to curb (horse, ass, …)", "tsubj", ["horse", "ass"]),
        ("stocken {vi} (Lack) :: to curb (off); to stall (off) (of paint)", "tsubj", ["paint"]),
    ],
)
def test_typical_nouns_find_their_role(tmp_path, line, role, nouns):
    assert read(tmp_path / "words", f"{line}\n", lang="en").senses["curb.v.1"][role] == nouns


def test_a_run_of_synonyms_shares_its_closing_complement(tmp_path):
    line = "etw. tauchen; tunken (in etw.); etw. benetzen {vt} :: to dip sth. (in sth.)\n"
    translations = read(tmp_path / "words", line, lang="en").senses["dip.v.1"]["xlat"]
    assert [xlat["comp"] for xlat in translations] == [
        ["etw. tauchen (in etw.)"],
        ["etw. tunken (in etw.)"],
        ["etw. benetzen"],
    ]


def test_it_is_read_from_german_by_default(tmp_path):
    german = read(tmp_path / "words", LINES)
    assert german.languages == ("de", "en")
    assert german.hom("Kahn")["gnd"] == "m"
    assert german.words("stützen.v.1") == ["lean", "rest"]
    assert german.senses["wiehern.v.1"]["tsubj"] == ["Pferd", "Esel"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_other_ways_of_saving_give_the_same_entries(tmp_path, english, encoding):
    saved = LINES.replace("\n", "\r\n").encode(encoding)
    assert read(tmp_path / "saved", saved, lang="en").entries == english.entries


def test_flawed_lines_are_reported(tmp_path):
    text = "Hut {m} :: hat\nnur deutsch\nRad {n} | Räder {pl} :: wheel\nTür {f} :: door\n"
    reading = read(tmp_path / "words", text, lang="en")
    assert reading.flaws == [("bad-line", 2), ("unaligned", 3)]
    assert list(reading.entries) == ["hat", "wheel", "door"]


def test_a_word_translated_only_in_a_phrase_is_kept(tmp_path):
    reading = read(tmp_path / "words", "Hehl {m} | ohne Hehl ::  | openly\n")
    assert reading.senses["ohne Hehl..1"]["xmp"] == [{"gloss": "Hehl {m}"}]


def test_a_cut_off_file_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"line 3.*cut off"):
        read(tmp_path / "words", "Hut {m} :: hat\nTür {f} :: door\nRad {n")


def test_other_languages_are_refused(tmp_path):
    with pytest.raises(InputError, match="German and English only"):
        read(tmp_path / "words", LINES, lang="es")
