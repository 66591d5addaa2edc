from importlib.metadata import entry_points
from itertools import pairwise

import pytest

from lexnet import InputError
from lexnet.services.frames.sentences import Predication, analyse, by_pattern
from tests.entries import entry, sense


@pytest.fixture
def select(lexicon, ding, nouns):
    def best(verb, through=(nouns,), **options):
        return lexicon.select(verb, dictionary=ding, through=through, **options)[0]

    return best


@pytest.fixture
def chains(lexicon, nouns):
    def found(word, other, through=(nouns,), **options):
        rows = lexicon.chains(word, other, through=through, **options)
        return [[(link["kind"], link["to"]) for link in row["chain"]] for row in rows]

    return found


def test_the_basement_flooded(cli, ding, nouns):
    asked = ("select", "flooded", "--subject", "the basements", "--in", ding, "--through", nouns)
    best, default = cli(*asked, "--json").json
    assert (best["target"], best["phrase"]) == ("stehen", "unter Wasser stehen")
    assert best["chain"] == [
        {
            "from": "basement",
            "to": "cellar",
            "kind": "synonym",
            "dictionary": nouns,
            "sense": "basement.n.1",
        }
    ]
    assert (default["chain"], default["default"]) == ([], True)


def test_an_unrelated_noun_gets_the_default_and_is_told(cli, ding, nouns):
    run = cli("select", "eat", "--subject", "idea", "--in", ding, "--through", nouns)
    assert run.out.splitlines()[1].startswith("essen")
    assert "default translation" in run.err


def test_the_default_suits_the_clause(select):
    assert select("flood", object="idea")["target"] == "überschwemmen"


def test_hypernyms_are_followed_further_than_two(select):
    best = select("eat", subject="poodle")
    assert best["target"] == "fressen"
    assert [link["to"] for link in best["chain"]] == ["dog", "canine", "mammal", "animal"]
    assert select("eat", subject="poodle", length=1)["target"] == "essen"


def test_the_typical_noun_itself_is_no_default(select):
    best = select("flood", subject="rivers")
    assert (best["phrase"], best["score"]) == ("über die Ufer treten", 1.0)
    assert best["chain"][0]["kind"] == "same"


def test_a_preposition_selects(select):
    assert select("consist", prep="in")["pattern"] == "in etw. {+Dat.} bestehen"
    assert select("consists of")["pattern"] == "aus etw. bestehen"


def test_a_chain_keeps_to_one_sense(chains):
    assert chains("bank", "river") == [[("hypernym", "river")]]
    assert chains("levee", "river") == []


def test_chains_run_from_either_end_by_the_kinds_asked_for(chains):
    assert chains("cellar", "basement") == [[("synonym", "basement")]]
    assert chains("creek", "torrent") == [[("hypernym", "river"), ("hyponym", "torrent")]]
    assert chains("creek", "torrent", kinds=["hypernym"]) == []
    with pytest.raises(InputError, match="no kind of link"):
        chains("creek", "torrent", kinds=["cousin"])


def test_a_chain_crosses_dictionaries_at_a_word_of_one_sense(lexicon, load, nouns):
    thesaurus = load([entry("rill", sense(syn=["creek"])), entry("shore", sense(syn=["bank"]))])
    (row,) = lexicon.chains("rill", "river", through=[thesaurus, nouns])
    assert [link["dictionary"] for link in row["chain"]] == [thesaurus, nouns]
    assert lexicon.chains("shore", "slope", through=[thesaurus, nouns]) == []


def test_unlinked_genus_terms_are_climbed(chains, load):
    words = ["pug", "hound", "beast", "creature"]
    name = load([entry(word, f"A small {above}.") for word, above in pairwise(words)])
    assert chains("pug", "creature", through=[name]) == [[("hypernym", w) for w in words[1:]]]


def test_a_definition_links_nouns_of_one_domain(chains, load):
    name = load(
        [
            entry("ghee", sense("A fat made from butter, kept in a jar.", domain=["food"])),
            entry("butter", sense("A spread.", domain=["food"])),
            entry("butt", sense("A cask.", domain=["food"])),
            entry("jar", sense("A pot.", domain=["vessels"])),
        ]
    )
    assert chains("ghee", "butter", through=[name]) == [[("definition", "butter")]]
    assert chains("butter", "ghee", through=[name]) == [[("definition", "ghee")]]
    assert chains("ghee", "butter", through=[name], kinds=["synonym", "hypernym"]) == []
    assert chains("ghee", "jar", through=[name]) == chains("ghee", "butt", through=[name]) == []


def test_nouns_that_share_a_translation_are_synonyms(select, ding):
    best = select("flood", subject="basement", through=[ding])
    assert best["phrase"] == "unter Wasser stehen"
    assert [(link["kind"], link["dictionary"]) for link in best["chain"]] == [("synonym", ding)]


def test_genus_terms_are_not_climbed_from_a_word_that_a_wordnet_has(chains, load):
    words = ["quoit", "hoop", "circlet", "ornament"]
    guessed = load([entry(word, f"A small {above}.") for word, above in pairwise(words)])
    wordnet = load([entry("quoit", sense(synset="1-n"))])
    assert chains("quoit", "hoop", through=[guessed, wordnet]) == [[("hypernym", "hoop")]]
    for above in words[2:]:
        assert chains("quoit", above, through=[guessed])
        assert not chains("quoit", above, through=[guessed, wordnet])


PHRASES = """\
ziehen {vi} :: to pull
anziehen {vi} (Zugtier) :: to pull (of a working animal in harness)
locken {vi} (Sache) :: to pull (of a thing)
etw. verziehen {vt} (Fluss) :: to twist sth. (of a river)
sich winden {vr} (Fluss) :: to twist (of a river)
"""


def test_typical_phrases_are_met_by_their_heads(lexicon, new_name, tmp_path, nouns, load):
    name, file = new_name(), tmp_path / "phrases.txt"
    file.write_text(PHRASES, encoding="utf-8")
    lexicon.load(file, name, lang="en", to="de")
    through = [nouns, load([entry("widget", "A small thing.")])]

    def target(verb, subject):
        return lexicon.select(verb, dictionary=name, subject=subject, through=through)[0]["target"]

    assert target("pull", "poodle") == "anziehen"
    assert (target("pull", "widget"), target("pull", "thing")) == ("ziehen", "locken")
    assert target("twist", "creek") == "winden"


def test_eat_tests_features(lexicon, select, ding, nouns):
    lexicon.sef_add("eat < v(obj) < t((animate & ¬human).x ? fress | ess).", dictionary=ding)
    subjects = ("dog", "baker", "idea")
    assert [select("eat", subject=noun)["target"] for noun in subjects] == [
        "fressen",
        "essen",
        "essen",
    ]

    lexicon.feature_add("animate", ["idea"], dictionary=nouns)
    assert select("eat", subject="idea")["chain"][0]["kind"] == "feature"
    lexicon.feature_add("human", ["idea"], dictionary=nouns)
    assert select("eat", subject="idea")["default"]
    lexicon.sef_remove("eat", dictionary=ding)


def test_a_whole_sentence_can_be_given(cli, ding, nouns):
    sentence = "The basement flooded yesterday."
    run = cli("select", "--sentence", sentence, "--in", ding, "--through", nouns, "--json")
    assert run.json[0]["phrase"] == "unter Wasser stehen"


SENTENCES = {
    "the basement flooded yesterday": Predication("flood", None, "basement"),
    "a hungry dog has eaten up the bread": Predication("eat", "up", "dog", "bread"),
    "the bridge consists of wood": Predication("consist", None, "bridge", "wood", "of"),
    "the bread was eaten by a dog": Predication("eat", None, "dog", "bread"),
}


@pytest.mark.parametrize("sentence", SENTENCES)
def test_the_shallow_pattern_finds_the_parts(sentence):
    assert by_pattern(sentence.split()) == SENTENCES[sentence]


@pytest.mark.skipif(not entry_points(group="spacy_models"), reason="no spaCy pipeline is installed")
def test_a_pipeline_sees_past_a_relative_clause():
    found = analyse("The dog that we found ate the bread.")
    assert found == Predication("eat", None, "dog", "bread")
