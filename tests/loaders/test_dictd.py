import pytest

from lexnet.ldb.errors import InputError
from tests.loaders.dictd_files import write_database
from tests.loaders.reading import read

JARGON = [(["blit"], "Blit\n  To copy a block\n  of pixels.\n"), (["nop", "noop"], "No work.\n")]


@pytest.fixture
def freedict(tmp_path):
    def reading(*articles):
        indexed = [([article.split()[0]], article) for article in articles]
        title = "English - German FreeDict dictionary"
        return read(write_database(tmp_path, title, indexed, header="00database"))

    return reading


@pytest.mark.parametrize("header", ["00-database-", "00database"])
@pytest.mark.parametrize("named", ["words.index", "words.dict.dz", "words.dict"])
def test_an_unknown_layout_keeps_its_articles_as_definitions(tmp_path, header, named):
    write_database(tmp_path, "Jargon", JARGON, header=header, packed=named != "words.dict")
    reading = read(tmp_path / named)
    assert {id: sense["def"] for id, sense in reading.senses.items()} == {
        "Blit..1": "To copy a block of pixels.",
        "noop..1": "No work.",
        "nop..1": "No work.",
    }
    assert reading.about == {"title": "Jargon"}


def test_an_index_may_begin_with_a_word_that_lost_all_its_letters(tmp_path):
    articles = [([""], "? /kw/\nFragezeichen\n")]
    reading = read(write_database(tmp_path, "English-German FreeDict", articles))
    assert reading.words("?..1") == ["Fragezeichen"]


def test_a_database_older_than_utf8_is_read_as_western(tmp_path):
    reading = read(write_database(tmp_path, "Old", [(["inn"], b"A caf\xe9\x92s kin.\n")]))
    assert reading.senses["inn..1"]["def"] == "A café’s kin."


def test_articles_may_overlap(tmp_path):
    (tmp_path / "w.dict").write_text("one two three")
    (tmp_path / "w.index").write_text("all\tA\tN\nmiddle\tE\tD\nlast\tI\tF\n")
    definitions = [sense["def"] for sense in read(tmp_path / "w.index").senses.values()]
    assert definitions == ["one two three", "two", "three"]


def test_a_bad_index_line_and_unindexed_text_are_reported(tmp_path):
    index = write_database(tmp_path, "Jargon", [JARGON[0], ([], "Lost.\n"), JARGON[1]])
    index.write_text(index.read_text() + "no offsets here\n")
    reading = read(index)
    assert reading.flaws == [("bad-index-line", 5), ("unindexed-text", 6)]
    assert len(reading.entries) == 3


@pytest.mark.parametrize("lost", [4, 30])
def test_a_cut_off_data_file_is_refused(tmp_path, lost):
    index = write_database(tmp_path, "Jargon", JARGON)
    data = tmp_path / "words.dict.dz"
    data.write_bytes(data.read_bytes()[:-lost])
    with pytest.raises(InputError, match="cut off or damaged near byte"):
        read(index)


@pytest.mark.parametrize("gone", ["words.index", "words.dict.dz"])
def test_the_missing_half_is_named(tmp_path, gone):
    write_database(tmp_path, "Jargon", JARGON)
    (tmp_path / gone).unlink()
    with pytest.raises(InputError, match=f"put {gone} in the same folder"):
        read(next(tmp_path.iterdir()), format_name="dictd")


def test_an_article_past_the_limit_is_refused_unread(tmp_path):
    (tmp_path / "w.dict").write_text("short")
    (tmp_path / "w.index").write_text("huge\tA\t////////\n")
    with pytest.raises(InputError, match="over the limit"):
        read(tmp_path / "w.index")


def test_freedict_senses_and_repeated_headwords(freedict):
    reading = freedict(
        "lock /lɒk/ <n>\n1. Schloss, Riegel\n2. (kleine) Locke\n",
        "lock /lɒk/ <v, trans>\nsperren\n",
    )
    assert reading.languages == ("en", "de")
    assert reading.words("lock.n.1") == ["Schloss", "Riegel"]
    assert reading.senses["lock.n.2"] == {"snum": "2", "xlat": [{"spel": "(kleine) Locke"}]}
    assert reading.entries["lock"]["superhom"][1]["hom"][0]["feat"] == ["trans"]


def test_freedicts_rich_layout(freedict):
    reading = freedict(
        "kiln /kɪln/\n"
        " [rare] Brennofen <masc> [techn.], 1,5-Meter-Darre <fem>\n"
        "         Note: für Ton, Ziegel, Röstofen <masc>\n"
        "         Note: für Malz, Esse [alt] , wegen ([+ gen])\n"
        '      "fire a kiln"  - einen Ofen anheizen\n'
        "   Synonyms: {oast}, {furnace}\n\n"
        " see: {kilns}\n\n"
        "         Note: for hops, malt [Br.]\n"
    )
    assert reading.senses["kiln..1"] == {
        "note": ["rare", "for hops, malt [Br.]"],
        "domain": ["techn."],
        "xlat": [
            {"spel": "Brennofen", "gnd": "m"},
            {"spel": "1,5-Meter-Darre", "note": "für Ton, Ziegel", "gnd": "f"},
            {"spel": "Röstofen", "note": "für Malz", "gnd": "m"},
            {"spel": "Esse", "note": "alt"},
            {"spel": "wegen", "note": "+ gen"},
        ],
        "syn": [{"spel": "oast"}, {"spel": "furnace"}],
        "rel": [{"type": "see", "spel": "kilns"}],
        "xmp": [{"gloss": "fire a kiln", "tran": [{"text": "einen Ofen anheizen"}]}],
    }


def test_freedicts_abbreviations_and_inflections_are_no_part_of_a_word(freedict):
    reading = freedict(
        "kilowatt /kɪl/ (kW /keɪ/)\nKilowatt <neut>kW,  /ka/ KW,  /ko/\n",
        "sing /sɪŋ/ (sang /saŋ/ <>, sung /sʌŋ/ <>) <v>\nsingen\n",
    )
    assert reading.superhom("kilowatt")["altspel"] == [{"spel": "kW", "pron": "keɪ"}]
    assert reading.senses["kilowatt..1"]["xlat"] == [
        {"spel": "Kilowatt", "gnd": "n", "abbr": ["kW", "KW"], "abbrpron": ["ka", "ko"]}
    ]
    assert reading.hom("sing")["morph"] == ["sang /saŋ/", "sung /sʌŋ/"]


def test_what_explains_an_example_is_no_translation(freedict):
    sense = freedict('must /m/\n      "needs must"\n es muss sein\n').senses["must..1"]
    assert sense == {"xmp": [{"gloss": "needs must", "expl": "es muss sein"}]}


def test_an_abbreviation_after_a_stray_comma_belongs_to_the_word_before(freedict):
    sense = freedict("union /u/\nBund, [pol.] BD,  /be/\n").senses["union..1"]
    assert sense["xlat"] == [{"spel": "Bund", "abbr": "BD", "abbrpron": "be"}]


def test_an_ordinal_is_no_sense_number(freedict):
    assert freedict("dative /d/\n3. Fall\n").words("dative..1") == ["3. Fall"]
