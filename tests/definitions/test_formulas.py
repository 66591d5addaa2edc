import pytest


def stated(rows):
    return [(row["sense"], row["relation"], row["target"]) for row in rows]


def test_formulas(cli, english):
    rows = cli("formulas", "--in", english, "--pos", "n", "--top", 1, "--json").json
    assert rows == [{"phrase": "the act of", "lemmas": "the act of", "count": 3}]


def test_kwic_is_sorted_by_what_follows(cli, english):
    rows = cli("kwic", "make", "of", "--in", english, "--json").json
    assert [row["sense"] for row in rows] == ["tub.n.1", "mug.n.1", "waxy.adj.1"]
    lines = cli("kwic", "make of", "--in", english).out.splitlines()
    assert len({line.index("made of") for line in lines}) == 1


def test_relations_by_name_and_by_target(lexicon, english):
    assert stated(lexicon.relations("made of", dictionary=english, pos="n")) == [
        ("mug.n.1", "made-of", "tin"),
        ("tub.n.1", "made-of", "plank"),
    ]
    by_target = lexicon.relations(dictionary=english, target="serve")
    assert stated(by_target) == [("mug.n.1", "used-for", "serve")]


def test_an_unknown_relation_lists_the_known(cli, english):
    run = cli("relations", "woven", "--in", english)
    assert run.status == 1
    assert "made-of" in run.err


def test_a_users_table_adds_and_overrides(cli, english, file):
    table = file("own.toml", '[fibre]\nn = ["woven from"]\n[stuff]\nadj = "made of"', "utf-8-sig")
    rows = cli("relations", "fibre", "stuff", "--table", table, "--in", english, "--json").json
    assert stated(rows) == [("sail.n.1", "fibre", "hemp"), ("waxy.adj.1", "stuff", "wax")]
    listed = cli("relations", "--list", "--table", table, "--json").json
    assert {"relation": "fibre", "pos": "n", "formulas": ["woven from"]} in listed


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("[fibre]\nn = [woven]", "line 2"),
        ('n = ["woven from"]', "not a heading"),
        ('[fibre]\nnouns = ["woven from"]', "nouns under [fibre]"),
        ('[fibre]\nn = ["..."]', "not a phrase"),
    ],
)
def test_a_bad_table_is_refused(offline_cli, file, text, fault):
    run = offline_cli("relations", "--list", "--table", file("own.toml", text))
    assert run.status == 1
    assert fault in run.err


def test_arcs_keep_each_definitions_parts_together(cli, english):
    cup, face = cli("arcs", "mugs", "--in", english, "--json").json
    assert cup["genus"] == [
        {
            "word": "cup",
            "differentia": ["tall", "made of tin, used for serving ale"],
            "modifiers": ["tall", "make", "tin", "use", "serve", "ale"],
        }
    ]
    assert [found["target"] for found in cup["relations"]] == ["tin", "serve"]
    assert (face["genus"], face["synonym"]) == ([], "Face")
    assert "made-of → tin" in cli("arcs", "mug.n.1", "--in", english).out
    assert cli("arcs", "mug.n.3", "--in", english).status == 1
