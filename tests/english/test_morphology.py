import pytest

from lexnet.english.morphology import inflect, inflections, lemmas


@pytest.mark.parametrize(
    ("word", "pos", "lemma"),
    [
        ("mice", None, "mouse"),
        ("oxen", None, "ox"),
        ("Geese", "n", "goose"),
        ("saw", "v", "see"),
        ("better", "adj", "good"),
        ("gave up", "v", "give up"),
        ("field mice", "n", "field mouse"),
        ("sisters-in-law", "n", "sister-in-law"),
        ("blorries", "n", "blorry"),
        ("snurfmen", "n", "snurfman"),
        ("glimming", "v", "glim"),
        ("frobated", "v", "frobate"),
    ],
)
def test_lemmas(word, pos, lemma):
    assert lemma in lemmas(word, pos)


def test_a_listed_lemma_is_not_taken_apart():
    assert lemmas("species", "n")[0] == "species"
    assert lemmas("thing") == ["thing"]


@pytest.mark.parametrize(
    ("lemma", "form", "expected"),
    [
        ("mouse", "plural", "mice"),
        ("man of war", "plural", "men of war"),
        ("blorry", "plural", "blorries"),
        ("be", "third", "is"),
        ("give up", "past", "gave up"),
        ("resemble", "ing", "resembling"),
        ("outswim", "participle", "outswum"),
        ("run", "participle", "run"),
        ("ox", "plural", "oxen"),
        ("glim", "ing", "glimming"),
        ("blorry", "past", "blorried"),
        ("good", "comparative", "better"),
        ("curious", "superlative", "most curious"),
    ],
)
def test_inflect(lemma, form, expected):
    assert inflect(lemma, form) == expected


def test_inflections_are_named():
    assert inflections("throw", "v") == {
        "past": "threw",
        "participle": "thrown",
        "ing": "throwing",
        "third": "throws",
    }
    assert inflections("under", "prep") == {}
