"""Programs that change entries, and all that must follow an edit."""

import pytest

import lexnet
from lexnet.cypher.addenda import read_addenda, save_addenda
from lexnet.cypher.saved_links import read_inferred_pos, read_links, write_inferred_pos, write_links
from lexnet.cypher.trees import read_all
from lexnet.ldb.addendum import Addendum, Anchor
from lexnet.ldb.progress import silent
from lexnet.ldb.sense_link import SenseLink
from lexnet.ldb.tree import senses
from tests.entries import entry, sense


def above(word, sense_id):
    return [{"type": "hypernym", "spel": word, "senseno": sense_id}]


ENTRIES = [
    entry(
        "bank", "A slope of earth.", sense("A firm for money.", note=["a", "b"]), "A row of keys."
    ),
    entry("lender", sense(snum="1", rel=above("Bank", "bank.n.2") + above("firm", "firm.n.1"))),
    entry("dune", sense("A bank of sand.", rel=above("bank", "bank.n.1"))),
    entry("firm", "A business."),
]


class Subject:
    def __init__(self, lexicon, store, name):
        self.name, self._lexicon, self._store = name, lexicon, store

    def run(self, text, **options):
        return self._lexicon.lql(text, dictionary=self.name, **options)

    @property
    def entries(self):
        stored = self._store.dictionary(self.name)
        found = {entry["hdw"]: entry for entry in read_all(self._store.graph, stored)}
        assert (stored.entries, stored.senses) == (len(found), len(_senses(found)))
        return found

    @property
    def senses(self):
        return _senses(self.entries)

    @property
    def links(self):
        found = read_links(self._store.graph, self.name, with_stated=True)
        return sorted((link.sense, link.target, link.properties["method"]) for link in found)

    def link(self, *pairs):
        links = [
            SenseLink("IS_A", self.name, a, self.name, b, {"method": "guess"}) for a, b in pairs
        ]
        write_links(self._store.graph, links, len(links), silent)


def _senses(entries):
    return {str(sense_id): sense for entry in entries.values() for sense_id, sense in senses(entry)}


@pytest.fixture
def subject(lexicon, store, load):
    return Subject(lexicon, store, load(ENTRIES))


def test_ids_links_and_addenda_follow_a_deleted_sense(subject, store):
    name = subject.name
    subject.link(("bank.n.2", "firm.n.1"), ("firm.n.1", "bank.n.3"), ("firm.n.1", "bank.n.1"))
    marks = [Addendum("feature", name, f"f{k}", (Anchor(name, f"bank.n.{k}"),)) for k in (1, 2)]
    save_addenda(store.graph, marks)
    subject.run('entry..sens: d.(.id: "bank.n.1")')
    assert subject.senses["bank.n.1"]["def"] == "A firm for money."
    assert subject.senses["lender.n.1"]["rel"][0]["senseno"] == "bank.n.1"
    assert subject.senses["dune.n.1"]["rel"] == [{"type": "hypernym", "spel": "bank"}]
    assert subject.links == [
        ("bank.n.1", "firm.n.1", "guess"),
        ("firm.n.1", "bank.n.2", "guess"),
        ("lender.n.1", "bank.n.1", "source"),
        ("lender.n.1", "firm.n.1", "source"),
    ]
    assert {a.subject: (a.anchors[0].sense, a.lost) for a in read_addenda(store.graph, name)} == {
        "f1": ("bank.n.1", True),
        "f2": ("bank.n.1", False),
    }
    assert subject.run("entry..sens(.def: _d; .feature.name: _f)", f="f2")[0]["d"].startswith(
        "A firm"
    )
    assert list(subject.entries) == ["bank", "lender", "dune", "firm"]


def test_a_new_definition_gets_a_new_genus_and_loses_the_old_link(subject):
    subject.link(("bank.n.2", "firm.n.1"))
    subject.run('entry..sens(.id: "bank.n.2"; .def: u. "A building for money.")')
    assert [genus["spel"] for genus in subject.senses["bank.n.2"]["genus"]] == ["building"]
    assert "guess" not in {method for *_, method in subject.links}
    subject.run('entry(.hdw: "firm"; ..genus: d.)')
    assert "genus" not in subject.senses["firm.n.1"]


def test_an_inferred_part_of_speech_stays_on_its_sense(lexicon, store, load):
    name = load([entry("run", sense(xlat=["corsa"]), sense(xlat=["correre"]), pos=None)])
    write_inferred_pos(store.graph, name, {"run..1": "n", "run..2": "v"})
    lexicon.lql(f'{name}:entry..sens: d.(.xlat.spel: "corsa")')
    assert read_inferred_pos(store.graph, name) == {"run..1": "v"}


def test_renaming_merges_into_the_entry_of_that_headword(subject):
    subject.run('entry.hdw: "firm" u. "bank"')
    assert "firm" not in subject.entries
    assert subject.senses["bank.n.4"]["def"] == "A business."
    assert ("lender.n.1", "bank.n.4", "source") in subject.links


def test_values_change_all_at_once(subject):
    subject.run('entry..sens.note: _n u. translate(_n, "bc", "ab")')
    assert subject.senses["bank.n.2"]["note"] == ["b", "c"]
    subject.run('entry..sens(.note: "b" d.; .note: i. "d")')
    assert subject.senses["bank.n.2"]["note"] == ["c", "d"]
    subject.run('entry(.hdw: "bank"; ..sens.note: u. "only")')
    assert [subject.senses[f"bank.n.{k}"]["note"] for k in (1, 2, 3)] == [["only"]] * 3


def test_inserts_merge_without_duplicates_and_widen_the_design(subject, lexicon):
    program = """entry i.(.hdw: "firm"; .superhom.hom(.pos: "n";
        .sens(.def: "A business."; .xlat.spel: "ditta"); .sens.def: "A gang of crooks.";
        .tag: "t"))"""
    subject.run(program)
    once = subject.entries["firm"]
    subject.run(program)
    assert subject.entries["firm"] == once
    (hom,) = once["superhom"][0]["hom"]
    assert (hom["tag"], hom["sens"][0]["xlat"], len(hom["sens"])) == ("t", [{"spel": "ditta"}], 2)
    assert hom["sens"][1]["genus"]
    assert subject.run('entry(.hdw: _w; ..xlat.spel: "ditta")') == [{"w": "firm"}]


def test_an_insert_brings_another_design_into_the_standard_one(lexicon, store, load, new_name):
    cards = load([{"hdw": "cab", "meaning": ["A car for hire.", "A cabin."], "label": ["x", "y"]}])
    new = Subject(lexicon, store, new_name())
    new.run(
        f"""{cards}:entry(.hdw: _w; .meaning: _m; .label: _l)
        entry i.(.hdw: _w; .superhom.hom(.pos: "n"; .sens(.def: _m; .label: upper(_l))))"""
    )
    assert new.senses["cab.n.1"]["genus"][0]["spel"] == "car"
    assert [(s["def"], s["label"]) for s in new.senses.values()] == [
        ("A car for hire.", ["X", "Y"]),
        ("A cabin.", ["X", "Y"]),
    ]


def test_one_program_moves_entries_to_a_new_dictionary(subject, lexicon, store, new_name):
    new = Subject(lexicon, store, new_name())
    subject.run(f'entry d.(.hdw: _w; ..def: "A business.") {new.name}:entry i.(.hdw: _w)')
    assert (new.entries, "firm" in subject.entries) == ({"firm": {"hdw": "firm"}}, False)


@pytest.mark.parametrize(
    ("program", "complaint"),
    [
        ('entry..sens.def: i. "Another."', "def does not repeat"),
        ("entry..sens(.note: _n; .def: u. _n)", "both 'a' and 'b'"),
        ('entry.hdw: u. ""', "no headword"),
        ("entry..sens.def: _d u. _d + 1", "cannot be worked out"),
        ('entry..rel.why: i.(.text: "x")', "how every rel is stored"),
        ('entry i.(.hdw: copies("x", 1001))', "over the limit"),
    ],
)
def test_a_failed_program_changes_nothing(subject, store, new_name, program, complaint):
    before, other = (subject.entries, subject.links), new_name()
    with pytest.raises(lexnet.InputError, match=complaint):
        subject.run(f'{other}:entry i.(.hdw: "x") entry d.(.hdw: "firm") {program}')
    assert (subject.entries, subject.links) == before
    assert store.find(other) is None


def test_a_failure_while_writing_changes_nothing(subject, monkeypatch):
    def fail(*_, **__):
        raise KeyboardInterrupt

    before = subject.entries, subject.links
    monkeypatch.setattr("lexnet.cypher.editing.reattach_addenda", fail)
    with pytest.raises(KeyboardInterrupt):
        subject.run('entry d.(.hdw: "bank")')
    assert (subject.entries, subject.links) == before


def test_a_dry_run_shows_the_changes_and_makes_none(subject, cli):
    before = subject.entries
    program = 'entry(.hdw: "bank"; ..sens.note: "b" u. "c")'
    shown = cli("lql", program, "--in", subject.name, "--dry-run")
    assert [
        line.split()[:: len(line.split()) - 1] for line in shown.out.splitlines() if line[1] in "+-"
    ] == [
        ["-", "b"],
        ["+", "c"],
    ]
    assert "1 changed" in shown.err
    (change,) = subject.run(program, dry_run=True)
    assert (change["headword"], change["change"], change["before"]) == (
        "bank",
        "update",
        before["bank"],
    )
    assert subject.entries == before
