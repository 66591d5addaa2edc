"""Decisions outlive the edition that they were made on."""

import pytest

from lexnet import NotFoundError
from lexnet.cypher.addenda import save_addenda
from lexnet.ldb.addendum import Addendum, Anchor
from tests.entries import entry

BIRD = "A tall wading bird with a long neck."
MACHINE = "A machine for lifting heavy loads."


@pytest.fixture
def cranes(store, load):
    name = load([entry("crane", BIRD, MACHINE)])
    save_addenda(
        store.graph,
        [
            Addendum("feature", name, "animate", (Anchor(name, "crane.n.1"),), {"value": "yes"}),
            Addendum("feature", name, "animate", (Anchor(name, "crane.n.2"),), {"value": "no"}),
        ],
    )
    return name


def placed(store, name):
    rows = store.graph.read(
        "MATCH (a:Addendum {dict: $name})-[:ON]->(s) RETURN a.value AS value, s.id AS id", name=name
    )
    return {row["value"]: row["id"] for row in rows}


def test_they_follow_senses_that_moved_or_were_reworded(store, load, cranes):
    load([entry("crane", "A large machine for lifting loads.", "A siphon.", BIRD)], name=cranes)
    assert placed(store, cranes) == {"no": "crane.n.1", "yes": "crane.n.3"}


def test_one_whose_sense_is_gone_is_kept_until_it_returns(lexicon, store, load, cranes):
    load([entry("crane", MACHINE)], name=cranes)
    assert placed(store, cranes) == {"no": "crane.n.1"}
    assert [a["values"] for a in lexicon.addenda(cranes, lost=True)] == [{"value": "yes"}]
    load([entry("crane", MACHINE, BIRD)], name=cranes)
    assert placed(store, cranes) == {"no": "crane.n.1", "yes": "crane.n.2"}


def test_they_survive_a_drop_unless_told_to_go(lexicon, store, load, cranes):
    assert lexicon.drop(cranes)["kept_addenda"] == 2
    load([entry("crane", BIRD, MACHINE)], name=cranes)
    assert placed(store, cranes) == {"yes": "crane.n.1", "no": "crane.n.2"}
    lexicon.drop(cranes, addenda=True)
    assert lexicon.addenda(cranes) == []


def test_a_later_decision_replaces_the_earlier(store, cranes):
    anchors = (Anchor(cranes, "crane.n.1"),)
    save_addenda(store.graph, [Addendum("feature", cranes, "animate", anchors, {"value": "very"})])
    assert placed(store, cranes) == {"very": "crane.n.1", "no": "crane.n.2"}


def test_a_sense_that_does_not_exist_is_refused(store, cranes):
    with pytest.raises(NotFoundError, match=r"no sense crane\.n\.3"):
        save_addenda(
            store.graph, [Addendum("feature", cranes, "x", (Anchor(cranes, "crane.n.3"),))]
        )


def test_they_follow_an_entry_that_is_renamed(lexicon, store, cranes):
    lexicon.lql('entry(.hdw: u. "derrick")', dictionary=cranes)
    assert placed(store, cranes) == {"yes": "derrick.n.1", "no": "derrick.n.2"}


def test_those_that_a_drop_kept_can_be_dropped_later(lexicon, cranes):
    lexicon.drop(cranes)
    assert lexicon.drop(cranes, addenda=True)["entries"] == 0
    assert lexicon.addenda(cranes) == []
