import pytest

from lexnet.services.asymmetries.notation import Notation, difference, rare_label


@pytest.mark.parametrize(
    ("lang", "one", "other", "same"),
    [
        ("en", "to give sth. up", "give up", True),
        ("en", "(female) duck", "duck", True),
        ("en", "apple‐tree", "Apple tree", True),
        ("fr", "l'été", "ete", True),
        ("de", "die Straße", "Strasse", True),
        ("en", "to", "the", False),
        ("en", "?", "!", False),
        ("en", "C++", "C", False),
        ("sw", "a b", "b", False),
    ],
)
def test_variants_share_a_key(lang, one, other, same):
    notation = Notation(lang)
    assert (notation.key(one) == notation.key(other)) is same


@pytest.mark.parametrize(
    ("word", "is_phrase"), [("to run", False), ("well-known", False), ("to run away", True)]
)
def test_phrases(word, is_phrase):
    assert Notation("en").is_phrase(word) is is_phrase


@pytest.mark.parametrize(
    ("lang", "form", "base"),
    [("en", "mice", "mouse"), ("it", "lavarsi", "lavare"), ("fr", "se laver", "laver")],
)
def test_derived_forms(lang, form, base):
    assert base in Notation(lang).bases(form)


def test_the_heads_of_compounds():
    assert Notation("en").heads("notebook", {"note"}) == ["book"]
    assert Notation("en").heads("carpet", {"note"}) == []
    assert Notation("de").heads("Handbuch", {"Hand"}) == ["Buch"]
    assert Notation("it").heads("libro di testo", set()) == ["libro"]


@pytest.mark.parametrize(
    ("labels", "found"),
    [("Med.; Obs. or R.", "Obs. or R."), ("vieilli", "vieilli"), ("a rare bird", ""), ("", "")],
)
def test_only_a_label_marks_a_sense_as_rare(labels, found):
    assert rare_label(labels) == found


def test_look_alike_characters_are_named():
    assert "U+2010 for U+002D" in difference("a‐b", "a-b")
    assert "accents" in difference("citta", "città")
    assert difference("to run", "run") == ""
