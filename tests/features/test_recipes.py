from collections import defaultdict

import pytest

import lexnet
from lexnet.services.features.recipes import read_recipes
from tests.entries import entry, sense
from tests.taxonomy.sample import PEOPLE

WORDS = [
    *PEOPLE,
    entry("monk", "A male person in a religious order."),
    entry("stamen", "The male organ of a flower."),
    entry("animal", "A living organism that moves."),
    entry("mare", "A female animal of the horse kind."),
    entry("kindness", "The quality of being kind."),
    entry("ell", "An old measure of length."),
    entry("groat", "An old English silver coin worth four pence."),
    entry("fortnight", "A period of two weeks."),
    entry("hurl", "To throw with force.", pos="v"),
    entry("own", "To have as property.", pos="v"),
    entry("claim", sense("To assert.", xmp=[{"gloss": "She claimed that it was late."}]), pos="v"),
    entry("pick", sense("To choose.", xmp=[{"gloss": "She said that it was late."}]), pos="v"),
    entry("preen", "To groom oneself.", pos="v"),
    entry("duel", "To fight each other.", pos="v"),
]


def marked(lexicon, name):
    found = defaultdict(dict)
    for row in lexicon.feature_show(dictionary=name):
        found[row["feature"]][row["word"]] = row["value"]
    return found


def test_every_shipped_recipe_finds_its_senses(lexicon, load):
    name = load(WORDS)
    applied = lexicon.feature_apply(dictionary=name)
    found = marked(lexicon, name)
    assert [row["feature"] for row in applied] == [r["feature"] for r in lexicon.feature_recipes()]
    assert set(found["human"]) == {e["hdw"] for e in PEOPLE} - {"machine", "fortress"} | {"monk"}
    assert set(found["animate"]) == {*found["human"], "animal", "mare"}
    assert set(found["concrete"]) == {*found["animate"], "machine"}
    assert found["female"] == {
        "aviatrix": "yes",
        "hostess": "likely",
        "mare": "yes",
        "woman": "yes",
    }
    expected = {
        "male": {"monk"},
        "abstract": {"kindness"},
        "unit": {"ell", "groat"},
        "currency": {"groat"},
        "time": {"fortnight"},
        "active": {"hurl"},
        "stative": {"own"},
        "thatcomp": {"claim"},
        "reflexive": {"preen"},
        "reciprocal": {"duel"},
    }
    assert {feature: set(found[feature]) for feature in expected} == expected


def test_groups_tools_and_loose_terms_are_not_surely_human(lexicon, load):
    name = load(
        [
            *PEOPLE,
            entry("stopper", "One who, or that which, stops."),
            entry("bung", "A stopper for a cask."),
            entry("crew", "A group of sailors."),
            entry("watch", "A crew on duty."),
            entry("pilotage", "The fee for steering a ship; also, the pilots."),
            entry("helmsman", "A sailor at the helm."),
            entry("midshipman", "A young sailor."),
        ]
    )
    lexicon.link(name)
    lexicon.prune("midshipman", roots=["person.n.1"], dictionary=name)
    lexicon.feature_apply("human", dictionary=name)
    human = marked(lexicon, name)["human"]
    assert [human[word] for word in ("helmsman", "stopper", "bung")] == ["yes", "likely", "likely"]
    assert not {"crew", "watch", "pilotage", "midshipman"} & set(human)


def test_a_users_recipe_replaces_its_own_marks_but_not_a_persons(lexicon, load, tmp_path):
    name, file = load(PEOPLE), tmp_path / "mine.toml"
    file.write_text('[crew.roots]\npilot = "flies"\n')
    lexicon.feature_apply(dictionary=name, file=file)
    lexicon.feature_add("crew", ["commodore"], dictionary=name, value="no")
    file.write_text('[crew.roots]\nsailor = ""\n')
    (applied,) = lexicon.feature_apply(dictionary=name, file=file)
    assert (applied["senses"], applied["kept"]) == (2, 1)
    assert marked(lexicon, name) == {"crew": {"sailor": "yes", "captain": "yes", "commodore": "no"}}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[a\n", "not TOML.*line 1"),
        ("pos = 'n'", "outside a recipe"),
        ("[a]\nroot = 'x'", "no key 'root'"),
        ("[a]\nsuffixes = 'ess'", "a list of texts"),
        ("[a]\ndefined = '('", "faulty pattern"),
        ("[a]\nunless = ['b']", "no recipe"),
        ("[a]\nunless = ['b']\n[b]\nincluding = ['a']", "draw on each other"),
    ],
)
def test_faulty_recipes_are_refused(tmp_path, text, message):
    (tmp_path / "mine.toml").write_text(text)
    with pytest.raises(lexnet.InputError, match=f"mine.toml: .*{message}"):
        read_recipes(tmp_path / "mine.toml")
