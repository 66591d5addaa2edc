import pytest

import lexnet
from tests.entries import entry
from tests.taxonomy.sample import PEOPLE, link


@pytest.fixture
def people(load):
    return load(PEOPLE)


def values(lexicon, name, feature):
    rows = lexicon.feature_show(name=feature, dictionary=name)
    return {row["sense"]: row["value"] for row in rows}


def test_in_some_sense_and_in_all(cli, store, people):
    link(store, people)
    assert cli("feature", "add", "human", "--sprout", "person", "--in", people).status == 0
    ask = ("feature", "words", "human", "--in", people, "--json")
    some = {row["word"]: row for row in cli(*ask).json}
    assert (some["printer"]["senses"], some["printer"]["of"]) == (["printer.n.1"], 2)
    assert {row["word"] for row in cli(*ask, "--all-senses").json} == set(some) - {"printer"}
    (mark,) = cli("feature", "show", "commodore", "--in", people, "--json").json
    assert (mark["origin"], mark["reason"]) == ("sprout: person", "captain.n.1")


def test_binary_likely_and_valued(lexicon, people):
    items = [
        "woman",
        {"word": "Hostess", "value": "Likely"},
        {"sense": "printer.n.2", "value": False},
    ]
    assert lexicon.feature_add("female", [*items, "nobody"], dictionary=people)["senses"] == 3
    lexicon.feature_add("rank", ["captain"], dictionary=people, value="Senior")
    assert values(lexicon, people, "female") == {
        "hostess.n.1": "likely",
        "printer.n.2": "no",
        "woman.n.1": "yes",
    }

    def asked(feature, **options):
        return [row["word"] for row in lexicon.feature_words(feature, dictionary=people, **options)]

    assert asked("female") == ["hostess", "woman"]
    assert asked("female", value=True) == ["woman"]
    assert asked("rank", value="Senior") == ["captain"]
    with pytest.raises(lexnet.NotFoundError, match="it has female, rank"):
        asked("femal")


def test_searches_match_whole_words_and_real_suffixes(lexicon, people):
    def reasons(**options):
        rows = lexicon.feature_search(dictionary=people, **options)
        return {row["word"]: row["reason"] for row in rows}

    assert reasons(keywords=["Woman"]) == {"aviatrix": "woman", "fortress": "women"}
    assert reasons(keywords=["man"]) == {"fortress": "man"}
    assert reasons(keywords=["(.*"]) == {}
    assert reasons(suffixes=["-ess", "trix", "pilot"]) == {
        "aviatrix": "-trix",
        "fortress": "-ess",
        "hostess": "-ess",
    }


def test_each_source_records_its_origin(cli, people, tmp_path):
    seed = tmp_path / "seed.txt"
    seed.write_text("captain\n")
    sources = {
        "a": ["--filter", seed],
        "b": ["--keyword", "ship"],
        "c": ["--suffix", "ess"],
        "d": ["--list", seed],
    }
    for feature, source in sources.items():
        assert cli("feature", "add", feature, *source, "--in", people).status == 0
    listed = cli("feature", "list", "--in", people, "--json").json
    assert [(row["senses"], *row["origins"]) for row in listed] == [
        (2, "filter: seed.txt"),
        (1, "keyword: ship"),
        (2, "suffix: ess"),
        (1, "list: seed.txt"),
    ]
    assert cli("feature", "add", "e", "--in", people).status == 2


def test_an_export_is_read_back(cli, lexicon, people, tmp_path):
    lexicon.feature_add("human", ["pilot", "printer.n.1"], dictionary=people, value="likely")
    lexicon.feature_add("other", ["machine"], dictionary=people)
    before = lexicon.feature_show(dictionary=people)
    assert cli("feature", "show", "--in", people, "-o", tmp_path / "all.csv").status == 0
    assert cli("feature", "remove", "human", "--in", people).status == 2
    assert cli("feature", "remove", "human", "pilot", "--in", people).out == "Unmarked 1 sense.\n"
    assert cli("feature", "remove", "human", "--all", "--in", people).out == "Unmarked 1 sense.\n"
    lexicon.feature_add("human", tmp_path / "all.csv", dictionary=people)
    assert lexicon.feature_show(dictionary=people) == before


def test_a_feature_follows_its_sense_through_a_reload(lexicon, load, people):
    lexicon.feature_add("human", ["printer.n.1"], dictionary=people)
    load([entry("printer", "A machine that prints.", "A person who prints books.")], name=people)
    assert values(lexicon, people, "human") == {"printer.n.2": "yes"}
