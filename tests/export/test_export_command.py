import pytest

from lexnet.cypher.addenda import save_addenda
from lexnet.ldb.addendum import Addendum, Anchor
from tests.entries import entry, sense


@pytest.fixture(scope="module")
def boats(load_for_module, store):
    name = load_for_module([entry("skiff", sense("a light boat", syn=["dinghy"]))], to="it")
    feature = Addendum("feature", name, "floats", (Anchor(name, "skiff.n.1"),), {"value": 0.5})
    save_addenda(store.graph, [feature])
    return name


def test_json_lines_carry_entries_design_and_addenda_to_a_new_name(
    cli, lexicon, boats, new_name, tmp_path
):
    path, copy = tmp_path / "boats.jsonl", new_name()
    assert cli("export", boats, "-o", path, "--json").json["omitted"] == {}
    assert '"genus"' in path.read_text()
    assert lexicon.load(path, copy)["target_lang"] == "it"
    (before,), (after,) = (lexicon.show("skiff", dictionary=name) for name in (boats, copy))
    assert after == before | {"dictionary": copy}
    assert lexicon.design(copy) == lexicon.design(boats)
    (addendum,) = lexicon.addenda(copy)
    assert (addendum["values"], addendum["senses"][0]["dictionary"]) == ({"value": 0.5}, copy)


def test_it_says_what_the_format_could_not_hold(cli, boats, tmp_path):
    run = cli("export", boats, "-o", tmp_path / "th.dat", "--as", "MyThes")
    assert run.out.endswith("as mythes: 1 entry, 1 sense.\n")
    assert "1  superhom.hom.sens.def\n" in run.err
    assert "1  addenda\n" in run.err
    assert sorted(path.name for path in tmp_path.iterdir()) == ["th.dat", "th.idx"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["out.doc"], "its suffix names no format"),
        (["out.tei", "--as", "doc"], "--as takes jsonl"),
        (["nowhere/out.tei"], "folder does not exist"),
    ],
)
def test_a_refusal_leaves_no_file(cli, boats, tmp_path, arguments, cause):
    run = cli("export", boats, "-o", tmp_path / arguments[0], *arguments[1:])
    assert (run.status, cause in run.err) == (1, True)
    assert not list(tmp_path.iterdir())


def test_a_failed_export_leaves_the_old_file(cli, load, tmp_path):
    path = tmp_path / "out.xlsx"
    path.write_text("old")
    run = cli("export", load([entry("long", "x" * 40_000)], lang="de"), "-o", path)
    assert (run.status, "write a .csv file" in run.err) == (1, True)
    assert (list(tmp_path.iterdir()), path.read_text()) == ([path], "old")
