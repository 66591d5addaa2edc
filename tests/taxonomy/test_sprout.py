import logging

import pytest

import lexnet
from lexnet.services.taxonomy.closures import closure_statement
from tests.entries import entry
from tests.taxonomy.sample import VEHICLES, WORDNET


def tree(rows):
    return [(row["word"], row["sense"], row["parent"], row["depth"]) for row in rows]


def words(rows):
    return {row["word"] for row in rows}


def test_a_sense_sprout_follows_only_the_sense_that_is_meant(lexicon, linked):
    assert tree(lexicon.sprout("vehicle.n.1", dictionary=linked)) == [
        ("vehicle", "vehicle.n.1", None, 0),
        ("car", "car.n.1", "vehicle.n.1", 1),
        ("cart", "cart.n.1", "vehicle.n.1", 1),
        ("dray", "dray.n.1", "cart.n.1", 2),
        ("taxi", "taxi.n.1", "car.n.1", 2),
    ]


def test_a_word_stands_for_all_its_senses(lexicon, linked):
    rows = tree(lexicon.sprout("Vehicle", dictionary=linked, depth=1))
    assert [sense for _, sense, _, depth in rows if depth == 0] == ["vehicle.n.1", "vehicle.n.2"]
    assert ("syrup", "syrup.n.1", "vehicle.n.2", 1) in rows
    assert max(depth for *_, depth in rows) == 1


def test_a_word_sprout_names_the_sense_that_joins_each_word(lexicon, linked):
    rows = tree(lexicon.sprout("vehicle", dictionary=linked, words=True))
    assert rows[0] == ("vehicle", None, None, 0)
    assert ("linctus", "linctus.n.1", "syrup", 2) in rows
    assert len(rows) == 7
    assert len(lexicon.sprout("vehicle", dictionary=linked, words=True, depth=1)) == 4
    assert len(lexicon.sprout("vehicle", dictionary=linked, words=True, depth=0)) == 1


def test_upward(lexicon, linked):
    by_sense = lexicon.sprout("taxi", dictionary=linked, by="hypernym")
    assert [row["word"] for row in by_sense] == ["taxi", "car", "vehicle", "machine"]
    by_word = tree(lexicon.sprout("taxi", dictionary=linked, by="hypernym", words=True, depth=2))
    assert by_word[2:] == [("cabin", "car.n.2", "car", 2), ("vehicle", "car.n.1", "car", 2)]


def test_a_root_below_another_stays_a_root(lexicon, linked):
    rows = tree(lexicon.sprout("vehicle.n.1", "cart", dictionary=linked))
    assert ("cart", "cart.n.1", None, 0) in rows
    assert ("dray", "dray.n.1", "cart.n.1", 1) in rows
    assert len(rows) == 5


def test_the_least_score_cuts_doubtful_links(lexicon, linked):
    rows = lexicon.sprout("machine", dictionary=linked, details=True)
    assert (rows[1]["method"], rows[1]["score"]) == ("monosemy", 1)
    assert 0 < rows[2]["score"] < 1
    assert rows[2]["definition"].startswith("A vehicle with four wheels")
    assert words(lexicon.sprout("machine", dictionary=linked, least_score=1)) == {
        "machine",
        "vehicle",
    }


@pytest.mark.parametrize("by_word", [False, True])
def test_cycles_are_reported(lexicon, linked, caplog, by_word):
    with caplog.at_level(logging.INFO, "lexnet"):
        rows = lexicon.sprout("act", dictionary=linked, words=by_word)
    assert [(row["word"], row.get("cycle")) for row in rows] == [
        ("act", 1),
        ("deed", 1),
        ("feat", None),
    ]
    assert "a cycle: act" in caplog.text


def test_stated_hypernyms_outrank_the_genus(lexicon, load):
    name = load(WORDNET)
    below = {"worker", "smith", "metalworker"}
    for by_word in (False, True):
        for root in ("person", "individual"):
            assert words(lexicon.sprout(root, dictionary=name, words=by_word)) == {root, *below}
        assert words(lexicon.sprout("machine", dictionary=name, words=by_word)) == {"machine"}


def test_before_linking_sprouts_go_by_word_and_stay_in_their_dictionary(lexicon, load, linked):
    name = load(
        [*VEHICLES[:3], entry("tram", "A vehicle on rails."), entry("tram", "To car.", pos="v")]
    )
    rows = lexicon.sprout("vehicle", dictionary=name, pos="noun")
    assert tree(rows)[1:] == [("car", "car.n.1", "vehicle", 1), ("tram", "tram.n.1", "vehicle", 1)]
    with pytest.raises(lexnet.InputError, match=f"lexnet link {name}"):
        lexicon.sprout("vehicle.n.1", dictionary=name)


@pytest.mark.parametrize(
    ("root", "options", "message"),
    [
        ("vehicel", {}, "did you mean 'vehicle'"),
        ("vehicle.n.9", {}, "it has vehicle.n.1, vehicle.n.2"),
        ("vehicle", {"pos": "v"}, "no sense for 'vehicle' as v"),
        ("vehicle", {"by": "cousin"}, "cannot sprout by 'cousin'"),
        ("vehicle", {"depth": -1}, "give 0 or more"),
        ("vehicle", {"least_score": 0.5, "words": True}, "leave out --words"),
    ],
)
def test_refusals(lexicon, linked, root, options, message):
    with pytest.raises(lexnet.LexnetError, match=message):
        lexicon.sprout(root, dictionary=linked, **options)


@pytest.mark.parametrize(
    ("steps", "options"),
    [
        (None, {"pruned": None, "pos": None, "least": None}),
        (4, {"pruned": ["taxi.n.1"], "pos": "n", "least": 0.5}),
    ],
)
@pytest.mark.parametrize("name", ["senses_down", "senses_up", "words_down", "words_up"])
def test_closures_get_the_pruning_plan(store, linked, name, steps, options):
    cypher = closure_statement(name, steps, options)
    plan = store.graph.plan(cypher, dict=linked, lang="en", roots=["car"], **options)
    (expansion,) = [step for step in plan if step.startswith("VarLengthExpand")]
    assert expansion.startswith("VarLengthExpand(Pruning,BFS,All)")
    assert ("..4]" in expansion) == bool(steps)
    assert ("$pruned" in expansion) == bool(options["pruned"])
