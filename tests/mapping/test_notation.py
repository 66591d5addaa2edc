import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from lexnet import InputError
from lexnet.services.mapping.corrections import read_corrections
from lexnet.services.mapping.groups import Group, grouped
from lexnet.services.mapping.notation import decided, written

GROUP = Group("e", "n", ["e.n.1", "e.n.2", "e.n.3"], ["e.n.1", "e.n.2"])


def linked(notation):
    return {pair for pair, is_linked in decided(GROUP, notation).items() if is_linked}


def test_the_notation_links_every_left_sense_of_a_part_to_every_right_one():
    pairs = {("e.n.1", "e.n.1"), ("e.n.2", "e.n.1"), ("e.n.3", "e.n.2")}
    assert linked("1,2:1;3:2") == linked(" 2, 1 : 1 ; 3:2; ") == pairs
    assert written(GROUP, pairs) == "1,2:1;3:2"


def test_senses_with_no_partner_have_an_empty_list():
    assert written(GROUP, {("e.n.1", "e.n.2")}) == "1:2;2,3:;:1"
    assert decided(GROUP, "3:") == {("e.n.3", "e.n.1"): False, ("e.n.3", "e.n.2"): False}


@given(st.sets(st.sampled_from(GROUP.pairs())))
def test_any_mapping_is_read_as_it_was_written(pairs):
    assert linked(written(GROUP, pairs)) == pairs


@pytest.mark.parametrize("text", ["", ":", "1", "1:2:1", "a:1", "1 2:1", "1,:1", "1:1;;2:2"])
def test_other_text_is_refused(text):
    with pytest.raises(InputError, match="as in 1,2:1;3:2"):
        decided(GROUP, text)


@pytest.mark.parametrize(("text", "fault"), [("0:1", "0 on the left"), ("1:3", "3 on the right")])
def test_a_number_must_be_a_sense(text, fault):
    with pytest.raises(InputError, match=fault):
        decided(GROUP, text)


def test_a_mapping_that_a_spreadsheet_took_for_a_time_is_read_as_typed(tmp_path):
    book = Workbook()
    book.active.append(["word", "mapping"])
    book.active.append(["e", datetime.time(3, 2)])
    book.save(tmp_path / "edited.xlsx")
    (correction,) = read_corrections(tmp_path / "edited.xlsx")
    assert linked(correction.notation) == {("e.n.3", "e.n.2")}


def test_case_is_ignored_only_where_no_headword_matches_exactly():
    groups = grouped(["Wain.n.1", "march.n.1", "March.n.1"], ["wain.n.1", "march.n.1"])
    assert [(group.word, group.right) for group in groups] == [
        ("March", []),
        ("march", ["march.n.1"]),
        ("Wain", ["wain.n.1"]),
    ]


def test_a_sense_with_no_part_of_speech_may_meet_any():
    assert [g.pos for g in grouped(["e.n.1", "e.v.1"], ["e.n.1"])] == ["n", "v"]
    assert [g.type for g in grouped(["e.n.1", "e.v.1"], ["e..1"])] == [3]
