import pytest

from lexnet import InputError, NotFoundError
from tests.entries import entry, sense

SEAL = "a sea mammal with flippers that eats fish", "a stamp pressed into wax to close a letter"
SEAL_AGAIN = (
    "an engraved stamp for marking the wax on documents",
    "a tight joint that keeps gas from leaking out of a pipe",
    "a marine animal having flippers, living on fish",
)
LEFT = [
    entry("seal", *SEAL),
    entry("otter", "a playful swimmer of rivers"),
    entry("oar", "a pole with a flat blade for rowing a boat"),
    entry("mole", "a small burrowing animal with dark fur", "a dark spot on the skin"),
    entry("quay", "a landing place"),
]
RIGHT = [
    entry("seal", *SEAL_AGAIN),
    entry("otter", "any carnivore of the genus Lutra"),
    entry("oar", "a bladed pole with which a boat is rowed", "a member of a crew"),
    entry("mole", "a furry animal that burrows under lawns"),
    entry("quay", "to furnish with a landing place", pos="v"),
]


@pytest.fixture(scope="module")
def untouched(load_for_module):
    return load_for_module(LEFT), load_for_module(RIGHT)


@pytest.fixture
def pair(load):
    return load(LEFT[:1]), load(RIGHT[:1])


def mappings(lexicon, left, right):
    return {row["word"]: row["mapping"] for row in lexicon.map(left, right, notation=True)}


def edges(store, left, right):
    query = "MATCH (a:Sense {dict: $a})-[:MAPS_TO]-(b {dict: $b}) RETURN a.id AS a, b.id AS b"
    return sorted((row["a"], row["b"]) for row in store.graph.read(query, a=left, b=right))


def test_each_of_the_four_types_is_mapped(lexicon, untouched):
    rows = lexicon.map(*untouched, notation=True)
    assert [(row["word"], row["type"], row["mapping"]) for row in rows] == [
        ("mole", 3, "1:1;2:"),
        ("oar", 2, "1:1;:2"),
        ("otter", 1, "1:1"),
        ("seal", 4, "1:3;2:1;:2"),
    ]


def test_every_sense_has_a_row_with_or_without_a_partner(cli, untouched):
    rows = cli("map", *untouched, "--json").json
    assert [(r["left"], r["right"], r["relation"]) for r in rows if r["word"] > "p"] == [
        ("quay.n.1", None, "none"),
        (None, "quay.v.1", "none"),
        ("seal.n.1", "seal.n.3", "exact"),
        ("seal.n.2", "seal.n.1", "exact"),
        (None, "seal.n.2", "none"),
    ]


def test_the_order_of_the_dictionaries_changes_neither_links_nor_edges(lexicon, store, untouched):
    left, right = untouched
    there = {(r["left"], r["right"], r["score"]) for r in lexicon.map(left, right)}
    back = {(r["right"], r["left"], r["score"]) for r in lexicon.map(right, left)}
    lexicon.map(left, right, words="Seal")
    assert there == back
    assert edges(store, left, right) == sorted((a, b) for a, b, score in there if score)


def test_the_terminal_shows_counts_or_definitions(cli, untouched):
    assert "5 links between the senses of 4 words" in cli("map", *untouched).out
    assert "a dark spot on the skin" in cli("map", *untouched, "--word", "mole").out


def test_features_of_translations_map_senses_with_no_definition(lexicon, load):
    """The example of Byrd et al. 1987, Figure 6."""
    english = load([entry("cutter", "one who cuts cloth", "one who cuts gems", "a cutting tool")])
    bilingual = load(
        [entry("cutter", sense(xlat=["tagliatorex"]), sense(xlat=["fresax"]))], to="it"
    )
    italian = load([entry("tagliatorex", "chi taglia"), entry("fresax", "un arnese")], lang="it")
    lexicon.feature_add("human", ["cutter.n.1", "cutter.n.2"], dictionary=english)
    lexicon.feature_add("instrument", ["cutter.n.3"], dictionary=english)
    lexicon.feature_add("human", ["tagliatorex"], dictionary=italian)
    lexicon.feature_add("instrument", ["fresax"], dictionary=italian)
    assert mappings(lexicon, english, bilingual) == {"cutter": "1,2:1;3:2"}
    assert [row["relation"] for row in lexicon.map(english, bilingual)] == [
        "narrower",
        "narrower",
        "exact",
    ]


def test_shared_translations_or_else_counts_decide(lexicon, load):
    one = [
        entry("lime", sense(xlat=["calcex"]), sense(xlat=["tigliox"])),
        entry("elm", sense(xlat=["olmox"])),
    ]
    other = [
        entry("lime", sense(xlat=["tigliox"]), sense(xlat=["calcex", "calcinax"])),
        entry("elm", "a tree", "its wood"),
    ]
    rows = lexicon.map(load(one, to="it"), load(other, to="it"))
    assert [(row["left"], row["right"], row["method"]) for row in rows] == [
        ("elm.n.1", "elm.n.1", "counts"),
        ("elm.n.1", "elm.n.2", "counts"),
        ("lime.n.1", "lime.n.2", "translations"),
        ("lime.n.2", "lime.n.1", "translations"),
    ]


def test_other_languages_are_mapped_by_spelling_and_never_to_each_other(lexicon, load, untouched):
    one = load([entry("Bank", "Sitzmöbel für mehrere Personen", "Unternehmen für Kredite")], "de")
    other = load([entry("Bank", "ein Kreditunternehmen", "langes Möbel zum Sitzen")], "de")
    assert mappings(lexicon, one, other) == {"Bank": "1:2;2:1"}
    with pytest.raises(InputError, match="needs one language"):
        lexicon.map(one, untouched[0])


def test_a_correction_outranks_inference_through_a_new_edition(cli, lexicon, store, load, pair):
    left, right = pair
    rows = cli("map", left, right, "--word", "seal", "--set", "2:2", "--json").json
    assert [row["method"] for row in rows] == ["definitions", "hand", None]
    load([entry("seal", *reversed(SEAL))], name=left)
    assert mappings(lexicon, right, left) == {"seal": "1:;2:1;3:2"}
    lexicon.map_correct(right, left, "seal", "2:")
    assert edges(store, left, right) == [("seal.n.2", "seal.n.3")]
    lexicon.map_correct(left, right, "seal", None)
    assert mappings(lexicon, left, right) == {"seal": "1:1;2:3;:2"}
    assert lexicon.addenda(left) == []


def test_a_table_of_corrections_is_stored_whole_or_not_at_all(cli, lexicon, pair, tmp_path):
    table = tmp_path / "mapping.csv"
    cli("map", *pair, "--notation", "-o", table)
    assert cli("map", *pair, "--corrections", table, "--json").json == []
    table.write_text('Word;Mapping\nseal;"1:1;2:2"\nseal;9:1\n')
    assert "line 3: seal (n) has no sense 9" in cli("map", *pair, "--corrections", table).err
    assert lexicon.addenda(pair[0]) == []
    table.write_text('Word;Mapping\nseal;"1:1;2:2"\n')
    lexicon.map_corrections(*pair, table)
    assert mappings(lexicon, *pair) == {"seal": "1:1;2:2;:3"}


def test_an_unknown_word_is_refused(lexicon, untouched):
    with pytest.raises(NotFoundError, match="seel"):
        lexicon.map(*untouched, words=["seel"])


def test_addenda_are_carried_but_never_over_a_decision(lexicon, pair):
    left, right = pair
    with pytest.raises(InputError, match="lexnet map"):
        lexicon.carry(left, right)
    lexicon.map(left, right)
    lexicon.feature_add("animate", ["seal.n.1"], dictionary=left)
    lexicon.feature_add("animate", ["seal.n.2"], dictionary=left, value="no")
    lexicon.feature_add("animate", ["seal.n.1"], dictionary=right, value="likely")

    def marks():
        return {row["sense"]: row["value"] for row in lexicon.feature_show(dictionary=right)}

    assert [row["status"] for row in lexicon.carry(left, right)] == ["carried", "kept"]
    assert marks() == {"seal.n.1": "likely", "seal.n.3": "yes"}
    lexicon.map_correct(left, right, "seal", "1,2:3")
    assert [row["status"] for row in lexicon.carry(left, right)] == ["conflict", "conflict"]
    assert marks() == {"seal.n.1": "likely"}
