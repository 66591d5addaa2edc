import pytest
from openpyxl import load_workbook

from lexnet.services.cli.commands import sentences
from tests.entries import entry, sense

HEADER = "verb;frame;sentence;judgement\n"


@pytest.fixture
def fresh(load):
    return load([entry("throw", sense("To fling.", xlat=["gettare"]), pos="v")], to="it")


def test_verbs_are_inflected_and_given_objects(lexicon, english):
    rows = lexicon.sentences(["abate", "give up", "pay: the bill"], dictionary=english)
    assert [row["sentence"] for row in rows if row["frame"] != "gradual"] == [
        "She is abating today.",
        "Abate now!",
        "She is giving it up today.",
        "Give it up now!",
        "She is paying the bill today.",
        "Pay the bill now!",
    ]


def test_a_users_frames_and_verbs(cli, english, file):
    frames = file("frames.toml", 'perfect = "They have {participle}."')
    verbs = file("verbs.txt", "# strong\nswim\n\npay:\n")
    run = cli("sentences", "make", "--verbs", verbs, "--frames", frames, "--in", english, "--json")
    assert [row["sentence"] for row in run.json] == ["They have swum.", "They have paid."]


def test_an_unknown_slot_is_refused(cli, english, file):
    frames = file("frames.toml", 'odd = "They {future}."')
    run = cli("sentences", "make", "pay", "--frames", frames, "--in", english)
    assert run.status == 1
    assert "{future}" in run.err


def test_judging_is_saved_and_resumed(cli, fresh, monkeypatch):
    monkeypatch.setattr(sentences, "is_interactive", lambda: True)
    cli("sentences", "judge", "throw", "--in", fresh, stdin="what\ny\nq\n")
    resumed = cli("sentences", "judge", "throw", "--in", fresh, stdin="? only in a gym\nn\n")
    assert "today" not in resumed.err
    assert resumed.out.split()[:4] == ["verb", "progressive", "gradual", "imperative"]
    assert cli("sentences", "matrix", "--in", fresh, "--beside", fresh, "--json").json == [
        {
            "verb": "throw",
            "judgements": {"progressive": "+", "gradual": "?", "imperative": "-"},
            "comments": {"gradual": "only in a gym"},
            "translations": ["gettare"],
        }
    ]


def test_nothing_prompts_without_a_terminal(cli, fresh):
    run = cli("sentences", "judge", "throw", "--in", fresh, stdin="y\n")
    assert run.status == 1
    assert "sentences record" in run.err


def test_a_sheet_is_filled_in_and_recorded(cli, fresh, tmp_path):
    path = tmp_path / "sheet.xlsx"
    cli("sentences", "make", "throw", "--in", fresh, "-o", path)
    book = load_workbook(path)
    book.active["D2"], book.active["D4"] = "Yes", "no"
    book.save(path)
    assert "2 judgements" in cli("sentences", "record", path, "--in", fresh).err
    rows = cli("sentences", "make", "throw", "--in", fresh, "--json").json
    assert [row["judgement"] for row in rows] == ["+", "", "-"]


def test_a_bad_judgement_saves_nothing(cli, fresh, file):
    sheet = file("sheet.csv", f"{HEADER}throw;a;Throw!;+\nthrow;b;Threw!;maybe\n")
    run = cli("sentences", "record", sheet, "--in", fresh)
    assert run.status == 1
    assert "line 3" in run.err
    assert cli("sentences", "matrix", "--in", fresh, "--json").json == []
