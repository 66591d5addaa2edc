"""A built lexicon in the database: a dictionary like any other."""

import json

import pytest

from lexnet import InputError, NotFoundError
from tests.entries import entry, sense

PROMISE = """
ATTRIBUTES force
  scale: weak, strong
ADDENTRY promise
  class: v
  definition: to declare that one will act
  attributes: sub_control, -stative, force=strong
  slot subject: agent; required; human
  slot object: theme; elliptical; event, thing
  slot that-clause: theme
  slot infinitive: theme
  slot indirect object: recipient; elliptical
  slot prep in front of: witness
  SYN: pledge
  MOD: future
"""


@pytest.fixture
def saved(stroke):
    stroke.run(PROMISE + "SAVE")
    return stroke


def exported(lexicon, name, folder):
    lexicon.export(name, folder / "built.jsonl")
    return [json.loads(line) for line in (folder / "built.jsonl").read_text().splitlines()]


def test_all_of_it_survives_a_save_and_an_export(lexicon, stroke, begin, new_name, tmp_path):
    stroke.run(PROMISE)
    before = stroke.everything()
    stroke.run("SAVE")
    assert begin(stroke.name).everything() == before
    exported(lexicon, stroke.name, tmp_path)
    copy = begin(lexicon.load(tmp_path / "built.jsonl", new_name())["name"])
    assert copy.everything() == before
    assert not copy.sitting.changed


def test_lql_and_sprouts_work_on_it(lexicon, saved):
    query = 'entry(.hdw: _w; ..sens.rel(.type: "NNABLE"; .senseno: _s))'
    assert lexicon.lql(query, dictionary=saved.name) == [
        {"w": "aphasia", "s": "speech.n.1"},
        {"w": "aphasia", "s": "language.n.1"},
    ]
    for options in ({}, {"words": True}):
        rows = lexicon.sprout("blood vessel", dictionary=saved.name, **options)
        assert [row["word"] for row in rows if row["depth"]] == ["artery", "carotid"]


def test_frames_unify_its_case_tables_and_features(lexicon, saved, load):
    translation = {"spel": "versprechen", "comp": ["etw. ~"]}
    bilingual = load(
        [entry("promise", sense(comp=["~ sth."], xlat=[translation]), pos="v")], to="de"
    )

    def sef(**options):
        return lexicon.frames("promise", dictionary=bilingual, **options)[0]["sef"]

    assert sef() == "promise < v(obj1) < t(versprechen)."
    assert sef(monolingual=[saved.name]) == (
        "promise < v(sub_control,*,obj1(fin|inf)) < t(versprechen ; obj(fin|inf))."
    )
    rows = lexicon.compare_frames(saved.name, dictionary=bilingual)
    assert {row["slot"] for row in rows if row["source"] == saved.name} == {
        *("fin", "inf", "iobj", "p(in front of)")
    }
    saved.run("EDIT promise\n  slots: subject, object\n  attributes:\nSAVE")
    assert sef(monolingual=[saved.name]) == sef()


def test_nothing_is_stored_before_a_save(lexicon, stroke):
    assert stroke.name not in [row["name"] for row in lexicon.list()]
    stroke.run("SAVE\nDELETE aphasia\nRELATIONS --delete ASSOC\nDISCARD")
    assert stroke.arcs("apraxia") == {"ASSOC": ["aphasia"]}
    with pytest.raises(InputError, match="nothing to undo"):
        stroke.run("UNDO")


def test_a_with_block_saves_only_if_it_ends_well(lexicon, begin, new_name):
    name = new_name()
    with lexicon.build(name) as sitting:
        sitting.run("RELATIONS CAUSE")
    with pytest.raises(NotFoundError), lexicon.build(name) as sitting:
        sitting.run("CONNECT flu CAUSE fever\nSHOW nothing")
    assert begin(name).rows("RELATIONS")[-1]["relation"] == "CAUSE"
    assert begin(name).names() == []


@pytest.mark.parametrize("theirs", ["entry", "table", "lql", "drop"])
def test_a_change_by_someone_else_is_not_overwritten(lexicon, empty, begin, new_name, theirs):
    empty.run("A flu\n class: n\n definition: a fever\nSAVE\nC flu T illness")
    {
        "entry": lambda: begin(empty.name).run("C flu T virus\nSAVE"),
        "table": lambda: begin(empty.name).run("R CAUSE\nSAVE"),
        "lql": lambda: lexicon.lql('entry(..def: _old u. "a chill")', dictionary=empty.name),
        "drop": lambda: lexicon.drop(empty.name),
    }[theirs]()
    with pytest.raises(InputError, match="changed by someone else"):
        empty.run("SAVE")
    assert "illness" not in begin(empty.name).names()
    mine = new_name()
    empty.run(f"SAVE AS {mine}")
    assert begin(mine).arcs("flu")["TAX"] == ["illness"]


def test_other_dictionaries_are_neither_opened_nor_replaced(lexicon, empty, load):
    empty.run("C flu T illness")
    load([entry("car", "a vehicle")], name=empty.name)
    with pytest.raises(InputError, match="there is a dictionary"):
        empty.run("SAVE")
    with pytest.raises(InputError, match="did not make"):
        lexicon.build(empty.name)


def test_addenda_and_links_follow_a_renamed_entry(lexicon, saved):
    lexicon.feature_add("clinical", ["aphasia"], dictionary=saved.name)
    saved.run("EDIT aphasia\n  name: dysphasia\nSAVE")
    assert lexicon.addenda(saved.name, lost=True) == []
    assert [r["sense"] for r in lexicon.feature_show("dysphasia", dictionary=saved.name)] == [
        "dysphasia.n.1"
    ]
    rows = lexicon.sprout("loss.n.1", dictionary=saved.name, depth=1)
    assert [row["sense"] for row in rows if row["depth"]] == ["dysphasia.n.1"]


def test_pack_sorts_the_stored_entries(lexicon, empty, tmp_path):
    empty.run("C pulse T beat, Ache\nSAVE\nPACK\nSAVE")
    lines = exported(lexicon, empty.name, tmp_path)
    assert [line["hdw"] for line in lines[1:]] == ["Ache", "beat", "pulse"]


def test_edits_from_elsewhere_are_kept_mended_or_reported(lexicon, empty, begin, tmp_path):
    empty.run("RELATIONS CAUSE\nSAVE")
    see = {"type": "see", "spel": "cold"}
    flu = entry(
        "flu", sense("a fever", xlat=["Grippe"], rel=[{"type": "hypernym", "spel": "ail"}, see])
    )
    flu["superhom"][0]["pron"] = ["fluː"]
    trees = [
        flu,
        entry("ail", "to be ill", pos="v"),
        entry("a\u200bb", "x"),
        entry("rash", "y", "y"),
    ]
    lines = [exported(lexicon, empty.name, tmp_path)[0] | {"entries": 4}, *trees]
    del lines[0]["design"]
    (tmp_path / "edited.jsonl").write_text("".join(json.dumps(line) + "\n" for line in lines))
    lexicon.load(tmp_path / "edited.jsonl", empty.name, replace=True)
    again = begin(empty.name)
    assert again.arcs("ail") == {"~TAX": ["flu"]}
    assert again.names("DELETE --check") == ["flu", "a\u200bb", "rash"]
    again.run("X flu T ail\nEDIT flu\n definition: an illness\nDELETE --defective\nSAVE")
    assert again.names() == ["ail", "flu", "rash"]
    ((top,),) = (tree["superhom"] for tree in lexicon.show("flu", dictionary=empty.name))
    (kept,) = top["hom"][0]["sens"]
    assert (top["pron"], kept["xlat"], kept["rel"]) == (["fluː"], [{"spel": "Grippe"}], [see])
    assert kept["genus"][0]["spel"] == "illness"
