import csv
import json
import subprocess
import sys

import openpyxl
import pytest

from tests.entries import entry, sense

TEI = """<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body>
<entry><form><orth>kite</orth></form><gramGrp><pos>n</pos></gramGrp>
<sense><def>A light toy flown in the wind.</def></sense></entry>
</body></text></TEI>"""


@pytest.fixture(scope="module")
def words(load_for_module):
    return load_for_module(
        [
            entry("Essen", "A city."),
            entry("essen", {}, {}, pos="v"),
            entry("café", "A [bold]small[/bold] restaurant."),
            entry("mouse", "A small rodent."),
            entry("=1+1", sense(syn=["<b>two</b>"])),
            {"hdw": "Lehrer(in)", "form": ["Lehrer", "Lehrerin"]},
        ]
    )


@pytest.fixture
def tei(tmp_path):
    (tmp_path / "toys.tei").write_text(TEI)
    return tmp_path / "toys.tei"


def test_load_list_show_and_drop(cli, tei, new_name):
    name = new_name()
    loaded = cli("load", tei, "--name", name, "--lang", "English", "--json").json
    assert (loaded["entries"], loaded["senses"], loaded["problems"]) == (1, 1, [])
    assert [row["lang"] for row in cli("list", "--json").json if row["name"] == name] == ["en"]
    (shown,) = cli("show", "kite", "--in", name.upper(), "--json").json
    genus = shown["superhom"][0]["hom"][0]["sens"][0].pop("genus")
    assert [node["spel"] for node in genus] == ["toy"]
    assert shown == {"dictionary": name, **cli("parse", tei, "--json").json[0]}
    assert "--replace" in cli("load", tei, "--name", name).err
    assert "--yes" in cli("drop", name).err
    assert cli("drop", name, "--yes").status == 0
    assert f"no dictionary {name!r}" in cli("show", "kite", "--in", name).err


@pytest.mark.parametrize(
    ("word", "found", "notice"),
    [
        ("essen", ["essen"], ""),
        ("ESSEN", ["Essen", "essen"], "ignoring case"),
        ("Cafe", ["café"], "ignoring accents"),
        ("Lehrerin", ["Lehrer(in)"], "a form of"),
        ("mice", ["mouse"], "of which it is a form"),
    ],
)
def test_a_look_up_says_what_it_ignored(cli, words, word, found, notice):
    run = cli("show", word, "--in", words, "--json")
    assert [shown["hdw"] for shown in run.json] == found
    assert notice in run.err
    assert bool(notice) == bool(run.err)


def test_an_unknown_word_gets_a_suggestion(cli, words):
    run = cli("show", "mousse", "--in", words)
    assert (run.status, run.out) == (1, "")
    assert "did you mean 'mouse'?" in run.err


def test_an_entry_is_typeset_with_its_sense_ids(cli, words):
    assert "A [bold]small[/bold] restaurant. <café.n.1>" in cli("show", "café", "--in", words).out


def test_stats_count_senses_per_word(cli, words):
    stats = cli("stats", words, "--json").json
    assert [(r["senses"], r["words"]) for r in stats["senses_per_word"]] == [(0, 1), (1, 4), (2, 1)]
    assert stats["parts_of_speech"] == {"n": 4, "v": 2}
    assert "66.7%" in cli("stats", words).out


def test_the_design_holds_only_what_occurs(cli, words):
    outline = cli("design", words).out.split()
    assert outline[:4] == ["entry", "hdw", "superhom*", "hom*"]
    assert "xlat*" not in outline


def test_text_stays_text_in_every_file_format(cli, words, tmp_path):
    for suffix in ("csv", "xlsx", "html", "jsonl"):
        assert cli("show", "=1+1", "--in", words, "-o", tmp_path / f"out.{suffix}").status == 0
    with (tmp_path / "out.csv").open(encoding="utf-8-sig") as lines:
        assert next(csv.DictReader(lines))["hdw"] == "'=1+1"
    cell = openpyxl.load_workbook(tmp_path / "out.xlsx").active["B2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    assert "&lt;b&gt;two" in (tmp_path / "out.html").read_text()
    assert json.loads((tmp_path / "out.jsonl").read_text())["hdw"] == "=1+1"


@pytest.mark.parametrize(("content", "cause"), [(None, "absent.bin"), (b"\x89PNG\0\1\2", "format")])
def test_a_bad_file_gets_one_message_and_needs_no_database(offline_cli, tmp_path, content, cause):
    if content:
        (tmp_path / "absent.bin").write_bytes(content)
    run = offline_cli("load", tmp_path / "absent.bin", "--name", "x")
    assert (run.status, run.out, run.err.count("\n")) == (1, "", 1)
    assert cause in run.err


def test_wrong_usage_exits_with_2(offline_cli):
    assert offline_cli("load").status == 2


def test_help_imports_nothing_heavy():
    code = (
        "import sys; from lexnet.services.cli.main import build_app; build_app(); "
        "print(sorted({'spacy', 'neo4j', 'lark', 'numpy', 'fastapi', 'lxml'} & set(sys.modules)))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "[]\n"


def test_senses_of_several_words_in_one_call(lexicon, words):
    rows = lexicon.senses(["=1+1", "unknown", "essen"], dictionary=words.upper())
    assert [(row["sense"], row["synonyms"]) for row in rows] == [
        ("=1+1.n.1", ["<b>two</b>"]),
        ("essen.v.1", []),
        ("essen.v.2", []),
    ]
