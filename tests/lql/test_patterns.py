"""Regular expressions, which Neo4j can neither interrupt nor always answer."""

import time

import pytest

import lexnet
from lexnet.lql2cypher.backtracking import is_runaway


@pytest.mark.parametrize(
    "pattern",
    ["(.*a){12}x", "((a+)+)+b", "(a+?)+?b", "(a+){1,40}b", r"(\w+\s?)*\1!", "(.*,)*?x", ".*" * 9],
)
def test_evident_runaways_are_known(pattern):
    assert is_runaway(pattern)


@pytest.mark.parametrize(
    "pattern",
    [
        ".*a.*e.*i.*o.*u.*y.*",
        r"^(\w+\s?)+$",
        r"^(\w+ ){20}",
        r"(?i)(\p{L}+)-\1",
        "([^,]*,){12}",
        "(a++){20}",
        "(?>.*a){1,5}",
        r"[(.*)]{20}\(.*\){20}\Q(.*){20}",
        "*)" + "(" * 5000,
    ],
    ids=lambda pattern: pattern[:30],
)
def test_other_patterns_are_left_to_neo4j(pattern):
    assert not is_runaway(pattern)


@pytest.fixture(scope="module")
def long(load_for_module):
    return load_for_module([{"hdw": "a", "text": "ab" * 50_000}])


@pytest.mark.parametrize("root", ["entry", "entry d."])
def test_the_time_limit_holds_though_neo4j_says_nothing(lexicon, long, root):
    overflowing = f'{long}:{root}(.text: _t) CONDITION(¬matches(_t, "^(a|b)*c"))'
    started = time.monotonic()
    with pytest.raises(lexnet.TimeLimitError, match=r"time limit of 1\.5 s"):
        lexicon.lql(overflowing, time_limit=1.5)
    assert time.monotonic() - started < 15
    assert lexicon.lql(f'{long}:entry(.hdw: _w) CONDITION(matches(_w, "a"))') == [{"w": "a"}]


def test_a_pattern_chooses_what_is_changed(lexicon, load):
    name = load([{"hdw": "undo"}, {"hdw": "do"}])
    lexicon.lql(f'{name}:entry d.(.hdw: _w) CONDITION(matches(_w, "^un"))')
    assert lexicon.lql(f"{name}:entry(.hdw: _w)") == [{"w": "do"}]


def test_a_pattern_that_swallows_its_end_is_refused_at_its_place(lexicon, long):
    with pytest.raises(lexnet.InputError, match=r"(?s)line 1.*no regular expression"):
        lexicon.lql(rf'{long}:entry(.hdw: _w) CONDITION(matches(_w, "\Qa"))')
