import pytest

import lexnet
from lexnet.services.taxonomy.filtering import passes
from tests.entries import entry, sense
from tests.taxonomy.sample import PEOPLE, WORDNET


@pytest.fixture(scope="module")
def people(load_for_module):
    return load_for_module(PEOPLE)


@pytest.fixture
def seed(tmp_path):
    path = tmp_path / "human.txt"
    path.write_text("# people\nPerson\n")
    return path


def found(rows):
    return {row["word"]: row["pass"] for row in rows}


def test_a_word_joins_when_all_its_hypernyms_are_in(lexicon, people, seed):
    rows = lexicon.filter(seed, dictionary=people)
    assert found(rows) == {
        "person": 0,
        **dict.fromkeys(("hostess", "pilot", "sailor", "woman"), 1),
        **dict.fromkeys(("aviatrix", "captain"), 2),
        "commodore": 3,
    }
    assert rows[-2] == {"word": "captain", "pass": 2, "reason": ["pilot", "sailor"]}
    assert [tuple(row.values()) for row in passes(rows)] == [
        (1, 1, 4),
        (2, 5, 2),
        (3, 7, 1),
        (4, 8, 0),
    ]


def test_a_seed_needs_no_entry(lexicon, people):
    assert found(lexicon.filter(["device", "person"], dictionary=people))["printer"] == 2


def test_only_the_part_of_speech_counts(lexicon, load):
    name = load([*PEOPLE[:4], entry("pilot", "To steer a ship.", pos="v")])
    assert "pilot" not in found(lexicon.filter(["person"], dictionary=name))
    assert "pilot" in found(lexicon.filter(["person"], dictionary=name, pos="n"))


def test_any_word_of_a_hypernyms_synset_will_do(lexicon, load):
    rows = lexicon.filter(["person"], dictionary=load(WORDNET))
    assert found(rows) == {"person": 0, "worker": 1, "metalworker": 2, "smith": 2}


def test_by_synonyms(lexicon, load):
    lists = {"glad": ["happy"], "merry": ["glad", "happy"], "lucky": ["happy", "chancy"]}
    name = load([entry(word, sense(syn=syn), pos="adj") for word, syn in lists.items()])
    rows = lexicon.filter(["happy"], dictionary=name, by="synonym")
    assert found(rows) == {"happy": 0, "glad": 1, "merry": 2}


def test_a_review_is_remembered(cli, load, seed, terminal):
    command = ("filter", "--seed", seed, "--in", load(PEOPLE), "--json")
    first = cli(*command, "-i", stdin="y\ny\nn\nq\n")
    assert "sailor.n.1  One who works on a ship." in first.err
    assert set(found(first.json)) == {"person", "hostess", "pilot", "woman", "aviatrix"}
    assert cli(*command).json == first.json
    assert "hostess" not in cli(*command, "-i", stdin="q\n").err
    assert "commodore" in found(cli(*command, "--name", "other").json)
    changed = found(cli(*command, "--restore", "sailor", "--reject", "woman").json)
    assert "commodore" in changed
    assert "aviatrix" not in changed


def test_the_table_of_passes_is_printed(cli, people, seed):
    lines = cli("filter", "--seed", seed, "--in", people).out.splitlines()
    assert "captain 2 pilot; sailor" in [" ".join(line.split()) for line in lines]
    assert [line.split()[:3] for line in lines[-2:]] == [["3", "7", "1"], ["4", "8", "0"]]


def test_an_empty_seed_is_refused(lexicon, people):
    with pytest.raises(lexnet.InputError, match="no words"):
        lexicon.filter([" "], dictionary=people)
