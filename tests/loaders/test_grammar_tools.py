"""`lexnet parse` as the writer of a grammar uses it."""

import re
from pathlib import Path

import pytest

from tests.loaders.test_typeset import BOOKS, TAPE

MANUAL = Path(__file__).resolve().parents[2] / "docs/grammars.md"
FLAWED = """\
>u1<aft >u2<1 >u8<x >u2<2 >u6<n >u5<poppa >u7<y
>u1<bow >u2<1 >u8<x >u2<2 >u6<n >u5<prua >u7<y
>u1<cog >u6<n >u9<dente
>u1<dock >u6<n >u5<bacino
"""


@pytest.fixture
def parse(offline_cli, tmp_path):
    def run(text, *arguments):
        (tmp_path / "tape.txt").write_text(text, encoding="utf-8")
        return offline_cli("parse", tmp_path / "tape.txt", "--grammar", "collins", *arguments)

    return run


def test_the_entries_are_the_result_and_the_rest_goes_to_standard_error(parse):
    run = parse(FLAWED, "--json")
    assert [entry["hdw"] for entry in run.json] == ["aft", "bow", "cog", "dock"]
    assert "Parse rate 25%: 1 of 4 entries" in run.err
    assert 'tape.txt, line 3: cog: found ">u9<" after PART_OF_SPEECH' in run.err
    assert "the most rewarding fix first" in run.err


def test_the_fix_that_mends_most_entries_comes_before_commoner_faults(parse):
    groups = parse(FLAWED, "--failures", "--json").json["groups"]
    assert [(group["found"], group["mends"], group["entries"]) for group in groups] == [
        ('">u9<"', 1, 1),
        ('">u8<"', 0, 2),
        ('">u7<"', 0, 2),
    ]
    assert "_ROMAN" in groups[0]["expected"]
    assert groups[0]["failures"] == [
        {"hdw": "cog", "line": 3, "before": ">u1<cog >u6<n ", "rest": ">u9<dente"}
    ]


@pytest.mark.parametrize("entry", ["cog", "3"])
def test_one_entry_is_traced_by_its_headword_or_its_line(parse, entry):
    steps = parse(FLAWED, "--trace", entry, "--json").json
    read = [(step["step"], step["text"]) for step in steps if step["step"] in ("token", "junk")]
    assert read == [("token", ">u1<"), ("token", "cog"), ("token", "n"), ("junk", ">u9<dente")]
    assert "'cog'  → hdw" in parse(FLAWED, "--trace", entry).out


def test_tracing_an_absent_entry_names_the_remedy(parse):
    run = parse(FLAWED, "--trace", "keel")
    assert (run.status, "give its line" in run.err) == (1, True)


def test_the_tools_need_a_grammar(offline_cli):
    assert offline_cli("parse", "tape.txt", "--failures").status == 2


def test_the_tutorial_prints_what_it_says(offline_cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    tutorial = MANUAL.read_text(encoding="utf-8").partition("## Reference")[0]
    blocks = re.findall(r"```(text|lark|console)\n(.*?)```", tutorial, re.DOTALL)
    for kind, block in blocks:
        if kind == "console":
            command, _, printed = block.partition("\n")
            assert offline_cli(*command.split()[2:]).out == printed
        else:
            with Path("words.txt" if kind == "text" else "words.lark").open("a") as file:
                file.write(block)
    entries = offline_cli("parse", "words.txt", "--grammar", "words.lark", "--json").json
    assert [entry["hdw"] for entry in entries] == ["harbor", "harbour", "moor", "pilot"]


def test_a_loaded_tape_is_found_by_its_full_forms(cli, new_name, tmp_path):
    (tmp_path / "tape.txt").write_text(TAPE, encoding="utf-8")
    name = new_name()
    assert cli("load", tmp_path / "tape.txt", "--grammar", "collins", "--name", name).status == 0
    (entry,) = cli("show", "Seglerin", "--in", name, "--json").json
    assert entry["hdw"] == "Segler(in)"


def test_a_loaded_bibliography_reads_back_as_it_was_parsed(lexicon, new_name, tmp_path):
    books, grammar, name = tmp_path / "books.txt", tmp_path / "books.lark", new_name()
    books.write_text("ash01: Ash, B. (1901) Knots\n")
    grammar.write_text(BOOKS)
    lexicon.load(books, name, grammar=grammar)
    (parsed,) = lexicon.parse(books, grammar=grammar)
    assert lexicon.show("ash01", dictionary=name) == [{**parsed, "dictionary": name}]
