"""Known values are found through indexes, and runaway queries are stopped."""

import os
import signal
import subprocess
import sys
import time

import pytest

import lexnet
from lexnet.lql2cypher.answering import for_lexnet
from lexnet.lql2cypher.checking import check
from lexnet.lql2cypher.notation import parse
from lexnet.services.lql.catalog import Snapshot
from tests.entries import entry, sense

RUNAWAY = "entry(.hdw: _w; .n: _a; .n: _b; .n: _c; .n: _d) CONDITION(_a || _b || _c || _d == _w)"


@pytest.fixture
def starts(lexicon, store, words):
    """The operators of a query's plan that find nodes afresh."""

    def operators(text, dictionary=words):
        compiled = lexicon.lql_query(text, dictionary=dictionary).cypher()
        plan = store.graph.plan(compiled["statement"], **compiled["parameters"])
        return [step for step in plan if "Scan" in step or "Seek" in step]

    return operators


def is_exact(operator):
    return "Seek" in operator and "IS NOT NULL" not in operator


@pytest.mark.parametrize(
    "text",
    [
        'entry(.hdw: "car"; .superhom.hom.sens.def: _d)',
        'entry(.hdw: _w) CONDITION(_w = "car" | _w = "boat")',
        'entry(.hdw: _w) CONDITION(left(_w, 2) = "ca")',
        'entry(.hdw: _w; ..xlat.spel: "vela")',
        'entry(.hdw: _w; ..spel: "vehicle")',
        'entry(..sens(.id: "car.n.1"; .def: _d))',
        'entry(.hdw: _g; ..def: _d) entry(.hdw: "car"; ..genus.spel: _g)',
        'entry(.hdw: _w; ..genus.spel: _g) entry(.hdw: "car"; ..genus.spel: _g)',
        'entry(.hdw: _a) entry(.hdw: "car"; ..genus.spel: _b) CONDITION(_a = _b)',
        'entry(.hdw: _w) CONDITION(chain(_w, "motorcar", 1))',
    ],
)
def test_no_scan(starts, ask, text):
    assert ask(text)
    assert starts(text)
    assert all(map(is_exact, starts(text))), starts(text)


@pytest.mark.parametrize("test", ['isa(_s, "boat.n.1")', 'has(_s, "human")'])
def test_the_network_leads_to_its_entries(starts, test):
    found = starts(f"entry(.hdw: _w; ..sens: _s) CONDITION({test})")
    assert found
    assert all(map(is_exact, found)), found


def test_a_translation_in_another_language_is_found(lexicon, load):
    name = load([entry("dog", sense(xlat=["cane", {"spel": "zHund", "lang": "de"}]))], to="it")
    assert lexicon.lql(f'{name}:entry(.hdw: _w; ..xlat.spel: "zHund")') == [{"w": "dog"}]


def test_a_dictionary_that_fills_the_store_is_entered_by_its_verbs(store, words):
    snapshot = Snapshot(store)
    snapshot.dictionary(words).entries = 10**9
    compiled = for_lexnet(check(parse('entry(.hdw: _w; ..pos: "v")'), snapshot, words, {}))
    assert "(start:Hom)" in compiled.cypher
    assert store.graph.read(compiled.cypher, **compiled.parameters({}))[0]["rows"] == [["sail"]]


def test_an_index_serves_queries_and_follows_the_dictionary(cli, lexicon, store, load, starts):
    long = "zsea " * 3000 + "end"
    entries = [entry("a", sense(domain=["zland", long])), entry("b", sense(domain=[long + "s"]))]
    name = load(entries)
    query = 'entry(.hdw: _w; ..domain: "zland")'

    def headwords(domain):
        return [row["w"] for row in lexicon.lql(f"{name}:entry(.hdw: _w; ..domain: _d)", d=domain)]

    def keys():
        counting = 'MATCH (key:IndexKey) WHERE key.value = "zland" RETURN key'
        return len(store.graph.read(counting))

    assert not all(map(is_exact, starts(query, name)))
    assert cli("index", name, "domain", "--json").json == [
        {"dictionary": name, "attribute": "superhom.hom.sens.domain"}
    ]
    assert all(map(is_exact, starts(query, name)))
    assert headwords(long) == ["a"]
    lexicon.lql(f'{name}:entry(.hdw: "b"; ..sens.domain: i. "zland")')
    assert headwords("zland") == ["a", "b"]
    load(entries, name=name)
    assert headwords("zland") == ["a"]
    assert all(map(is_exact, starts(query, name)))
    assert (lexicon.index(name, "domain", drop=True), keys(), headwords("zland")) == ([], 0, ["a"])
    lexicon.index(name, "sens.domain")
    lexicon.drop(name)
    assert keys() == 0
    load(entries, name=name)
    assert "has no attribute 'domian'" in cli("index", name, "domian").err


@pytest.fixture(scope="module")
def wide(load_for_module):
    return load_for_module([{"hdw": "a", "n": [str(number) for number in range(400)]}])


def test_a_runaway_query_stops_at_its_time_limit(lexicon, wide):
    with pytest.raises(lexnet.TimeLimitError, match=r"time limit of 0\.3 s"):
        lexicon.lql(RUNAWAY, dictionary=wide, time_limit=0.3)


@pytest.mark.skipif(os.name == "nt", reason="sends SIGINT")
def test_ctrl_c_stops_the_query_in_the_database(store, wide):
    def wait_until(running):
        showing = "SHOW TRANSACTIONS YIELD parameters WHERE parameters.p0 = $name RETURN 1 AS one"
        deadline = time.monotonic() + 45
        while bool(store.graph.read(showing, name=wide)) != running:
            assert time.monotonic() < deadline
            time.sleep(0.1)

    command = [sys.executable, "-m", "lexnet", "lql", RUNAWAY, "--in", wide]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            wait_until(running=True)
            process.send_signal(signal.SIGINT)
            wait_until(running=False)
            assert "Traceback" not in process.communicate(timeout=45)[1]
        finally:
            process.kill()
