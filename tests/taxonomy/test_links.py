import random
from concurrent.futures import ThreadPoolExecutor
from itertools import product

import pytest

import lexnet
from lexnet.ldb.progress import silent
from lexnet.services.taxonomy.choice.ranking import choose_senses
from lexnet.services.taxonomy.genus_links import genus_links
from lexnet.services.taxonomy.glosses import Gloss
from lexnet.services.taxonomy.hierarchy import SMALL_BRANCH
from tests.entries import entry, sense
from tests.taxonomy.sample import PEOPLE, VEHICLES, WORDNET, link


def rows_of(store, name):
    return {(r["sense"], r["word"]): r for r in genus_links(store, store.dictionary(name))}


def test_each_genus_term_has_a_row(store, linked):
    rows = rows_of(store, linked)
    assert rows["syrup.n.1", "vehicle"]["target"] == "vehicle.n.2"
    assert rows["dray.n.1", "cart"] == {
        "sense": "dray.n.1",
        "word": "cart",
        "target": "cart.n.1",
        "method": "monosemy",
        "score": 1,
        "is_a": True,
    }
    assert rows["cabin.n.1", "room"]["target"] is None


def test_linking_again_or_twice_at_once_gives_the_same_edges(store, own):
    before = genus_links(store, store.dictionary(own))
    with ThreadPoolExecutor() as pool:
        counts, _ = pool.map(link, [store] * 2, [own] * 2)
    assert genus_links(store, store.dictionary(own)) == before
    assert counts["terms"] == len(before)
    assert counts["linked"] == sum(bool(row["target"]) for row in before)


def test_stated_links_stay_and_outrank_the_genus(store, load):
    name = load(WORDNET)
    link(store, name)
    above = {
        word: row["method"] for (s, word), row in rows_of(store, name).items() if s == "worker.n.1"
    }
    assert above == {"person": "source", "individual": "source"}


def test_one_who_is_a_person_and_not_a_number(store, load):
    name = load([*PEOPLE, entry("one", "The first number.")])
    link(store, name)
    assert [word for s, word in rows_of(store, name) if s == "sailor.n.1"] == ["person"]


def test_a_dictionary_with_nothing_to_link(store, load):
    assert link(store, load([entry("cane", sense(xlat=["dog"]))], "it", "en"))["terms"] == 0


def test_a_large_branch_hangs_under_its_main_genus_alone(lexicon, store, load):
    kinds = [entry(f"trip{n}", f"A journey of {n} days.") for n in range(SMALL_BRANCH)]
    twice = [entry(word, "A movement; a vehicle.") for word in ("journey", "ride")]
    name = load([*VEHICLES[:2], entry("movement", "A change of place."), *twice, *kinds])
    assert link(store, name)["set_aside"] == link(store, name)["set_aside"] == 1
    assert {row["word"] for row in lexicon.sprout("vehicle", dictionary=name)} == {
        "vehicle",
        "ride",
    }
    aside = rows_of(store, name)["journey.n.1", "vehicle"]
    assert (aside["target"], aside["is_a"]) == ("vehicle.n.1", False)


def test_another_dictionary_advises_only_when_asked(store, load):
    bass = ["A low voice in a choir.", "A spiny fish of rivers and lakes."]
    name = load([entry("bass", *bass), entry("smallmouth", "A brown bass.")])
    hypernym = [{"type": "hypernym", "spel": "bass", "senseno": "bass.n.1"}]
    other = load([entry("bass", "a spiny fish of lakes"), entry("smallmouth", sense(rel=hypernym))])
    link(store, name)
    assert rows_of(store, name)["smallmouth.n.1", "bass"]["target"] == "bass.n.1"
    link(store, name, using=other)
    advised = rows_of(store, name)["smallmouth.n.1", "bass"]
    assert (advised["target"], advised["method"]) == ("bass.n.2", "dictionary")
    with pytest.raises(lexnet.InputError, match="no links to learn from"):
        link(store, name, using=load(PEOPLE[:1]))


def chosen(first, second, asking, *others):
    choices = choose_senses([first, second, asking, *others], silent)
    (choice,) = [choice for choice in choices if choice.sense == asking]
    return choice.target.number, choice.method


def bank(number, definition, **more):
    return Gloss("bank", "n", number, definition, **more)


SLOPE, FIRM = "The slope beside a river.", "A firm that keeps and lends money."


def test_with_no_evidence_the_first_sense_is_meant():
    asking = Gloss("x", "n", 1, "A small bank.", ("bank",))
    assert chosen(bank(1, SLOPE), bank(2, FIRM), asking) == (1, "order")
    assert chosen(bank(1, SLOPE, labels=("Obs.",)), bank(2, FIRM), asking) == (2, "label")


def test_the_differentia_and_the_domain_outweigh_the_order():
    lending = Gloss("x", "n", 1, "A bank lending money to farmers.", ("bank",))
    assert chosen(bank(1, SLOPE), bank(2, FIRM), lending)[0] == 2
    labelled = Gloss("x", "n", 1, "A small bank.", ("bank",), domains=("Finance",))
    assert chosen(bank(1, SLOPE), bank(2, FIRM, domains=("finance",)), labelled) == (2, "label")


def test_siblings_decide_where_a_definition_says_nothing():
    asking = Gloss("x", "n", 1, "A small bank.", ("bank",))
    siblings = [
        Gloss(f"y{n}", "n", 1, f"A bank that lends money, {n}.", ("bank",)) for n in range(9)
    ]
    unrelated = [Gloss(f"z{n}", "n", 1, f"Number {n}.") for n in range(200)]
    assert chosen(bank(1, SLOPE), bank(2, FIRM), asking, *siblings, *unrelated) == (2, "siblings")


def test_a_large_dictionary_teaches_which_words_go_together():
    """The definition shares no word with either sense, only its topic with the second."""
    words = [
        "".join(letters) + "x"
        for letters in product("bcdfgklmnprt", "aiou", "bcdfgklmnprt", "aiou")
    ]
    topics = [words[start : start + 12] for start in range(0, len(words), 12)]
    pick = random.Random(0).sample
    others = [Gloss(word, "n", 1, " ".join(pick(topic, 5))) for topic in topics for word in topic]
    asking = Gloss("x", "n", 1, f"A bank {' '.join(topics[1][6:])}", ("bank",))
    senses = [bank(number + 1, " ".join(topics[number][:6])) for number in (0, 1)]
    assert chosen(*senses, asking, *others)[0] == 2


def test_a_phrase_with_no_part_of_speech_grows_under_its_noun(lexicon, store, load):
    name = load([*VEHICLES, entry("hay cart", "a cart for hay", pos="")])
    link(store, name)
    tree = {"dictionary": name, "pos": "n"}
    last = lexicon.sprout("cart", **tree, details=True)[-1]
    assert (last["sense"], last["definition"]) == ("hay cart..1", "a cart for hay")
    lexicon.prune("hay cart..1", roots=["cart"], **tree)
    assert lexicon.sprout("cart", **tree)[-1]["word"] == "dray"
