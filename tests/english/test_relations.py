import pytest
from hypothesis import given
from hypothesis import strategies as st

from lexnet.english.relation_table import built_in_rules
from lexnet.english.relations import RelationFinder

FINDER = RelationFinder(built_in_rules())


@pytest.mark.parametrize(
    ("pos", "definition", "expected"),
    [
        ("n", "The upper parts of a mast.", "part-of mast"),
        ("n", "A cup made of horn or tin.", "made-of horn, made-of tin"),
        ("n", "A set of small bells.", "set-of bell"),
        ("n", "A tool for cutting or boring cork.", "used-for cut, used-for bore"),
        ("n", "A pole, often used to push a boat.", "used-for push"),
        ("n", "A resin obtained from firs, and used in inks.", "obtained-from fir, used-for ink"),
        ("n", "The state of being damp or cold.", "state-of damp, state-of cold"),
        ("n", "A man who sells cups made of horn.", ""),
        ("n", "A stain on part of a sail.", ""),
        ("adj", "Of or pertaining to eels.", "pertains-to eel"),
        ("adj", "Pertaining to, or resembling, wax.", "pertains-to wax, resembles wax"),
        ("adj", "Belonging to, or in the style of, Ovid.", "pertains-to Ovid"),
        ("adj", "Full of holes; lacking a lid.", "full-of hole, lacks lid"),
        ("adj", "Having no leaves.", "lacks leaf"),
        ("adj", "Not resembling or containing wax.", ""),
        ("adj", "Capable of being woven.", "can-be weave"),
        ("v", "To cause to swell.", "causes-to swell"),
        ("v", "To deprive of bark.", "deprives-of bark"),
    ],
)
def test_relations(pos, definition, expected):
    found = FINDER.relations(pos, definition)
    assert ", ".join(f"{relation} {target}" for relation, target, _ in found) == expected


WORDS = "a the of or , ; to that is not made part used for being like having cutting wax very"


@given(
    st.sampled_from(["n", "v", "adj"]),
    st.lists(st.sampled_from(WORDS.split()), max_size=9).map(" ".join),
)
def test_targets_are_never_empty(pos, definition):
    assert all(found.target for found in FINDER.relations(pos, definition))
