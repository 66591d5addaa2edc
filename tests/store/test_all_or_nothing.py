"""A load that fails, is killed or meets another leaves readers a whole dictionary."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import lexnet
from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.writing import write_dictionary
from lexnet.ldb.progress import silent
from lexnet.ldb.standard import STANDARD
from tests.entries import entry, sense

# Stops for good once part of the new edition is in the database.
STALLING_LOAD = """
import sys, lexnet
from lexnet.loaders.source import Record, Source
from lexnet.services.dictionaries.loading import load_source

def stall(task, done, total):
    if task == "Writing entries" and done == total:
        print("stalled", flush=True)
        sys.stdin.read()

name = sys.argv[1]
records = (Record({"hdw": f"{name} {n}", "part": [{}] * 500}) for n in range(70))
load_source(lexnet.open()._store, name, Source(records), True, stall)
"""

# Dies when so many batches of entries have been renamed, of ten in each direction.
DYING_SWAP = """
import os, sys, lexnet
from lexnet.cypher import lease
from lexnet.loaders.source import Record, Source
from lexnet.services.dictionaries.loading import load_source

lease._ENTRIES_A_RENAMING = 5
batches = iter(range(int(sys.argv[2]) - 1))

def die(task, done, total):
    if task == "Swapping editions" and next(batches, None) is None:
        os._exit(9)

name = sys.argv[1]
records = (Record({"hdw": f"{name} {n}"}) for n in range(50))
load_source(lexnet.open()._store, name, Source(records), True, die)
"""


def edition(mark, size=50):
    return [entry(f"w{n}", sense(syn=[mark])) for n in range(size)]


def entries_beginning(store, prefix):
    (row,) = store.graph.read(
        "MATCH (e:Entry) WHERE e.key STARTS WITH $prefix RETURN count(e) AS n", prefix=prefix
    )
    return row["n"]


@pytest.mark.parametrize("replacing", [False, True])
def test_a_killed_load_changes_nothing_and_is_cleared(lexicon, store, load, new_name, replacing):
    name = load(edition("old")) if replacing else new_name()
    before = [row for row in lexicon.list() if row["name"] == name]
    command = [sys.executable, "-c", STALLING_LOAD, name]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as loader:
        try:
            assert loader.stdout.readline() == b"stalled\n"
            assert entries_beginning(store, name) > 0
            with pytest.raises(lexnet.NotFoundError):
                lexicon.show(f"{name} 1")
        finally:
            loader.kill()
    with lexnet.open() as next_command:
        assert [row for row in next_command.list() if row["name"] == name] == before
    assert entries_beginning(store, name) == 0


def test_a_failing_replacement_leaves_the_old_edition(lexicon, store, load):
    name = load(edition("old"))

    def failing():
        yield from (entry(f"{name} {n}", *[{}] * 500) for n in range(60))
        raise OSError("No space left on device")

    with pytest.raises(OSError, match="No space"):
        write_dictionary(
            store,
            Dictionary(name, design=STANDARD),
            failing(),
            replacing=True,
            progress=silent,
            finish=lambda *_: None,
        )
    assert lexicon.stats(name)["senses_per_word"] == [{"senses": 1, "words": 50, "share": 1.0}]
    assert entries_beginning(store, name) == 0


@pytest.mark.parametrize("batches", [3, 13])
def test_a_reader_undoes_a_swap_whose_writer_died(lexicon, store, load, batches):
    name = load(edition("old"))
    words = [f"w{n}" for n in range(50)]
    before = lexicon.show(words, dictionary=name), lexicon.stats(name)
    assert subprocess.call([sys.executable, "-c", DYING_SWAP, name, str(batches)]) == 9
    assert (lexicon.show(words, dictionary=name), lexicon.stats(name)) == before
    assert entries_beginning(store, name) == 0


def test_a_failure_after_the_swap_brings_the_old_edition_back(lexicon, store, load):
    name = load(edition("old"))
    before = lexicon.show("w7", dictionary=name)
    with pytest.raises(ZeroDivisionError):
        write_dictionary(
            store,
            Dictionary(name, design=STANDARD),
            [entry(name, {})],
            replacing=True,
            progress=silent,
            finish=lambda *_: 1 / 0,
        )
    assert lexicon.show("w7", dictionary=name) == before
    assert entries_beginning(store, name) == 0


def test_readers_see_one_edition_or_the_other(lexicon, load):
    name = load(edition("old"))
    words = [f"w{n}" for n in range(50)]
    seen = set()
    with ThreadPoolExecutor() as pool:
        replacing = pool.submit(
            lambda: [load(edition(m), name=name) for m in ("new", "old", "new")]
        )
        while not replacing.done():
            shown = lexicon.show(words, dictionary=name)
            marks = {e["superhom"][0]["hom"][0]["sens"][0]["syn"][0]["spel"] for e in shown}
            seen.add((len(shown), *marks))
        replacing.result()
    assert seen
    assert seen <= {(50, "old"), (50, "new")}


def test_two_loads_at_once_both_arrive(lexicon, load):
    with ThreadPoolExecutor() as pool:
        names = list(pool.map(load, [edition("a", 300), edition("b", 200)]))
    assert [lexicon.stats(name)["links"] for name in names] == [{"synonym": 300}, {"synonym": 200}]


def test_a_drop_takes_its_own_words_and_spares_other_data(lexicon, store, load, new_name):
    own, shared, foreign = new_name(), new_name(), new_name()
    name = load([entry(own, sense(syn=[shared]))])
    load([entry(shared, {})])
    store.graph.write(
        "CREATE (:Word {lang: 'en', text: $x, foreign: $x}), (:Entry {foreign: $x}), "
        "(:Dictionary {name: $name, foreign: $x}), (:Person {dict: $name, foreign: $x})",
        x=foreign,
        name=name,
    )
    lexicon.drop(name)
    (removed,) = store.graph.write(
        "MATCH (n {foreign: $x}) DELETE n RETURN count(n) AS n", x=foreign
    )
    words = store.graph.read(
        "MATCH (w:Word {lang: 'en'}) WHERE w.text IN $texts RETURN w.text AS text",
        texts=[own, shared],
    )
    assert (removed, words) == ({"n": 4}, [{"text": shared}])
