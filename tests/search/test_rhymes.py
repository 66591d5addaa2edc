import pytest

from lexnet.services.search.rhymes import rhyme_of


@pytest.mark.parametrize(
    ("one", "other", "lang"),
    [
        ("ˈsteɪ.ʃən", "/kɹiˈeɪʃən/", "en"),
        ("kˈat", "hat", "en"),
        ("stā′shŭn", "re·lā′shŭn", "en"),
        ("yärd", "re·gärd′", "en"),
        ("ʃapo", "bato", "fr"),
        ("aˈmoːre", "ˈfjoːre, ˈfjor", "it"),
    ],
)
def test_words_rhyme_from_the_stressed_vowel_on(one, other, lang):
    assert rhyme_of(one, lang) == rhyme_of(other, lang) is not None


@pytest.mark.parametrize(("one", "other"), [("ˈsteɪʃən", "ˈmoʊʃən"), ("re·cord′", "rec′ord")])
def test_an_unstressed_ending_is_no_rhyme(one, other):
    assert rhyme_of(one, "en") != rhyme_of(other, "en")


@pytest.mark.parametrize("pronunciation", ["k?t", "kăt′-", "-ĭk", "kæbidʒ", "ʃʃ", ""])
def test_what_is_damaged_partial_or_unstressed_rhymes_with_nothing(pronunciation):
    assert rhyme_of(pronunciation, "en") is None
