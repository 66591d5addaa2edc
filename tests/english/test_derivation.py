import pytest

from lexnet.english.derivation import Base, bases, compound_parts, verb_base

VOCABULARY = {
    "v": "abate describe divide accept hop hope run carry modify resemble fall abbreviate",
    "adj": "acceptable happy able",
    "n": "cart wheel fall ship friend",
}


def parts_of_speech(word):
    return [pos for pos, words in VOCABULARY.items() if word in words.split()]


@pytest.mark.parametrize(
    ("noun", "verb"),
    [
        ("abatement", "abate"),
        ("abbreviation", "abbreviate"),
        ("resemblance", "resemble"),
        ("description", "describe"),
        ("division", "divide"),
        ("modification", "modify"),
        ("carriage", "carry"),
        ("hoping", "hope"),
        ("hopping", "hop"),
        ("acceptability", "accept"),
        ("nonabatement", None),
        ("fall", "fall"),
        ("happiness", None),
        ("pavement", None),
    ],
)
def test_outermost_verb(noun, verb):
    assert verb_base(noun, parts_of_speech) == verb


def test_bases_name_their_affix():
    assert bases("happiness", "n", parts_of_speech) == [Base("happy", "adj", "-ness")]
    assert bases("unhappy", "adj", parts_of_speech) == [Base("happy", "adj", "un-")]


@pytest.mark.parametrize(
    ("word", "parts"),
    [
        ("cartwheel", ["cart", "wheel"]),
        ("cart-wheel", ["cart", "wheel"]),
        ("cart horse", []),
        ("friendship", []),
    ],
)
def test_compounds_are_made_of_headwords(word, parts):
    assert compound_parts(word, parts_of_speech) == parts
