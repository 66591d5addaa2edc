import pytest

from lexnet import InputError
from lexnet.ldb.languages import language_tag
from lexnet.ldb.spelling import clean, fold
from lexnet.ldb.tree import SenseId, senses


@pytest.mark.parametrize(
    ("text", "parsed"),
    [("car.n.2", ("car", "n", 2)), ("Mr..n.1", ("Mr.", "n", 1)), ("book..1", ("book", "", 1))],
)
def test_a_sense_id_is_read_from_the_right(text, parsed):
    assert SenseId.parse(text) == parsed
    assert str(SenseId(*parsed)) == text


@pytest.mark.parametrize("text", ["car", "U.S.A.", "3.5", "a.n.²"])
def test_other_text_is_no_sense_id(text):
    assert SenseId.parse(text) is None


def test_senses_are_counted_by_part_of_speech_through_the_entry():
    homs = [{"pos": "n", "sens": [{}]}, {"pos": "v", "sens": [{}]}]
    entry = {"hdw": "bark", "superhom": [{"hom": homs}, {"hom": homs[:1]}]}
    assert [str(sense_id) for sense_id, _ in senses(entry)] == ["bark.n.1", "bark.v.1", "bark.n.2"]


def test_stored_text_and_keys():
    assert clean(" e\u0301\t\n a\0b\u00a0c ") == "é ab c"
    assert [fold(word) for word in ("Straße", "Æon", "Crème", "किताब")] == [
        "strasse",
        "aeon",
        "creme",
        "किताब",
    ]


def test_languages_by_code_or_name():
    assert {language_tag(name) for name in ("en", "eng", "English", "EN")} == {"en"}
    with pytest.raises(InputError, match="BCP 47"):
        language_tag("Notalanguage")
