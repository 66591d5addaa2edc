"""The notation of grammars, segmentation and recovery."""

import re

import pytest

from lexnet.ldb.errors import InputError
from lexnet.loaders.entry_parser import EntryParser, load_grammar
from lexnet.loaders.entry_parser.segments import segment

COMMON = '\nWORD: /[a-z]+/\nNUMBER: /\\d+/\n%ignore " "\n'
SENSES = 'entry: hdw sens+\nhdw: WORD\nsens: snum def ";"\nsnum: NUMBER\ndef: WORD+'


@pytest.fixture
def parser(tmp_path):
    def made(rules):
        (tmp_path / "g.lark").write_text(rules + COMMON, encoding="utf-8")
        return EntryParser(load_grammar(tmp_path / "g.lark"))

    return made


@pytest.mark.parametrize(
    ("rules", "text", "tree"),
    [
        ("entry: a _more\n_more: b*\na: WORD\nb: NUMBER", "x 1 2", {"a": "x", "b": ["1", "2"]}),
        ("entry: a b?\na: WORD\nb: NUMBER", "x", {"a": "x"}),
        ("entry: a [b]\na: WORD\nb: NUMBER", "x 1", {"a": "x", "b": "1"}),
        ("entry: other\nother: WORD -> a", "x", {"a": "x"}),
        ("entry: part\n?part: a | a a\na: WORD", "x", {"a": "x"}),
        ("entry: WORD NUMBER", "x 1", {"word": "x", "number": "1"}),
        ("start: a\na: (WORD | NUMBER)+", "x1  y", {"a": "x1 y"}),
        ('entry: a\na: _BOLD WORD ";"\n_BOLD: "<b>"', "<b>x;", {"a": "x"}),
        ('entry: a\n!a: WORD ";"', "x;", {"a": "x;"}),
        ("entry: a b\na: /<(?P<keep>.)>/\nb: /=(?P<keep>.)/", "<x>=y", {"a": "x", "b": "y"}),
        ('entry: "=" type WORD\ntype: SEE\n%declare SEE', "= x", {"type": "see", "word": "x"}),
        ("entry: (a | b)+\na: /(?!q)[a-z]+/\nb: /\\w+/", "quit it", {"b": ["quit"], "a": ["it"]}),
        ('entry: (POS | WORD)+\nPOS: "n" | "vt"', "n noun", {"pos": ["n"], "word": ["noun"]}),
        ('entry: a\na: _BOLD WORD\n_BOLD: "\\\\fB"', "\\fBx", {"a": "x"}),
        ("entry: ANY | WORD\nANY.-1: /.+/", "x", {"word": "x"}),
        ('entry: list{a}\nlist{x}: x ("," x)*\na: WORD', "x, y", {"list": {"a": ["x", "y"]}}),
        ("entry: INT\n%import common.INT", "7", {"int": "7"}),
        (
            'entry: WORD NUMBER\nFIND_A: /(\\d) (\\w)/\nREPLACE_A: "\\2 \\1"\nFIND_B: "!"',
            "1 x!",
            {"word": "x", "number": "1"},
        ),
    ],
)
def test_the_notation(parser, rules, text, tree):
    parsed = parser(rules).parse(text)
    assert (parsed.tree, parsed.failures) == (tree, [])


def test_the_design_comes_from_the_rules(parser):
    design = parser(SENSES).design
    assert [(path, node.repeats, node.terminal) for path, node in design.walk()] == [
        (("hdw",), False, True),
        (("sens",), True, False),
        (("sens", "snum"), False, True),
        (("sens", "def"), False, True),
    ]


def test_junk_runs_to_the_next_sense_and_the_rest_is_used(parser):
    parsed = parser(SENSES).parse("oar 1 a blade ?? of wood; 2 a rower;")
    assert parsed.tree["sens"] == [
        {"snum": "1", "def": "a blade", "junk": ["?? of wood;"]},
        {"snum": "2", "def": "a rower"},
    ]
    assert parsed.failures == [(14, "WORD", ('";"', "WORD"), "?? of wood;")]


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("oar", {"hdw": "oar"}),
        ("oar ??", {"hdw": "oar", "junk": ["??"]}),
        ("?? 1 a;", {"junk": ["??"], "sens": [{"snum": "1", "def": "a"}]}),
        (
            "oar 1 a 2 b;",
            {"hdw": "oar", "sens": [{"snum": "1", "def": "a"}, {"snum": "2", "def": "b"}]},
        ),
    ],
)
def test_what_is_missing_is_a_failure_but_costs_nothing_else(parser, text, tree):
    parsed = parser(SENSES).parse(text)
    assert (parsed.tree, len(parsed.failures)) == (tree, 1)


def test_a_grammar_may_say_where_to_resume(parser):
    rules = 'entry: WORD ("/" WORD)*\nresume: "/"'
    assert parser(rules).parse("a ?? / b").tree == {"word": ["a", "b"], "junk": ["??"]}


@pytest.mark.parametrize("rules", ["entry: X+\n%declare X", "entry: X+\nX: /z*/"])
def test_tokens_without_text_cannot_loop(parser, rules):
    assert parser(rules).parse("??").tree["junk"] == ["??"]


@pytest.mark.parametrize(
    ("rules", "complaint"),
    [
        ("hdw: WORD", "needs a rule called entry"),
        ("entry: hdw", "'hdw' used but not defined"),
        ("entry: WORD\nhdw (", r"line 2, column \d+: the grammar cannot be read"),
        ("entry: /(/", "not a regular expression"),
        ("entry: A\nA: /(/ | /b/", "grammar cannot be read"),
        ("entry: a | b\na: WORD\nb: WORD", "can be read as `[ab] : WORD` or as"),
        ('entry: a\na: "(" a ")" | b\nb: WORD', "a can stand inside itself"),
        ('entry: WORD\nREPLACE_X: "x"', "needs a terminal FIND_X"),
        ('entry: WORD\nFIND_X: "x"\nREPLACE_X: "\\1"', "replacement for FIND_X is faulty"),
        ("entry: WORD )", r"column 13: the grammar cannot be read: Unexpected '\)'\n"),
        ('entry: WORD\nFIND_X: "x"\nREPLACE_X: ""', "leave its REPLACE out"),
        ("entry: X\n%import os.X", "grammar cannot be read"),
    ],
)
def test_a_faulty_grammar_gets_one_message(parser, rules, complaint):
    with pytest.raises(InputError, match=complaint) as refusal:
        parser(rules)
    assert refusal.value.place.file.endswith("g.lark")


def test_a_grammar_cannot_run_code(parser, tmp_path):
    ran = tmp_path / "ran"
    code = f"open({ran.as_posix()!r}, 'w')"
    (tmp_path / "tool.py").write_text(code)
    rules = f"entry: /.+/\nFIND_X: \"x\"\nREPLACE_X: \"''' + str({code}) + '''\""
    assert code in parser(rules).parse("x").tree["text"]
    with pytest.raises(InputError):
        parser("entry: X\n%import .tool.X")
    assert not ran.exists()


def test_an_unknown_grammar_lists_the_shipped_ones():
    with pytest.raises(InputError, match="one of collins, gcide"):
        load_grammar("webster")


@pytest.mark.parametrize("size", [1, 7, 5000, 100_000])
@pytest.mark.parametrize("start", ["@@", "^(?=@@)", r"(?<=\.\n)", None])
def test_entries_are_the_same_however_the_text_arrives(size, start):
    entries = [f"@@{n} {'word ' * (n % 9)}\nend.\n" for n in range(700)]
    text = ("" if start else "\n").join(entries)
    blocks = (text[at : at + size] for at in range(0, len(text), size))
    found = list(segment(blocks, start and re.compile(start, re.MULTILINE), "f"))
    assert [entry.text for entry in found] == entries
    assert found[-1].line == 1 + 699 * (2 if start else 3)


def test_an_entry_without_end_is_refused_before_the_file_is_read():
    endless = iter(lambda: "word " * 200_000, None)
    with pytest.raises(InputError, match=r"f, line 1: an entry is over the limit.*ENTRY_START"):
        list(segment(endless, re.compile("@"), "f"))
