import json
import zipfile
from pathlib import Path

import pytest

import lexnet
from lexnet.cypher.addenda import save_addenda
from lexnet.cypher.saved_links import read_inferred_pos, read_links, write_inferred_pos, write_links
from lexnet.cypher.trees import read_all
from lexnet.ldb.addendum import Addendum, Anchor
from lexnet.ldb.progress import silent
from lexnet.ldb.sense_link import SenseLink
from lexnet.loaders.source import Record, Source
from lexnet.services.dictionaries.loading import load_source
from tests.entries import entry, sense

FORMAT_1 = Path(__file__).with_name("backup-format-1.zip")
STATED = {"type": "hypernym", "spel": "boat", "senseno": "boat.n.1"}
DICTIONARIES = {
    ("saved-en", "en", "it"): [
        entry("boat", sense("a small vessel", xlat=["barca"])),
        entry("punt", sense("a flat boat", rel=[STATED]), "a kick of a dropped ball"),
        entry("skiff", "a light boat"),
    ],
    ("saved-it", "it", "en"): [entry("barca", sense(xlat=["boat"]))],
    ("saved/books", "und", None): [{"hdw": "K1", "name": "Rivers", "author": [{"last": "Ödön"}]}],
}
LINKS = [
    SenseLink(
        "IS_A", "saved-en", "skiff.n.1", "saved-en", "boat.n.1", {"method": "only", "score": 0.5}
    ),
    SenseLink(
        "TRANSLATES_TO", "saved-en", "boat.n.1", "saved-it", "barca.n.1", {"method": "source"}
    ),
]
BOAT, BARCA = Anchor("saved-en", "boat.n.1"), Anchor("saved-it", "barca.n.1")
ADDENDA = [
    Addendum("feature", "saved-en", "floats", (BOAT,), {"value": True}),
    Addendum("mapping", "saved-en", "", (BOAT, BARCA), {"relation": "exact", "by": ["A", "B"]}),
    Addendum("note", "saved-gone", "of no sense", (), {"weight": 1.5}),
]
NAMES = sorted(name for name, _, _ in DICTIONARIES)


def fill(lexicon):
    store = lexicon._store
    for (name, lang, to), entries in DICTIONARIES.items():
        source = Source(map(Record, entries), lang, to, about={"title": f"The {name}"})
        load_source(store, name, source, True, silent)
    write_links(store.graph, LINKS, len(LINKS), silent)
    write_inferred_pos(store.graph, "saved-it", {"barca.n.1": "n"})
    lexicon.index("saved/books", "author.last")
    save_addenda(store.graph, ADDENDA)


def empty(lexicon):
    for row in lexicon.list():
        if row["name"] in NAMES:
            lexicon.drop(row["name"], addenda=True)
    lexicon._store.graph.write("MATCH (a:Addendum {dict: 'saved-gone'}) DETACH DELETE a")


def contents(lexicon):
    store = lexicon._store
    ours = [dictionary for dictionary in store.dictionaries() if dictionary.name in NAMES]
    links = [link for d in ours for link in read_links(store.graph, d.name, with_stated=True)]
    return {
        "dictionaries": ours,
        "entries": [list(read_all(store.graph, dictionary)) for dictionary in ours],
        "links": sorted(links, key=lambda link: link[:5]),
        "inferred": [read_inferred_pos(store.graph, dictionary.name) for dictionary in ours],
        "indexes": [row for dictionary in ours for row in lexicon.index(dictionary.name)],
        "addenda": [row for row in lexicon.addenda() if row["dictionary"].startswith("saved")],
    }


@pytest.fixture(scope="module")
def original(second_server):
    """A local database that holds nothing else."""
    with lexnet.open(home=second_server.home) as local:
        fill(local)
        yield local
        empty(local)


@pytest.fixture(scope="module")
def backup(original, tmp_path_factory):
    path = tmp_path_factory.mktemp("backup") / "all my work.backup"
    saved = original.db_backup(path)
    assert (sorted(saved["dictionaries"]), saved["links"], saved["addenda"]) == (NAMES, 2, 4)
    return path


@pytest.fixture
def external(address):
    """The tests' usual server, reached as someone's own."""
    with lexnet.open(uri=address.uri, username=address.user, password=address.password) as other:
        yield other
        empty(other)


def rewritten(backup, path, member, change):
    with zipfile.ZipFile(backup) as old, zipfile.ZipFile(path, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == member else old.read(name))
    return path


def test_a_backup_carries_everything_to_another_server(original, backup, external, load):
    bystander = load([entry("other", "a thing")])
    external.db_restore(backup)
    assert contents(external) == contents(original)
    assert len(contents(external)["links"]) == len(LINKS) + 1
    assert external.show("other", dictionary=bystander)


def test_loaded_dictionaries_are_replaced_only_if_asked(
    original, backup, cli, second_server, monkeypatch
):
    monkeypatch.setenv("LEXNET_HOME", str(second_server.home))
    before = contents(original)
    changed = Addendum("feature", "saved-en", "floats", (BOAT,), {"value": False})
    save_addenda(original._store.graph, [changed])
    original.drop("saved-it")
    refused = cli("db", "restore", backup)
    assert (refused.status, "--replace" in refused.err) == (1, True)
    assert "saved-it" not in [row["name"] for row in original.list()]
    restored = cli("db", "restore", backup, "--replace")
    assert restored.out == "Restored 3 dictionaries, 2 inferred sense links and 4 addenda.\n"
    assert contents(original) == before


def test_a_backup_of_format_version_1_still_opens(external):
    external.db_restore(FORMAT_1)
    found = contents(external)
    assert sorted(dictionary.name for dictionary in found["dictionaries"]) == NAMES
    assert external.show("K1", dictionary="saved/books")[0]["author"] == [{"last": "Ödön"}]
    assert all(link in found["links"] for link in LINKS)
    assert all(a.values in [row["values"] for row in found["addenda"]] for a in ADDENDA)
    assert ({"barca.n.1": "n"} in found["inferred"], len(found["indexes"])) == (True, 1)
    assert not [anchor for row in found["addenda"] for anchor in row["senses"] if anchor["lost"]]


@pytest.mark.parametrize(
    ("member", "change", "message"),
    [
        (
            "backup.json",
            lambda text: json.dumps(json.loads(text) | {"lexnet_backup": 2}),
            "upgrade",
        ),
        ("backup.json", lambda text: b"[]", "not a lexnet backup"),
        ("dictionary-3.jsonl", lambda text: text.splitlines()[0], "cut off after 0 of"),
        ("dictionary-3.jsonl", lambda text: text + b'{"hdw": "x", "new": "y"}', "fit its design"),
        ("links.jsonl", lambda text: text.replace(b"IS_A", b"HAS"), "unknown type"),
        ("links.jsonl", lambda text: text.replace(b"saved-it", b"other"), "out of the backup"),
        ("links.jsonl", lambda text: text[:-9], "link is malformed"),
        ("addenda.jsonl", lambda text: text.replace(b"true", b"{}"), "addendum is malformed"),
    ],
)
def test_a_flawed_backup_changes_nothing(external, tmp_path, member, change, message):
    with pytest.raises(lexnet.InputError, match=message):
        external.db_restore(rewritten(FORMAT_1, tmp_path / "flawed.zip", member, change))
    assert not any(contents(external).values())


def test_a_name_that_differs_only_in_case_is_refused(external, load):
    load([entry("nave", "a ship")], name="Saved-IT")
    try:
        with pytest.raises(lexnet.InputError, match="clashes with the loaded 'Saved-IT'"):
            external.db_restore(FORMAT_1, replace=True)
    finally:
        external.drop("Saved-IT")


def test_a_missing_cut_off_or_corrupt_file_is_refused(cli, tmp_path):
    whole = FORMAT_1.read_bytes()
    (tmp_path / "cut").write_bytes(whole[:-40])
    (tmp_path / "corrupt").write_bytes(whole[:400] + bytes(20) + whole[420:])
    for name, cause in (("missing", "no such file"), ("cut", "cut off"), ("corrupt", "damaged")):
        refused = cli("db", "restore", tmp_path / name)
        assert (refused.status, cause in refused.err) == (1, True)
