"""GCIDE's layout, on articles that were made up for these tests."""

import pytest

from lexnet.loaders.dictd.accents import decode_accents
from tests.loaders.dictd_files import write_gcide
from tests.loaders.reading import read

SLEDGE = r"""Sledge \Sledge\ (sl[e^]j), n.; pl. {Sledges}. [From a word for
   sliding. See {Slide}.]
   1. A low vehicle on runners; as, a dog sledge; a laden
      sledge. [Obs.] --Hale.
      [1913 Webster]

            The sledge went hissing down the hill,
            And all was still.                    --A. Poet.
      [1913 Webster]

   2. (Mining)
      (a) A tub for ore; -- called also {skip}, and {corf}.
      (b) A rough road. See {Slide}, and {Tramway}.
          [Webster 1913 Suppl.]

   Note: The word is rare; as, in the south. It is dying out.
         [PJC]

   {Sledge dog}, or {Sled dog} (Zool.), a dog that pulls; a
      husky.
      [1913 Webster] -- {Sledge"like`}, a.

   Syn: Sled; sleigh; toboggan.
        [1913 Webster]
"""


def article(heading, body="A thing.", source="1913 Webster"):
    word = heading.partition(",")[0]
    return f"{word} \\{word}\\{heading.removeprefix(word)}\n   {body}\n   [{source}]\n"


@pytest.fixture
def gcide(tmp_path):
    return lambda *articles: read(write_gcide(tmp_path, *articles))


@pytest.fixture(scope="module")
def sledge(tmp_path_factory):
    return read(write_gcide(tmp_path_factory.mktemp("gcide"), SLEDGE))


def test_the_heading(sledge):
    assert (sledge.languages, sledge.problems) == (("en", None), [])
    assert sledge.superhom("sledge")["pron"] == ["slĕj"]
    assert sledge.superhom("sledge")["etym"] == "From a word for sliding. See Slide."
    assert sledge.hom("sledge")["morph"] == ["pl. sledges"]


def test_a_definition_is_clean_of_all_that_is_printed_around_it(sledge):
    assert sledge.senses["sledge.n.1"] == {
        "snum": "1",
        "def": "A low vehicle on runners.",
        "note": ["Obs."],
        "source": "1913 Webster",
        "cite": ["Hale."],
        "xmp": [
            {"gloss": "a dog sledge"},
            {"gloss": "a laden sledge"},
            {
                "gloss": "The sledge went hissing down the hill, And all was still.",
                "cite": "A. Poet.",
            },
        ],
    }


def test_lettered_senses_take_the_number_and_the_field_above_them(sledge):
    tub, road = sledge.senses["sledge.n.2"], sledge.senses["sledge.n.3"]
    assert (tub["snum"], tub["domain"], tub["def"]) == ("2a", ["Mining"], "A tub for ore.")
    assert tub["source"] == "Webster 1913 Suppl."
    assert sledge.words("sledge.n.2", "syn") == ["skip", "corf"]
    assert (road["snum"], road["def"]) == ("2b", "A rough road.")
    assert sledge.words("sledge.n.3", "rel") == ["slide", "tramway"]
    assert road["note"] == ["The word is rare; as, in the south. It is dying out."]


def test_the_closing_synonyms_belong_to_no_one_sense(sledge):
    assert [syn["spel"] for syn in sledge.hom("sledge")["syn"]] == ["sled", "sleigh", "toboggan"]


def test_phrases_and_run_on_words_are_entries_of_their_own(sledge):
    assert sledge.senses["sledge dog..1"]["def"] == "a dog that pulls; a husky."
    assert sledge.superhom("sledge dog")["rel"] == [{"type": "phrase of", "spel": "sledge"}]
    assert sledge.superhom("sled dog") == {"rel": [{"type": "see", "spel": "sledge dog"}]}
    assert sledge.hom("sledgelike") == {"pos": "adj"}


def test_websters_own_article_gives_the_first_senses(gcide):
    reading = gcide(
        article("Barrow, n.", "A mound.\n\n   {Cart}, n. a barrow."),
        article("cart, n.", "a trolley.", "WordNet 1.5"),
        article("Cart, n.", "A wagon."),
        article("Cart, v. t. & i.", "To haul."),
    )
    found = [reading.senses[f"cart.n.{k}"]["def"] for k in (1, 2, 3)]
    assert found == ["A wagon.", "a barrow.", "a trolley."]
    assert reading.entries["cart"]["superhom"][1]["hom"][0]["feat"] == ["trans", "intrans"]


def test_a_sense_may_name_another_part_of_speech(gcide):
    reading = gcide(article("Tonic, a.", "Bracing. -- n. A bracing drink."))
    assert {id: sense["def"] for id, sense in reading.senses.items()} == {
        "tonic.adj.1": "Bracing.",
        "tonic.n.1": "A bracing drink.",
    }


@pytest.mark.parametrize(
    ("body", "definition", "pointer"),
    [
        ("Same as {Sled}.", "Same as Sled.", {"spel": "sled"}),
        ("A cart. Same as {{sled[2]}}.", "A cart. Same as sled.", {"spel": "sled"}),
        ("Wet; -- opposed to {dry}.", "Wet.", {"type": "antonym", "spel": "dry"}),
        ("imp. of {Go}.", "imp. of Go.", {"type": "form of", "spel": "go"}),
        ("See {Ice boat}, under {Ice}.", None, {"type": "see", "spel": "ice boat"}),
        ("A rut[2]. [Written also {rutt}.]", "A rut.", {"type": "variant", "spel": "rutt"}),
    ],
)
def test_words_that_a_sense_points_at(gcide, body, definition, pointer):
    (sense,) = gcide(article("Word", body)).senses.values()
    assert sense.get("def") == definition
    assert [*sense.get("syn", ()), *sense.get("rel", ())] == [pointer]


def test_names_keep_their_capitals(gcide):
    reading = gcide(
        article("China, prop. n.", "A country."),
        article("China, n.", "Fine china from the kiln. See {Lisbon}, and {Kiln}."),
        article("Lisbon, n.", "The chief port."),
        article("Lisbonese, a.", "Of or pertaining to Lisbon or to those who sail from Lisbon."),
        article("Larix, n. (Bot.)", "A genus of trees."),
        article("March, n.", "The third month of the year."),
        article("March, v. i.", "To walk in step."),
        article("DNA, n."),
    )
    assert " ".join(reading.entries) == "China china Lisbon Lisbonese Larix March march DNA"
    assert reading.words("china.n.1", "rel") == ["Lisbon", "kiln"]


def test_headwords_that_the_conversion_garbled_are_mended(gcide):
    reading = gcide(
        'AEther \\[AE]"ther\\, n.\n   Air.\n',
        "Caf'e \\Ca*f['e]\"\\, n.\n   An inn. See {[AE]ther}.\n\n"
        "   {Size of a cup}, {mug}, a gill.\n",
        "Caf'e d'or \\Ca*f['e]\" d'or\\, n.\n   A rich inn.\n",
        article("'Twas"),
        article("O'er"),
    )
    assert set(reading.entries) == {"aether", "café", "size of a cup", "café d'or", "'twas", "o'er"}
    assert reading.words("café.n.1", "rel") == ["aether"]


def test_the_next_articles_headwords_are_no_part_of_this_one(gcide):
    reading = gcide(
        'Gaily \\Gai"ly\\, adv.\n   Merrily. Gaol\n',
        "Jail \\Jail\\, Gaol \\Gaol\\, n.\n   A prison.\n",
    )
    assert reading.senses["gaily.adv.1"]["def"] == "Merrily."
    assert reading.superhom("jail")["altspel"] == [{"spel": "gaol"}]


def test_an_article_run_on_after_a_source_tag_is_its_own(gcide):
    reading = gcide(
        "Rut \\Rut\\, n.\n   A groove. --[MW10]\n   [1913 Webster] rye \\rye\\, n.\n   A grain.\n"
        "   [WordNet 1.5\n\n   2. A whisky.\n"
    )
    assert reading.problems == []
    assert {id: sense["def"] for id, sense in reading.senses.items()} == {
        "rut.n.1": "A groove.",
        "rye.n.1": "A grain.",
        "rye.n.2": "A whisky.",
    }


def test_a_motto_above_the_first_article_is_reported_and_the_article_kept(gcide):
    reading = gcide("\n      Words are many.   --Anon.\n" + article("0, adj.", "None."))
    assert reading.senses["0.adj.1"]["def"] == "None."
    assert [code for code, _ in reading.flaws] == ["unparsed"]


def test_what_does_not_parse_is_kept_and_reported(gcide):
    reading = gcide(article("Rut, n.", "1. A groove. {unclosed\n\n   2. A habit."))
    assert reading.flaws == [("unparsed", 3)]
    assert reading.senses["rut.n.1"]["junk"] == ["{unclosed"]
    assert reading.senses["rut.n.2"]["def"] == "A habit."


def test_accent_codes():
    coded = "caf['e] C[ae]sar fa[,c]ade [imac]s [aum] [alpha] 5[deg] [Obs.] [sum] [and]"
    assert decode_accents(coded) == "café Cæsar façade īs ä α 5° [Obs.] [sum] [and]"
