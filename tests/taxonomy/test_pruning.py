import pytest

import lexnet
from tests.entries import entry
from tests.taxonomy.sample import VEHICLES, link


def grown(lexicon, name, *roots, **options):
    return {row["word"] for row in lexicon.sprout(*roots, dictionary=name, **options)}


def test_a_pruning_holds_under_its_root_until_it_is_forgotten(lexicon, own):
    lexicon.prune("car", roots=["vehicle.n.1"], dictionary=own)
    assert grown(lexicon, own, "vehicle.n.1") == {"vehicle", "cart", "dray"}
    assert "taxi" not in grown(lexicon, own, "vehicle", words=True)
    assert "taxi" in grown(lexicon, own, "machine")
    both = lexicon.sprout("vehicle.n.1", "machine", dictionary=own)
    assert {row["word"]: row["depth"] for row in both}["taxi"] == 2
    lexicon.prune("car", roots=["vehicle"], dictionary=own, decision=None)
    assert "taxi" in grown(lexicon, own, "vehicle.n.1")
    assert lexicon.addenda(own) == []


def test_pruning_upward_by_word(lexicon, own):
    lexicon.prune("vehicle", roots=["taxi"], dictionary=own)
    assert grown(lexicon, own, "taxi", by="hypernym", words=True) == {
        "taxi",
        "car",
        "cabin",
        "room",
    }


def test_a_pruning_follows_its_sense_and_its_root_into_a_new_edition(lexicon, store, load, own):
    lexicon.prune("car.n.1", roots=["vehicle.n.1"], dictionary=own)
    reordered = [
        entry(old["hdw"], *old["superhom"][0]["hom"][0]["sens"][::-1]) for old in VEHICLES[:-1]
    ]
    link(store, load(reordered, name=own))
    (pruning,) = lexicon.addenda(own)
    assert [anchor["sense"] for anchor in pruning["senses"]] == ["car.n.2", "vehicle.n.2"]
    assert "car" not in grown(lexicon, own, "vehicle.n.2")


def test_a_root_cannot_be_pruned(lexicon, linked):
    with pytest.raises(lexnet.InputError, match="a root cannot be pruned"):
        lexicon.prune("vehicle", roots=["vehicle.n.1"], dictionary=linked)


@pytest.mark.parametrize(("by_word", "suffix"), [(False, ".n.1"), (True, "")])
def test_unfolding_shows_pruned_branches_too(lexicon, own, by_word, suffix):
    tree = {"roots": ["machine"], "dictionary": own}
    lexicon.prune("cart", **tree)
    (root,) = lexicon.unfold(**tree, words=by_word)
    assert (root["node"], root["branches"]) == (f"machine{suffix}", 1)
    car, cart, *_ = lexicon.unfold(f"vehicle{suffix}", **tree, words=by_word)
    assert (car["node"], car["branches"], car["decision"]) == (f"car{suffix}", 1, None)
    assert (cart["definition"], cart["decision"]) == (
        VEHICLES[3]["superhom"][0]["hom"][0]["sens"][0]["def"],
        "prune",
    )


def test_an_interactive_sprout_is_resumed_and_repeated(cli, own, terminal):
    command = ("sprout", "vehicle.n.1", "--in", own, "--interactive", "--json")
    first = cli(*command, stdin="what?\nn\nq\n")
    assert "car.n.1  A vehicle with four wheels that carries people." in first.err
    second = cli(*command, stdin="y\n\n")
    assert "car.n.1" not in second.err
    assert "dray.n.1 (under cart.n.1)" in second.err
    third = cli(*command)
    assert "[y]" not in third.err
    assert [row["word"] for row in third.json] == ["vehicle", "cart", "dray"]


def test_keeping_a_whole_branch_spares_its_questions(cli, own, terminal):
    run = cli("sprout", "machine", "--in", own, "-i", "--json", stdin="b\n")
    assert run.err.count("[y]") == 1
    assert len(run.json) == 6


def test_nothing_prompts_without_a_terminal(cli, linked):
    run = cli("sprout", "vehicle", "--in", linked, "--interactive")
    assert (run.status, run.out) == (1, "")
    assert "use --prune" in run.err


def test_prune_and_restore_on_the_command_line(cli, own):
    command = ("sprout", "vehicle.n.1", "--in", own)
    assert cli(*command, "--prune", "cart").out == "vehicle.n.1\n└─ car.n.1\n   └─ taxi.n.1\n"
    assert cli(*command, "--restore", "cart").out.splitlines() == [
        "vehicle.n.1",
        "├─ car.n.1",
        "│  └─ taxi.n.1",
        "└─ cart.n.1",
        "   └─ dray.n.1",
    ]
