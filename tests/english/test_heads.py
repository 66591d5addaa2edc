from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexnet.english.heads import HeadFinder
from lexnet.english.phrases import cross_reference

LINES = Path(__file__).with_name("genus_cases.txt").read_text(encoding="utf-8").splitlines()
CASES = [[cell.strip() for cell in line.split("|")] for line in LINES if line[:1] not in ("", "#")]
FINDER = HeadFinder()


def terms(finder, pos, definition, hdw="word"):
    return [node["spel"] for node in finder.genus(hdw, pos, definition)]


@pytest.mark.parametrize(("pos", "expected", "definition"), CASES)
def test_genus_terms(pos, expected, definition):
    assert ", ".join(terms(FINDER, pos, definition)) == expected


def test_differentiae_are_the_modifiers_and_what_follows():
    assert FINDER.genus("gig", "n", "A light, open carriage drawn by one horse; a chaise.") == [
        {"spel": "carriage", "diff": ["light, open", "drawn by one horse"]},
        {"spel": "chaise"},
    ]


def test_conjoined_verbs_share_their_complement():
    assert FINDER.genus("stable", "v", "To house or feed in a stall.") == [
        {"spel": "house", "diff": ["in a stall"]},
        {"spel": "feed", "diff": ["in a stall"]},
    ]


@pytest.mark.parametrize(
    ("hdw", "pos", "definition", "expected"),
    [
        ("donkey", "n", "Small steam engines on deck.", "steam engine"),
        ("steam engine", "n", "A steam engine of any size.", "engine"),
        ("pond", "n", "A still body of water.", "body of water"),
        ("quit", "v", "To give in at last.", "give in"),
        ("pay", "v", "To give in coin.", "give"),
        ("Lapp", "n", "A northern european.", "European"),
    ],
)
def test_terms_are_the_dictionarys_own_headwords(hdw, pos, definition, expected):
    nouns = dict.fromkeys(["steam engine", "body of water", "European"], ("n",))
    assert terms(HeadFinder({**nouns, "give in": ["v"]}), pos, definition, hdw) == [expected]


@pytest.mark.parametrize(
    ("definition", "synonym"),
    [("Same as Barrow, 2.", "Barrow"), ("See 2d Mole.", "Mole"), ("See under Sea.", None)],
)
def test_cross_reference_names_a_synonym(definition, synonym):
    assert cross_reference(definition) == synonym


@pytest.mark.parametrize(
    "label", ["obs. imp. & p. p.", "Obs. P. p.", "3d pers. sing. pres.", "superl.", "a. & vb. n.,"]
)
def test_an_inflected_form_has_no_genus(label):
    for pos in ("n", "v", ""):
        assert terms(FINDER, pos, f"{label} of Row. Went by boat.") == []


def test_a_grammar_label_before_the_definition_is_passed_over():
    assert terms(FINDER, "n", "n. pl. The two oars of a skiff.") == ["oar"]


WORDS = "a the one of or , ; to that which kind name given taking red birds in ( ) . who very up"


@given(
    st.sampled_from(["n", "v", ""]),
    st.lists(st.sampled_from(WORDS.split()), max_size=9).map(" ".join) | st.text(max_size=30),
)
def test_any_text_gives_nodes_without_empty_values(pos, definition):
    for node in FINDER.genus("word", pos, definition):
        assert node["spel"]
        assert all(node.get("diff", ["absent"]))


def test_endless_nesting_is_cut_short():
    assert terms(FINDER, "n", "A " + "kind of " * 100_000) == ["kind"]
