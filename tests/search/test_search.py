from xml.etree import ElementTree

import pytest

from lexnet import InputError, NotFoundError
from tests.entries import entry, sense


def spoken(hdw, pron, *senses):
    made = entry(hdw, *senses)
    made["superhom"][0]["pron"] = [pron]
    return made


@pytest.fixture(scope="module")
def name(load_for_module):
    return load_for_module(
        [
            spoken("boat", "bəʊt", sense("A small vessel that floats.", syn=["craft"])),
            spoken("note", "nəʊt", "A short letter."),
            spoken("afloat", "əˈfləʊt", "On the water (like a boat)."),
            spoken("boot", "buːt", "A high shoe."),
            entry("lifeboat", "A boat that is kept for rescue from a larger vessel, small or not."),
            entry("mail boat", "A boat for letters."),
            entry("Bötchen", "Ein kleines BOOT für Übungen."),
            entry("Straße", "道路のこと"),
            entry("a[b]", "Brackets."),
        ]
    )


@pytest.fixture
def words(lexicon, name):
    return lambda text, **how: [r["word"] for r in lexicon.search(text, dictionary=name, **how)]


@pytest.mark.parametrize(
    ("pattern", "found"),
    [
        ("bo?t", ["boat", "boot"]),
        ("*boat", ["boat", "lifeboat", "mail boat"]),
        ("BOT*", ["Bötchen"]),
        ("*f*t", ["afloat", "lifeboat"]),
        ("stra?e", ["Straße"]),
        ("a[b]", ["a[b]"]),
        ("b.at", []),
    ],
)
def test_wildcards_ignore_case_and_accents(words, pattern, found):
    assert words(pattern) == found


def test_completion_gives_the_first_words_that_begin_so(words):
    assert words("Bo", by="prefix") == ["boat", "boot", "Bötchen"]
    assert words("bo", by="prefix", limit=1) == ["boat"]


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("vessel small", ["boat", "lifeboat"]),
        ('"small vessel"', ["boat"]),
        ("letter", ["note"]),
        ("letter*", ["note", "mail boat"]),
        ("übungen", ["Bötchen"]),
        ("bungen", []),
        ("(like", ["afloat"]),
        ("道路", ["Straße"]),
    ],
)
def test_definitions_are_searched_by_whole_words_the_shortest_first(words, query, found):
    assert words(query, by="definition") == found


def test_the_longest_shared_ending_comes_first_and_phrases_stand_apart(words):
    assert words("boat", by="ending") == ["lifeboat", "afloat"]


def test_rhymes_go_by_sound(words):
    assert words("boat", by="rhyme") == ["afloat", "note"]


@pytest.mark.parametrize(
    ("lang", "ordered"),
    [
        ("sv", ["apa", "zon", "år", "äta", "öga"]),
        ("de", ["Apfel", "Ärger", "Arm", "Öl", "Zaun"]),
        ("cs", ["cena", "čaj", "hora", "chata", "idea"]),
        ("en", ["iceberg", "ice cream", "iced", "ice-free", "Iceland"]),
    ],
)
def test_neighbours_stand_in_the_languages_own_order(lexicon, load, lang, ordered):
    name = load([entry(word, "x") for word in reversed(ordered)], lang)
    found = lexicon.search(ordered[2], dictionary=name, by="alphabet", limit=3)
    assert [row["word"] for row in found] == ordered[1:4]


def test_neighbours_follow_an_edit(lexicon, load):
    name = load([entry("ant", "x"), entry("cat", "x")])
    assert len(lexicon.search("bee", dictionary=name, by="alphabet")) == 2
    lexicon.lql('entry i.(.hdw: "bat")', dictionary=name)
    found = lexicon.search("bee", dictionary=name, by="alphabet")
    assert [row["word"] for row in found] == ["ant", "bat", "cat"]


@pytest.mark.parametrize(
    "how", [{"by": "colour"}, {"limit": 0}, {"text": " "}, {"text": "*", "by": "definition"}]
)
def test_a_bad_search_is_refused(lexicon, name, how):
    with pytest.raises(InputError):
        lexicon.search(**{"text": "boat", "dictionary": name} | how)


def test_an_overview_is_about_the_lemma_and_has_links_both_ways(lexicon, name):
    lexicon.feature_add("floating", ["boat"], dictionary=name)
    found = lexicon.overview("boats", dictionary=name)
    assert found["word"] == "boat"
    assert [row["feature"] for row in found["features"]] == ["floating"]
    assert [(row["relation"], row["word"]) for row in found["neighbourhood"]] == [
        ("hypernym", "vessel"),
        ("synonym", "craft"),
        ("hyponym", "lifeboat"),
        ("hyponym", "mail boat"),
    ]


def test_a_view_is_answered_for_each_word_and_outlives_a_reload(lexicon, load):
    name = load([entry("oar", "A pole.")])
    lexicon.view_save(name, f"{name}:entry(.hdw: _word; ..def: _meaning)")
    load([entry("oar", "A flat pole.")], name=name)
    (view,) = lexicon.overview("oar", dictionary=name, parts=["views"])["views"]
    assert view["rows"] == [{"word": "oar", "meaning": "A flat pole."}]

    load([entry("oar", sense(syn=["paddle"]))], name=name)
    (view,) = lexicon.overview("oar", dictionary=name, parts=["views"])["views"]
    assert "def" in view["problem"]

    lexicon.view_remove(name)
    with pytest.raises(NotFoundError):
        lexicon.view_remove(name)


@pytest.mark.parametrize(
    ("query", "message"),
    [("entry(.hdw: _w)", "needs _word"), ("entry d.(.hdw: _word)", "only reads")],
)
def test_a_view_must_read_about_the_word(lexicon, name, query, message):
    with pytest.raises(InputError, match=message):
        lexicon.view_save("mine", query, dictionary=name)


def test_the_terminal_gives_the_same(cli, name, tmp_path):
    assert cli("search", "bo?t", "--in", name, "--json").json[0] == {
        "word": "boat",
        "lang": "en",
        "dictionaries": [name],
    }
    assert "Rhymes" not in cli("show", "boat", "--in", name).out
    assert "Rhymes\nafloat, note" in cli("show", "boat", "--in", name, "--all").out
    cli("show", "boat", "--in", name, "--all", "-o", tmp_path / "boat.svg")
    assert "lifeboat" in ElementTree.parse(tmp_path / "boat.svg").getroot().itertext()
