"""Both notations, the mistakes that people make in them, and help with writing."""

# The tables read best with a case a line.
# ruff: noqa: E501

import pytest

import lexnet
from lexnet.ldb.design import Design
from lexnet.ldb.standard import STANDARD
from lexnet.lql2cypher.answering import for_people
from lexnet.lql2cypher.assistance import completions, template
from lexnet.lql2cypher.checking import check
from lexnet.lql2cypher.notation import parse
from lexnet.lql2cypher.notation.writing import as_drawn, as_linear
from lexnet.lql2cypher.shapes import Ldb

LDBS = [Ldb("std", STANDARD, "en", "it"), Ldb("other one", Design(), "en")]


class OneDictionary:
    def dictionary(self, name, fits):
        return LDBS[0]

    def dictionaries(self):
        return LDBS[:1]

    def languages(self):
        return ["it"]


def compiled(text):
    return for_people(check(parse(text), OneDictionary(), None, {})).cypher


@pytest.mark.parametrize(
    ("text", "linear"),
    [
        ("ENTRY ( . hdw : _W ; ) /* ( */ condition ( _w \\= 'it''s' )", 'entry(.hdw: _w)\nCONDITION(_w ¬= "it\'s")'),
        ("\ufeffentry\r\n+-hdw i.e.\r\n+-a p.m.\r\n", 'entry(.hdw: "i.e."; .a: "p.m.")'),
        ("entry\n+-hdw C++\n+-a -ing\n+-b o'clock", 'entry(.hdw: "C++"; .a: "-ing"; .b: "o\'clock")'),
        ("entry\n├─a\n│ └─b _X p.\n└─..c old one u. new one", 'entry(.a.b: p. _x; ..c: "old one" u. "new one")'),
        ("entry\n+-a i.1\n+-b p._x\n+-c _y u. upper(_y) || \"p. \"", 'entry(.a: i. 1; .b: p. _x; .c: _y u. upper(_y) || "p. ")'),
        ("entry\n+-a _x\n\nconditions:\n  _x = to be |\n  _x = x-ray\n  _x ¬= null\nLIMIT(2)", 'entry(.a: _x)\nCONDITION(_x = "to be" | _x = "x-ray"; _x ¬= null)\nLIMIT(2)'),
        ("entry(.a(.b: _x): _y .c i. 1)", "entry(.a: _y(.b: _x); .c: i. 1)"),
        ("entry.a: _x CONDITION(!(_x - (1 - 2)) * 3 > -1)", "entry(.a: _x)\nCONDITION(¬((_x - (1 - 2)) * 3 > -1))"),
        ('entry(.a: "\n+-b")', 'entry(\n  .a: "\n+-b")'),
        ("+-two words....+\nentry d.", '"two words":entry: d.'),
    ],
)  # fmt: skip
def test_ways_of_writing(text, linear):
    assert as_linear(parse(text)) == linear


def test_rewriting_keeps_the_query(offline_cli):
    tree = """\
+-eng-ita-+
entry
+-hdw _word
+-..hom
  +-pos n
  +-"a b" p.

CONDITIONS
  left(_word, 1) = "s"

OUTPUT
  WORD: _word
    1)  cnt.all._word

ORDER(_word desc)
LIMIT(5)
OUTPUT(FILE "a b.txt")
"""
    linear = offline_cli("lql", "--to", "linear", stdin=tree).out
    assert linear.startswith('eng-ita:entry(.hdw: _word; ..hom(.pos: "n"; ."a b": p.))')
    assert offline_cli("lql", linear, "--to", "tree").out == tree


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("entry(.‸sens.def: _d)", "sens is not under entry; did you mean .superhom.hom.sens?"),
        ("entry(..sens.‸deff: _d)", "std has no attribute deff; did you mean .def?"),
        ("entry(..sens.‸pos: _p)", "pos lives at entry.superhom.hom.pos"),
        ("entry(.‸zzz)", "under entry there are: hdw, superhom"),
        ("entry(.hdw: _w .‸superhom)", "put ; between the two"),
        ('entry(..xlat: ‸"x")', "xlat holds no text; give the constant to one of: spel"),
        ("entry(.hdw: _word) CONDITION(‸_wrod = 1)", "_wrod is unbound: it stands on no node; did you mean _word?"),
        ("entry(.hdw: _w)\nFORMAT(_w\n  ‸_x)", "_x is unbound"),
        ("entry(.hdw: _w) CONDITION(‸lenght(_w) = 1)", "did you mean length?"),
        ("entry(.hdw: _w) CONDITION(‸left(_w) = 1)", "write left(text, length, [pad])"),
        ("entry(.hdw: _w) CONDITION(‸left(_w, -1) = 1)", "give a whole number from 0"),
        ('entry(.hdw: _w) CONDITION(‸datatype(_w, "Q"))', "must be one of"),
        ('entry(.hdw: _w) CONDITION(_w + ‸"s" = 1)', "join text with ||"),
        ('entry(.hdw: _w) CONDITION(‸"car")', "this is no test"),
        ("entry(.hdw: _w) CONDITION(_w > ‸null)", "null can only be compared"),
        ("entry(..sens: _a; ..hom: _b) CONDITION(_a ‸= _b)", "its own name"),
        ('entry(.hdw: _w) CONDITION(isa(‸_w, "x"))', "stands on sens"),
        ("entry(..def: _d) CONDITION(‸cnt.xlat._d = 1)", "name one of: sens, hom, superhom, entry, all"),
        ("entry(.hdw: ‸car)", 'write "car" for a constant, or _car for a variable'),
        ('entry(.hdw: ‸"car)', "never ends"),
        ("entry(.hdw: ‸“car”)", "straight quotes"),
        ("entry‸(hdw: _w)", "starts with a dot"),
        ('entry(.hdw: _w) CONDITION(_w = "a" ‸OR _w = "b")', "& for and, and | for or"),
        ("entry(.hdw: _w‸, ..def: _d)", "put ; between attributes"),
        ('entry(.hdw ‸= "car")', "put : between an attribute and its value"),
        ("entry(.hdw ‸_w)", "put : between an attribute and its value"),
        ("‸eng-ita:hom(.pos: _p)", "a tree starts at entry"),
        ('entry(.hdw: _w) CONDITION(‸matches(_w, "(.*a){12}x"))', "could backtrack for hours"),
        ("entry(.hdw: _w‸", "close it with )"),
        ("entry(.hdw: _w) ‸/* note", "never ends"),
        ("entry(.hdw: _w) OUTPUT(‸BE DASH_ED A)", 'OUTPUT(FILE "path")'),
        ("‸", "has no tree"),
        ("entry(..sens.‸id: u. 1)", "cannot change them"),
        ("entry(.‸hdw: d.)", "put d. on entry"),
        ("‸entry i.(.superhom.num: 1)", "needs one headword"),
        ("entry\n+-superhom\n    +-hom\n  +-‸num", "not in line"),
        ("entry\n+-hdw _w\n‸hdw", "expected entry, +-attribute"),
        ("entry      ‸+-- CONDITIONS --+\n+-hdw _w   | _w = a         |", "has no bottom"),
        ("entry\n+-hdw _w\nCONDITIONS\n  _w = a\n  ‸_v = b", "_v is unbound"),
    ],
)  # fmt: skip
def test_a_mistake_is_shown_with_its_place_and_a_remedy(text, complaint):
    with pytest.raises(lexnet.InputError) as raised:
        compiled(text.replace("‸", ""))
    before = text[: text.index("‸")].split("\n")
    assert complaint in raised.value.message
    assert (raised.value.place.line, raised.value.place.column) == (
        len(before),
        len(before[-1]) + 1,
    )


@pytest.mark.parametrize(
    "text",
    [
        "entry" + "(.a" * 5000 + ")" * 5000,
        "entry" + ".a" * 5000,
        "entry(.hdw: _w) CONDITION(" + "¬" * 5000 + "_w)",
        "entry(.hdw: _w) CONDITION(" + "upper(" * 5000 + "_w" + ")" * 5001,
        "entry(.hdw: _w) CONDITION(_w" + " + 1" * 5000 + ")",
        "entry(" + ".hdw;" * 600 + ")",
        "entry(" + "..spel: _x;" * 40 + ")",
        " " * 100_001,
    ],
    ids=range(8),
)
def test_a_query_past_a_limit_is_refused(text):
    with pytest.raises(lexnet.InputError, match=r"limit of|over 200 ways"):
        compiled(text)


def test_the_template_is_a_query_to_fill_in():
    blank = template(LDBS[0])
    assert as_drawn(parse(blank)) == blank
    assert compiled(blank.replace("+-hdw", "+-hdw _w")) == compiled("entry(.hdw: _w)")


@pytest.mark.parametrize(
    ("text", "offered"),
    [
        ("std:entry(.", ["hdw", "superhom"]),
        ('entry(.hdw: "a.b("; .superhom.hom(.sens(.def: _d) .s', ["sens", "syn"]),
        ("entry(.superhom(.hom.pos: _p; .n", ["num"]),
        ("entry(..gen", ["genus"]),
        ('"other one":entry(.', ["hdw"]),
        ("entry(.hdw: _word) CONDITION(_w", ["_word"]),
        ("entry(.hdw: _word) CONDITION(subs", ["substr("]),
        ("entry(.hdw: _word) or", ["ORDER("]),
        ("ot", ['"other one":entry(']),
        ("+-std-+\nentry\n+-superhom\n  +-hom\n  | +-pos n\n  +-h", ["hyph", "hom"]),
    ],
)
def test_completion(text, offered):
    assert [found.text for found in completions(text, LDBS, None)] == offered
