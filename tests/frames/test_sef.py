import pytest

from lexnet import InputError, NotFoundError
from lexnet.services.frames.sef import write_entry
from lexnet.services.frames.sef_reader import read_sef
from lexnet.services.frames.slots import Slot, unify
from tests.frames.conftest import SAMPLE

ENTRIES = [
    "eat < v(obj) < t((animate & ¬human).x ? fressen | essen).",
    "consist < v(p1(of|in)) < t(prep(of) ? bestehen ; pc(aus,dat) | prep(in) ? bestehen ; pc(in)).",
    "promise < v(sub_control,*,obj(fin|inf).iobj) < t(versprechen ; obj(fin|inf).iobj).",
    "flood < v < t(tsubj(river|lake) ? 'über die Ufer':treten) < n < t(Flut).",
    "'give up' < v(obj1.p('out of')) < t(x.((a | b) & ¬(c & d)).x ? aufgeben).",
    "t < v(active,*) < t(t).",
]


@pytest.mark.parametrize("text", ENTRIES)
def test_an_entry_is_written_as_it_was_read(text):
    assert [write_entry(entry) for entry in read_sef(f"% a comment\n{text}\n")] == [text]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a < n < t(b).\neat < v(obj) t(essen).", "line 2, column 14: 't' cannot stand here"),
        ("eat < v(obj) < t(essen)", "end it with a full stop"),
        ("eat < v < t(" + "¬" * 500 + "a ? b).", "nested deeper"),
    ],
)
def test_a_mistake_is_explained(text, message):
    with pytest.raises(InputError, match=message):
        read_sef(text)


def test_unifying_gives_the_least_frame_that_subsumes_all():
    obj, with_clause = Slot("obj", obligatory=True), Slot("obj", (), ("fin",), obligatory=True)
    assert unify(((obj,), (with_clause,))) == (with_clause,)
    assert unify(((obj, Slot("iobj", obligatory=True)), (obj,))) == (obj, Slot("iobj"))


def test_generated_entries_can_be_read(lexicon, ding):
    lines = list(lexicon.write_frames(lexicon.all_frames(ding)))
    assert [write_entry(entry) for entry in read_sef("\n".join(lines))] == lines


def test_the_addendum_comes_first_and_survives_a_reload(cli, lexicon, ding, tmp_path):
    file = tmp_path / "mine.sef"
    file.write_text("eat < v(obj) < t(wild.x ? fress | ess).\nblip < n < t(Piep).", "utf-16")
    assert cli("sef", "add", file, "--in", ding).out == "Added 2 entries.\n"
    lexicon.load(SAMPLE, ding, lang="en", to="de", replace=True)

    rows = lexicon.frames(["ate", "blips"], dictionary=ding)
    assert [(row["target"], row["origin"]) for row in rows] == [
        ("fressen", "addendum"),
        ("essen", "addendum"),
        ("Piep", "addendum"),
    ]
    assert cli("sef", "list", "--in", ding).out.splitlines() == [rows[2]["sef"], rows[0]["sef"]]

    assert cli("sef", "remove", "eat", "blip", "--in", ding).status == 0
    assert lexicon.frames("eat", dictionary=ding)[0]["origin"] == ding


def test_a_file_with_a_mistake_adds_nothing(lexicon, ding):
    with pytest.raises(InputError):
        lexicon.sef_add("a < n < t(b). c < n.", dictionary=ding)
    with pytest.raises(NotFoundError, match="no entry for 'a'"):
        lexicon.sef_remove("a", dictionary=ding)
