import csv

import pytest
from openpyxl import load_workbook

import lexnet
from tests.asymmetries import samples
from tests.asymmetries.samples import by_link, synonyms

HEADER = "dictionary,headword,sense,target,verdict,note\n"


@pytest.fixture
def name(load):
    return load(samples.thesaurus())


def decided(lexicon, name):
    rows = lexicon.asymmetries(name, decided=True, using=[])
    return {r["target"]: (r["verdict"], r["note"]) for r in rows if r["verdict"] or r["note"]}


def test_verdicts_in_a_workbook_are_kept_and_leave_the_report(cli, lexicon, name, tmp_path):
    file = tmp_path / "report.xlsx"
    assert cli("asymmetries", name, "-o", file).status == 0
    book = load_workbook(file)
    heading, *rows = book.active.iter_rows()
    cells = {row[1].value: dict(zip((c.value for c in heading), row, strict=True)) for row in rows}
    assert cells["throng"]["target gives"].value == "crowd"
    cells["throng"]["verdict"].value = " Accept"
    cells["add"]["verdict"].value, cells["add"]["note"].value = "no", "too loose"
    cells["conclave"]["note"].value = "ask"
    book.save(file)

    kept = cli("verdicts", file, "--json").json
    assert kept == {"accepted": 1, "rejected": 1, "open": 1, "skipped": []}
    assert decided(lexicon, name) == {
        "throng": ("accept", None),
        "add": ("reject", "too loose"),
        "conclave": (None, "ask"),
    }
    left = {row["target"] for row in lexicon.asymmetries(name)}
    assert left == {"manual", "conclave", "large gathering"}
    assert cli("asymmetries", name, "--alone", "--decided", "--fail-on", "oversight").status == 0


def test_the_next_edition_shows_only_what_is_new(lexicon, load, name):
    for row in lexicon.asymmetries(name, using=[]):
        lexicon.verdict(name, row["headword"], row["sense"], row["target"], "reject")
    edition = [entry for entry in samples.thesaurus() if entry["hdw"] != "say"]
    load([*edition, synonyms("say", "utter", "state, add", pos="v")], name=name)
    assert list(by_link(lexicon.asymmetries(name, using=[]))) == [("say", "utter")]


def test_a_sheet_of_an_earlier_edition_finds_its_links(lexicon, name, tmp_path):
    file = tmp_path / "old.csv"
    file.write_text(f"{HEADER}{name},say,say.v.7,add,reject,\n{name},say,say.v.1,tell,reject,\n")
    (skipped,) = lexicon.verdicts(file)["skipped"]
    assert "line 3" in skipped
    assert decided(lexicon, name) == {"add": ("reject", None)}


@pytest.mark.parametrize(
    ("second", "message"),
    [("book,book.n.1,manual,acept", "not a verdict"), ("say,say.v.1,add,accept", "keep one")],
)
def test_a_faulty_sheet_changes_nothing(cli, lexicon, name, tmp_path, second, message):
    file = tmp_path / "faulty.csv"
    file.write_text(f"{HEADER}{name},say,say.v.1,add,reject,\n{name},{second},\n")
    run = cli("verdicts", file)
    assert run.status == 1
    assert "line 3" in run.err
    assert message in run.err
    assert decided(lexicon, name) == {}


def test_one_verdict_can_be_changed_and_withdrawn(lexicon, name):
    report, link = lexicon.asymmetry_report(name, using=[]), (name, "say", "say.v.1", "add")
    lexicon.verdict(*link, "accept", "why not")
    assert lexicon.verdict(*link, "reject")["note"] == "why not"
    assert (report.summary()["rejected"], report.page()["total"]) == (1, 4)
    lexicon.verdict(*link, "open", "")
    assert lexicon.addenda(name) == []
    with pytest.raises(lexnet.NotFoundError, match="no link from"):
        lexicon.verdict(name, "say", "say.v.1", "tell", "accept")


def test_words_like_formulas_and_links_above_the_senses(lexicon, load, tmp_path):
    name = load([{"hdw": hdw, "superhom": [{"syn": [{"spel": "=1+1"}]}]} for hdw in ("-ly", "two")])
    file = tmp_path / "report.csv"
    lexicon.asymmetry_report(name, using=[]).write(file)
    with file.open(encoding="utf-8-sig", newline="") as written:
        rows = list(csv.DictReader(written))
    assert (rows[0]["headword"], rows[0]["target"], rows[0]["sense"]) == ("'-ly", "'=1+1", "")
    with file.open("w", encoding="utf-16", newline="") as saved:
        writer = csv.DictWriter(saved, rows[0], delimiter=";")
        writer.writeheader()
        writer.writerow(rows[0] | {"verdict": "reject"})
    lexicon.verdicts(file)
    assert [row["headword"] for row in lexicon.asymmetries(name, using=[])] == ["two"]
