"""The commands, within one sitting."""

import random
from contextlib import suppress

import pytest

from lexnet import InputError, LexnetError
from lexnet.services.builder.commands.table import COMMANDS, command_named
from lexnet.services.builder.completion import complete_line


def path_of(row):
    return " ".join([row["word"], *(f"{hop['relation']} {hop['target']}" for hop in row["path"])])


def test_every_arc_has_its_inverse(stroke):
    assert stroke.arcs("injury") == {"CAUSE": ["aphasia"]}
    assert stroke.arcs("apraxia") == {"ASSOC": ["aphasia"]}
    stroke.run("EDIT injury\n  CAUSE: amnesia")
    assert stroke.arcs("aphasia")["~CAUSE"] == ["lesion"]
    assert stroke.arcs("amnesia") == {"~CAUSE": ["injury"]}


def test_an_inverse_can_be_named(stroke):
    stroke.run("RELATIONS CAUSE\n  inverse: effect\nCONNECT coma EFFECT injury")
    assert stroke.arcs("aphasia")["EFFECT"] == ["injury", "lesion"]
    assert stroke.arcs("injury") == {"CAUSE": ["aphasia", "coma"]}


def test_random_edits_keep_inverses_and_are_all_undone(empty):
    chance, words = random.Random(1), ["a", "b", "c", "a (2)", "b (v)", "cs"]
    network = empty.sitting._desk
    for _ in range(400):
        one, other = chance.choice(words), chance.choice(words)
        relation = chance.choice(["TAX", "~TAX", "SYN", "PART", "MOD"])
        lines = [
            *[f"C {one} {relation} {other}"] * 3,
            f"X {one} {relation} {other}",
            f"E {one}\n class: {chance.choice('nv')}\n {relation}: {other}",
            f"E {one}\n name: {other}",
            f"D {one}",
            "PACK",
        ]
        line, before = chance.choice(lines), network.network.copy()
        with suppress(LexnetError):
            empty.run(line)
        if network.network.differs_from(before):
            empty.run("UNDO")
            assert not network.network.differs_from(before)
            empty.run(line)
        now = network.network
        halves = {(e.key, arc.step, arc.target) for e in now for arc in e.arcs}
        assert halves == {(b, now.tables.inverse(step), a) for a, step, b in halves}
    assert halves


@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("A heal\n class: v\n NNABLE: speech", "wrong class in heal .v. NNABLE speech .n."),
        ("A heal\n class: v\n TAX: disorder", "TAX links n/v/adj/adv to same"),
        ("E speech\n class: v", "wrong class"),
        ("R NNABLE\n to: v", "wrong class"),
        ("R NNABLE\n properties: symmetric", "has arcs"),
        ("R NNABLE\n inverse: FUNC", "in the relation table already"),
        ("R FUNC\n composed of: CHECK", "composed of itself"),
        ("R --delete FUNC", "CHECK is composed of FUNC"),
        ("R --delete T", "TAX stays"),
        ("R two words", "cannot name a relation"),
        ("T collective\n kind: scalar", "would not fit"),
        ("C loss TAX loss", "not reflexive"),
        ("C loss NABLE speech", "did you mean NNABLE"),
        ("X loss TAX speech", "there is no arc"),
        ("A fever\n TAX: illness", "needs a class"),
        ("A fever\n class: nown", "line 2: 'nown' is not a class"),
        ("A fever\n class: n\n defintion: heat", "line 3: .* did you mean definition"),
        ("A fever\n class: n\n TAX: a\n TAX: b", "given twice"),
        ("A fever\n class: n\n slot object: theme", "only a verb"),
        ("A heal\n class: v\n slot object: theme; sometimes", "required, optional or elliptical"),
        ("A aphasia (1)", "is there already"),
        ("A fe\u200bver", "does not print"),
        ("A " + "x" * 1001, "1,000 characters"),
        ("A", "write it as ADDENTRY word"),
        ("D aphasa", "did you mean aphasia"),
        ("D loss\n class: n", "has no prompt"),
        ("class: n", "indent it"),
        ("# nothing", "holds no command"),
        ("SHWO loss", "did you mean SHOW"),
        ("DISCAR", "did you mean DISCARD"),
    ],
)
def test_a_refused_command_says_why_and_changes_nothing(stroke, script, message):
    before = stroke.everything()
    with pytest.raises(LexnetError, match=message):
        stroke.run(script)
    assert stroke.everything() == before


def test_undef_takes_the_words_in_the_order_of_their_arrival(stroke):
    assert stroke.names("UNDEF --list")[:3] == ["deficit", "disorder", "loss"]
    stroke.run("UNDEF\n  definition: a shortfall")
    assert stroke.entry("deficit")["status"] == "defined"
    assert stroke.arcs("deficit") == {"~TAX": ["aphasia"], "plural": ["deficits"]}
    assert stroke.names("UNDEF --list")[0] == "disorder"


def test_forms_are_generated_corrected_and_removed_with_their_stem(empty):
    empty.run("C arteries PART body\nA artery\n class: n\nA throb\n class: v")
    assert empty.entry("arteries")["status"] == "regular"
    assert [(row["name"], row["class"]) for row in empty.rows("LIST throb?*")] == [
        ("throbbed", "finite verb"),
        ("throbbed", "past participle"),
        ("throbbing", "present participle"),
        ("throbs", "finite verb"),
    ]
    empty.run("E throb\n class: n\n plural: throbbings")
    assert empty.names("LIST thr*") == ["throb", "throbbings"]
    empty.run("D throb, artery")
    assert empty.names("UNDEF --list") == ["body", "arteries"] == empty.names()[::-1]


def test_only_english_forms_are_generated(begin):
    german = begin(lang="German")
    german.run("A Ader\n class: n\nA Herz\n class: n\n plural: Herzen")
    assert german.names() == ["Ader", "Herz", "Herzen"]


def test_an_arc_finds_the_sense_of_its_class_and_asks_where_several_fit(empty):
    empty.run("A bank\n class: v\nA bank\n class: n\nC shore (n) T bank")
    assert empty.arcs("shore") == {"TAX": ["bank (2)"]}
    empty.run("A bank\n class: n\n definition: a firm that lends")
    with pytest.raises(InputError, match=r"bank \(3\) n a firm that lends"):
        empty.run("C vault PART bank")
    empty.run("C vault PART bank (3)\nD bank (1), bank (2)\nPACK")
    assert empty.entry("bank (1)")["definition"] == "a firm that lends"
    assert empty.arcs("vault") == {"PART": ["bank"]}


def test_names_may_hold_commas_and_look_like_relations(empty):
    empty.run('C "helper T cell" T "cell, white", leukocyte\nE helper T cell\n class: n')
    assert empty.arcs("helper t cell")["TAX"] == ["cell, white", "leukocyte"]
    empty.run('D "cell, white"')
    assert empty.arcs("helper T cell")["TAX"] == ["leukocyte"]


def test_attributes_are_binary_or_scalar(empty):
    empty.run("T severity\n scale: mild, grave\nA coma\n class: n")
    empty.run("E coma\n attributes: +state, -human, severity=grave, days=2.5")
    expected = {"state": "yes", "human": "no", "severity": "grave", "days": "2.5"}
    assert empty.entry("coma")["attributes"] == expected
    with pytest.raises(InputError, match="one of mild, grave"):
        empty.run("E coma\n attributes: severity=3")
    empty.run("T --delete days")
    assert list(empty.entry("coma")["attributes"]) == ["state", "human", "severity"]


def test_inference_follows_the_properties_in_the_table(stroke):
    (row,) = stroke.rows("INFER carotid T blood vessel")
    assert path_of(row) == "carotid TAX artery TAX blood vessel"
    (row,) = stroke.rows("INFER Broca's area ~CHECK")
    assert path_of(row) == "Broca's area ~FUNC speech ~NNABLE aphasia"
    assert [row["target"] for row in stroke.rows("I global TAX NNABLE")] == ["speech", "language"]
    assert [row["path"] for row in stroke.rows("I loss SYN loss")] == [[]]
    assert stroke.rows("INFER blood vessel T carotid") == []
    stroke.run("C valve PART heart\nC heart PART body\nC body PART valve")
    assert stroke.rows("INFER valve") == []
    stroke.run("R PART\n properties: transitive")
    assert list(map(path_of, stroke.rows("INFER valve PART"))) == [
        "valve PART heart",
        "valve PART heart PART body",
    ]


def test_removing_a_relation_removes_its_arcs(stroke):
    stroke.run("RELATIONS --delete SYMPTOM")
    assert "SYMPTOM" not in stroke.arcs("aphasia")
    assert "TIA" not in stroke.names()


def test_every_command_has_its_key_and_its_help(empty):
    assert [command_named(key).name for key in "haedlsrupq"] == [
        *("HELP", "ADDENTRY", "EDIT", "DELETE", "LIST"),
        *("SHOW", "RELATIONS", "UNDEF", "PACK", "QUIT"),
    ]
    for command in COMMANDS:
        (reply,) = empty.run(f"h {command.letter or command.name}")
        assert reply["message"].startswith(command.usage)


@pytest.mark.parametrize(
    ("typed", "offers"),
    [
        ("und", [("UNDEF", 3), ("UNDO", 3)]),
        ("s loss, blood v", [("blood vessel", 7)]),
        ("i aphasia NN", [("NNABLE", 2)]),
        ("d --c", [("--check", 3)]),
        ("nonsense a", []),
    ],
)
def test_completion(stroke, typed, offers):
    assert [offer[:2] for offer in complete_line(stroke.sitting._desk, typed)] == offers
