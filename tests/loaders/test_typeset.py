"""Typeset files read by a grammar, and the normalisation of their entries."""

import re

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from lexnet.ldb.errors import InputError
from lexnet.loaders.entry_parser import EntryParser, load_grammar
from lexnet.loaders.entry_parser.shorthand import full_forms, spellings
from lexnet.loaders.source import Options
from lexnet.loaders.typeset import FORMAT
from tests.loaders.dictd_files import write_database, write_gcide
from tests.loaders.reading import read
from tests.loaders.test_gcide import SLEDGE

TAPE = """\
>u1<sail >u123<1 >u155<>u71<s>u43<l>u72< >u2<1 >u6<n >u3<(a) >u5<(>u6<of boat>u5<) vela >u6<f;
>u4<to set ~ >u5<salpare; >u3<(b) >u5<giro >u6<m inv. >u2<2 >u6<vt >u5<governare, pilotare.
>u1<sail >u123<2 >u6<n >u6<(old) >u5<marinaio/a; >u6<see >u4<~or.
>u1<yog(h)urt >u6<nm >u5<yogurt.
>u1<Hafen-: >u4<-amt >u6<nt >u5<port office; >u4<-friede(n) >u6<m >u5<calm.
>u1<Segler(in) >u6<m/f >u5<sailor.
"""
BOOKS = r"""
entry: hdw ":" author ("&" author)* "(" year ")" title
hdw: /\w+/
author: surname ("," initial)?
surname: /\w+/
initial: /\w\./
year: /\d+/
title: /.+/
ENTRY_START: /^/
%ignore /\s+/
"""


@pytest.fixture
def typeset(tmp_path):
    def reading(text, rules):
        (tmp_path / "g.lark").write_text(rules, encoding="utf-8")
        return read(tmp_path / "text.txt", text, grammar=tmp_path / "g.lark")

    return reading


@pytest.fixture(scope="module")
def tape(tmp_path_factory):
    return read(tmp_path_factory.mktemp("tape") / "tape.txt", TAPE, grammar="collins")


def test_the_published_tape_gives_the_published_tree(shared, tmp_path):
    mended = re.search("`(>u1<.*?)`", (shared / "papers/README.md").read_text())[1]
    reading = read(tmp_path / "tape.txt", mended, grammar="collins")
    first, second = reading.entries["quack"]["superhom"]
    assert (first["num"], second["num"], reading.problems) == ("1", "2", [])
    assert first["pron"] == second["pron"] == [">u71<kw>u43<k>u72<"]
    assert first["hom"] == [
        {"hnum": "1", "pos": "n", "sens": [{"xlat": [{"spel": "qua qua", "gnd": "m inv"}]}]},
        {
            "hnum": "2",
            "pos": "v",
            "feat": ["intrans"],
            "sens": [{"xlat": [{"spel": "fare qua qua"}]}],
        },
    ]
    ((sense,),) = (hom["sens"] for hom in second["hom"])
    assert [(xlat["note"], xlat["spel"]) for xlat in sense["xlat"]] == [
        ("pej", "ciarlatano/a"),
        ("fam: doctor", "dottore/essa"),
    ]


def test_superscript_homographs_are_one_entry(tape):
    assert tape.problems == []
    assert [superhom["num"] for superhom in tape.entries["sail"]["superhom"]] == ["1", "2"]
    assert tape.words("sail.v.1") == ["governare", "pilotare"]


def test_a_bracket_in_the_wrong_font_and_a_swung_dash(tape):
    assert tape.senses["sail.n.1"] == {
        "snum": "a",
        "xlat": [{"spel": "vela", "note": "of boat", "gnd": "f"}],
        "xmp": [{"gloss": "to set ~", "expanded": "to set sail", "tran": [{"text": "salpare"}]}],
    }
    assert tape.senses["sail.n.3"]["rel"] == [{"type": "see", "spel": "sailor"}]


def test_spelling_variants_refer_to_each_other(tape):
    assert (tape.hom("yogurt")["pos"], tape.hom("yogurt")["gnd"]) == ("n", "m")
    assert tape.superhom("yogurt")["rel"] == [{"type": "see", "spel": "yoghurt"}]
    assert tape.superhom("yoghurt") == {"rel": [{"type": "see", "spel": "yogurt"}]}


def test_nested_compounds_remember_their_break(tape):
    breaks = [tape.superhom(hdw)["compound"] for hdw in ("Hafenamt", "Hafenfriede", "Hafenfrieden")]
    assert breaks == ["Hafen|amt", "Hafen|friede", "Hafen|frieden"]
    assert tape.words("Hafenamt..1") == ["port office"]
    assert tape.hom("Hafenamt")["gnd"] == "nt"


def test_a_second_gender_in_parentheses_is_no_note(tmp_path):
    reading = read(tmp_path / "tape.txt", ">u1<Koch >u6<nm(f) >u5<cook.", grammar="collins")
    assert reading.hom("Koch") == {
        "pos": "n",
        "gnd": "m(f)",
        "sens": [{"xlat": [{"spel": "cook"}]}],
    }


def test_gender_shorthand_stays_as_printed_with_its_full_forms(tape):
    assert tape.entries["Segler(in)"]["form"] == ["Segler", "Seglerin"]
    assert "Seglerin" not in tape.entries
    assert tape.senses["sail.n.3"]["xlat"][0]["form"] == ["marinaio", "marinaia"]


@pytest.mark.parametrize(
    ("printed", "lang", "variants", "forms"),
    [
        ("whisk(e)y", None, "whisky whiskey", ""),
        ("Abtak(e)lung", "de", "Abtaklung Abtakelung", ""),
        ("toward(s)", "en", "toward towards", ""),
        ("gern(e)", "de", "gern gerne", ""),
        ("Lehrer(in)", "de", "", "Lehrer, Lehrerin"),
        ("Lehrer(in)", "en", "", "Lehrer, Lehrerin"),
        ("Lehrer(in f)", "de", "", "Lehrer, Lehrerin"),
        ("Student(inn)en", "de", "", "Studenten, Studentinnen"),
        ("Kunde/-in", "de", "", "Kunde, Kundin"),
        ("Leser*in", "de", "", "Leser, Leserin"),
        ("Beamte(r)", "de", "", "Beamte, Beamter"),
        ("ami(e)", None, "", "ami, amie"),
        ("ami/e", "fr", "", "ami, amie"),
        ("acteur(trice)", "fr", "", "acteur, actrice"),
        ("dottore/essa", "it", "", "dottore, dottoressa"),
        ("attore/trice", None, "", "attore, attrice"),
        ("profesor/a", "es", "", "profesor, profesora"),
        ("caro/a amico/a", "it", "", "caro amico, cara amica"),
        ("make/take a turn", "en", "", "make a turn, take a turn"),
        ("(un)load", "en", "", "load, unload"),
        ("look (at)", "en", "", "look, look at"),
        ("km/h", None, "", ""),
        ("24/7", None, "", ""),
    ],
)
def test_shorthand(printed, lang, variants, forms):
    assert spellings(printed, lang) == (variants.split() or [printed])
    if not variants:
        assert ", ".join(full_forms(printed, lang)) == forms


def test_skipped_levels_are_filled_in(typeset):
    rules = r"""
entry: hdw pron? pos (def | "=" syn)+
hdw: /\w+/
pron: "[" /\w+/ "]"
pos: /\w+\./
def: /"(?P<keep>[^"]*)"/
syn: /\w+/
%ignore /\s+/
"""
    reading = typeset('row¹ [ro] vi. "To pull." = scull\n\nrow² n. = line', rules)
    sense = {"def": "To pull.", "syn": [{"spel": "scull"}]}
    assert reading.entries["row"]["superhom"] == [
        {"num": "1", "pron": ["ro"], "hom": [{"pos": "v", "feat": ["intrans"], "sens": [sense]}]},
        {"num": "2", "hom": [{"pos": "n", "syn": [{"spel": "line"}]}]},
    ]


def test_a_bibliography_has_the_design_of_its_grammar(typeset):
    reading = typeset("ash01: Ash, B. & Elm (1901) On (k)nots\n", BOOKS)
    assert reading.entries["ash01"] == {
        "hdw": "ash01",
        "author": [{"surname": "Ash", "initial": "B."}, {"surname": "Elm"}],
        "year": "1901",
        "title": "On (k)nots",
    }


def test_entries_with_no_key_are_numbered(typeset):
    reading = typeset("Ash (1901) Knots\nAsh (1902) Ropes\n", BOOKS.replace('hdw ":" ', ""))
    assert [(hdw, book["title"]) for hdw, book in reading.entries.items()] == [
        ("1", "Knots"),
        ("2", "Ropes"),
    ]


def test_a_failure_is_reported_at_its_own_line(tmp_path):
    text = "A title\n>u1<oar >u2<1 >u6<n\n>u6<(wood) >u6<remo >u2<2 >u6<vi >u5<remare."
    reading = read(tmp_path / "tape.txt", text, grammar="collins")
    assert reading.flaws == [("unparsed", 1), ("unparsed", 3)]
    assert "skipped for want of a headword: A title" in reading.problems[0].message
    assert reading.senses["oar.n.1"] == {"junk": [">u6<remo", "wood"]}
    assert reading.words("oar.v.1") == ["remare"]


def test_a_grammar_reads_the_articles_of_a_dictd_database(tmp_path):
    (tmp_path / "g.lark").write_text(BOOKS)
    write_database(tmp_path, "Books", [(["elm"], "elm: Elm\n\n(1950) Tides\n")])
    reading = read(tmp_path / "words.dict.dz", grammar=tmp_path / "g.lark")
    assert reading.entries["elm"]["year"] == "1950"


def test_gcide_as_plain_text_gives_the_entries_of_its_database(tmp_path):
    articles = [SLEDGE, "Sled \\Sled\\, n.\n   A sledge.\n   [1913 Webster]\n"]
    as_text = read(tmp_path / "gcide.txt", "".join(articles), grammar="gcide")
    assert as_text.entries == read(write_gcide(tmp_path, *articles)).entries


def test_typeset_text_needs_a_grammar(tmp_path):
    with pytest.raises(InputError, match="needs --grammar"):
        FORMAT.read(tmp_path / "tape.txt", Options())


@st.composite
def damaged(draw, text):
    """The text with pieces cut out, repeated, or replaced by marks that mean something."""
    marks = st.text(' \n\\{}[]()<>"¶‹›;,.-~/u125a', max_size=6)
    for _ in range(draw(st.integers(1, 5))):
        start, end, source = (draw(st.integers(0, len(text))) for _ in range(3))
        patch = draw(marks | st.just(text[source : source + 25]))
        text = text[:start] + patch + text[max(start, min(end, start + 40)) :]
    return text


@pytest.fixture(scope="module")
def collins():
    return EntryParser(load_grammar("collins"))


@settings(derandomize=True, deadline=None, max_examples=200, database=None)
@given(text=damaged(TAPE.partition(">u1<sail >u123<2")[0]))
def test_no_word_of_a_damaged_entry_is_lost(collins, text):
    parsed = collins.parse(text)
    kept = str(parsed.tree)
    assert [word for word in re.findall(r"\b[a-z]{5,}\b", parsed.text) if word not in kept] == []


@settings(
    derandomize=True,
    deadline=None,
    max_examples=5,
    database=None,
    suppress_health_check=list(HealthCheck),
)
@given(data=st.data())
@pytest.mark.parametrize(
    ("grammar", "sample"), [("collins", TAPE), ("gcide", SLEDGE)], ids=["collins", "gcide"]
)
def test_damage_to_some_entries_leaves_the_others_whole(tmp_path_factory, grammar, sample, data):
    whole = {"collins": ">u1<oar >u6<n >u5<A blade\n", "gcide": "Oar \\Oar\\, n.\n   A blade.\n"}
    spoiled = "".join(data.draw(damaged(sample)) + "\n" for _ in range(30))
    text = whole[grammar] + sample + spoiled
    reading = read(tmp_path_factory.mktemp("damaged") / "text", text, grammar=grammar)
    assert "A blade" in str(reading.senses["oar.n.1"])


@settings(derandomize=True, deadline=None, max_examples=60, database=None)
@given(rules=damaged(BOOKS))
def test_a_damaged_grammar_gives_entries_or_one_clear_error(tmp_path_factory, rules):
    folder = tmp_path_factory.mktemp("grammar")
    (folder / "g.lark").write_text(rules, encoding="utf-8")
    try:
        reading = read(folder / "text", "a: Ash (1901) Knots", grammar=folder / "g.lark")
    except InputError as refusal:
        named = refusal.place.file
    else:
        named = reading.entries or reading.problems
    assert named
