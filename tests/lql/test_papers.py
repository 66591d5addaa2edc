"""The queries of Neff, Byrd and Rizk (1988) and of Neff and McCord (1990), on their designs."""

import pytest

from lexnet.cypher.trees import read_all
from tests.entries import sense


def hom(pos, *translations, **attributes):
    return {"pos": pos, **attributes, "sens": [sense(xlat=translations)]}


def collocation(source, word):
    return {"source": source, "targ": {"target": {"word": word}}}


BILINGUAL = [
    {
        "hdw": "whistle",
        "superhom": [{"hom": [hom("n", "fischio", "sibilo", "zufolo"), hom("vi", "fischiare")]}],
    },
    {"hdw": "drum", "superhom": [{"hom": [hom("n", "tamburo"), hom("vt", "battere", "suonare")]}]},
    {
        "hdw": "tune",
        "superhom": [{"hom": [hom("n", "melodia")]}, {"hom": [hom("vt", "accordare")]}],
    },
    {"hdw": "melody", "superhom": [{"hom": [hom("n", "aria", "canto")]}]},
    {"hdw": "hi-fi", "superhom": [{"hom": [hom("n", "stereo"), hom("adj", "fedele")]}]},
]
THESAURUS = [
    {"hdw": "tune", "sense": [{"num": "1", "synonym": [{"spel": "melody"}, {"spel": "strain"}]}]},
    {"hdw": "melody", "sense": [{"num": "2", "synonym": [{"spel": "whistle"}]}]},
]


def verb(hdw, *collocations, pos="v"):
    senses = [{"collocat": list(collocations)}]
    return {"hdw": hdw, "superhom": [{"hom": [{"pos": pos, "feat": "intrans", "sens": senses}]}]}


GERMAN = [
    verb("consist", collocation("to ~ of", "bestehen aus"), collocation('to ~ "in"', "liegen\\in")),
    verb("amaze", collocation("to be ~d", "staunen"), collocation("to ~ sb", "jdn verblüffen")),
    verb("delay", collocation("to be ~ed by sth", "sich verspäten")),
    verb("wing", collocation("to be ~ed", "Flügel haben"), pos="n"),
    {
        "hdw": "rest",
        "superhom": [
            {
                "hom": [
                    {
                        "tran": "ruhen",
                        "sens": [{"collocat": [{"targ": {"target": {"phrase": "x"}}}]}],
                    }
                ]
            }
        ],
    },
]


@pytest.fixture
def bilingual(load):
    return load(BILINGUAL, to="it")


@pytest.fixture
def entries(store):
    return lambda name: {e["hdw"]: e for e in read_all(store.graph, store.dictionary(name))}


def test_nouns_that_are_also_verbs(cli, bilingual):
    figure_3 = """
entry
+-hdw _WORD                    +........ OUTPUT ........+
|                              |                        |
+-superhom                     |  WORD: _WORD           |
  |                            |  NOUNS     VERBS       |
  +-hom                        |  _NTRAN    _VTRAN      |
  | +-pos n                    +........................+
  | |
  | +-sens
  |   +-xlat                   +........ CONDITIONS .......+
  |     +-spel _NTRAN          |                           |
  +-hom                        | _VPOS = vi | _VPOS = vt   |
    +-pos _VPOS                +...........................+
    +-sens
      +-xlat
        +-spel _VTRAN
"""
    assert cli("lql", figure_3, "--in", bilingual).out.splitlines() == [
        "WORD: drum",
        "NOUNS     VERBS",
        "tamburo   battere",
        "          suonare",
        "",
        "WORD: whistle",
        "NOUNS     VERBS",
        "fischio   fischiare",
        "sibilo",
        "zufolo",
    ]


def test_adding_an_entry(lexicon, bilingual, entries):
    figure_4a = """
entry i.
+-hdw lexical data base
|
+-superhom
  +-num 1
  +-hom
    +-pos n
    +-sens
      +-xlat
        +-note technical
        +-spel dizionario macchina
        +-gnd m
"""
    lexicon.lql(figure_4a, dictionary=bilingual)
    xlat = {"spel": "dizionario macchina", "note": "technical", "gnd": "m"}
    assert entries(bilingual)["lexical data base"]["superhom"] == [
        {"num": "1", "hom": [hom("n", xlat)]}
    ]


def test_deleting_entries_that_are_not_alphabetic(lexicon, bilingual, entries):
    figure_4b = """
entry d.         +........ CONDITIONS .......+
+-hdw _WORD      | ¬datatype(_WORD,'M')      |
                 +...........................+
"""
    assert lexicon.lql(figure_4b, dictionary=bilingual) == [{"word": "hi-fi"}]
    assert list(entries(bilingual)) == ["whistle", "drum", "tune", "melody"]


def test_numbering_single_homographs(cli, bilingual, entries):
    figure_4c = """
entry              +........ CONDITIONS .......+
+-hdw p.           |                           |
|                  | cnt._HNODE = 1            |
+-superhom         +...........................+
  +-hom _HNODE
    +-hnum i. 1
"""
    assert cli("lql", figure_4c, "--in", bilingual).out == "hdw melody\nhdw tune\n"
    numbers = {
        hdw: [hom.get("hnum") for superhom in entry["superhom"] for hom in superhom["hom"]]
        for hdw, entry in entries(bilingual).items()
    }
    assert (numbers["tune"], numbers["melody"], numbers["drum"]) == (
        ["1", "1"],
        ["1"],
        [None, None],
    )


def test_creating_an_italian_synonym_dictionary(lexicon, store, load, new_name, bilingual, entries):
    thesaurus, italian = load(THESAURUS), new_name("Italian Synonyms")
    translating = (
        "+-{}-+\nentry\n+-hdw {}\n+-superhom\n  +-hom\n    +-sens\n"
        "      +-xlat\n        +-spel {}\n"
    )
    synonyms = (
        "+-{} ....+\nentry {}\n+-hdw {}\n+-sense\n  +-num _SNUM\n  +-synonym\n    +-spel {}\n"
    )
    figure_5 = "\n".join(
        [
            translating.format(bilingual, "_EWRD", "_IWRD"),
            translating.format(bilingual, "_ESYN", "_ISYN"),
            synonyms.format(thesaurus, "", "_EWRD", "_ESYN"),
            synonyms.format(italian, "i.", "_IWRD", "_ISYN"),
        ]
    )
    lexicon.lql(figure_5)
    created = entries(italian)
    assert list(created) == ["aria", "canto", "melodia", "accordare"]
    assert created["melodia"]["sense"] == [
        {"num": "1", "synonym": [{"spel": "aria"}, {"spel": "canto"}]}
    ]
    assert len(created["aria"]["sense"][0]["synonym"]) == 4
    assert store.dictionary(italian).lang == "it"
    lexicon.lql(figure_5)
    assert entries(italian) == created


@pytest.fixture(scope="module")
def german(load_for_module):
    return load_for_module(GERMAN, to="de")


def test_collocations_as_prolog(cli, german):
    query = f"""{german.upper()}:entry(. hdw: "consist";
        .superhom
        .hom(
          .tran: _trn;
          .sens.collocat(
            .source: _x;
            .targ.target(
              .word: _w; ) )
          .pos: _cat;
          .feat: _feat; ))
        CONDITION(_cat = "v")
        FORMAT(e(ft("_feat").tran("_trn" ).src("_x" ).\ntrg("_w")).
        %repeat all)
        OUTPUT(CONSOLE STACK )"""
    assert cli("lql", query).out.splitlines() == [
        'e(ft("intrans").tran("" ).src("to ~ of" ).',
        'trg("bestehen aus")).',
        r'e(ft("intrans").tran("" ).src("to ~ \"in\"" ).',
        r'trg("liegen\\in")).',
    ]


def test_passives(cli, german, tmp_path):
    file = tmp_path / "be dash_ed.txt"
    query = f"""{german}:entry(.hdw: _h;
        .superhom.hom(.sens.collocat (.source: _x; .targ.target(.phrase: _p; .word: _w;))
                      .pos: _syncat; ))
        CONDITION(_syncat = "v"; left(_x,8) = "to be ~d" | left(_x,9) = "to be ~ed")
        FORMAT(_h _x _p _w;
        %repeat all)
        OUTPUT(FILE "{file}")"""
    assert cli("lql", query).out == ""
    assert file.read_text(encoding="utf-8").splitlines() == [
        "amaze to be ~d  staunen;",
        "delay to be ~ed by sth  sich verspäten;",
    ]
