"""Loading GCIDE, beside a bare write of the same graph over Bolt.

The bare write sends the finished parameters of each transaction through the plain driver, to a
server that a tenth of them has warmed. The load is the whole of `lexicon.load` in a new process.
Head finding overlaps writing there, so it is timed alone while the bare write is prepared.
"""

import neo4j

from benchmarks.child import call_in_child
from benchmarks.harness import Bench, duration, seconds
from lexnet.cypher.lease import exclusive
from lexnet.cypher.statements import statement
from lexnet.cypher.writing import fragments
from lexnet.ldb.progress import silent
from lexnet.services.catalogue.fetching import fetch
from lexnet.services.dictionaries.genus import GenusDeriver
from lexnet.services.dictionaries.loading import describe
from lexnet.services.dictionaries.reading import read_file

_BARE = "bench-bare"


def run(bench: Bench) -> None:
    gcide = fetch("gcide", silent).path
    transactions, head_finding = _prepared(gcide)
    _bare_write(bench, transactions[::10])
    bare = _bare_write(bench, transactions)
    del transactions

    name = "bench-gcide" if bench.store.find("gcide") else "gcide"
    load = call_in_child("load", gcide, name, lang="en")
    parsing = load.tasks["Writing entries"]
    loaded = bench.store.dictionary(name)
    bench.figure("GCIDE", f"{loaded.entries:,} entries, {loaded.senses:,} senses")
    bench.figure("Parsing", duration(parsing))
    bench.figure("Head finding, alone", duration(head_finding))
    bench.figure("Writing, with head finding beside it", duration(load.seconds - parsing))
    bench.ratio("The whole load, beside the bare write", load.seconds, bare, at_most=2.5)
    bench.figure("Python's peak memory", f"{load.megabytes} MB", "under 1 GB")
    linking = seconds(lambda: bench.lexicon.link(name))
    bench.ratio("`link gcide`, beside the load", linking, load.seconds, at_most=1)
    if name != "gcide":
        bench.lexicon.drop(name)


def _prepared(path) -> tuple[list[dict], float]:
    reading = read_file(path, None, None, "en", None, None, None, silent)
    with reading as opened, opened.staged(strict=False) as staged:
        dictionary, entries = describe(_BARE, opened.source, staged), list(staged)
        deriver = GenusDeriver(dictionary.lang, dictionary.design, staged.vocabulary)
    head_finding = seconds(lambda: [deriver.add_to(entry) for entry in entries])
    return [fragment.parameters() for fragment in fragments(dictionary, entries)], head_finding


def _bare_write(bench: Bench, transactions: list[dict]) -> float:
    graph, write = bench.store.graph, statement("entries/write")
    login = (graph.address.user, graph.address.password)
    with (
        exclusive(graph, silent) as lease,
        neo4j.GraphDatabase.driver(graph.address.uri, auth=login) as driver,
        driver.session() as session,
    ):
        lease.record(graph, remains=[_BARE])
        elapsed = seconds(lambda: [session.run(write, each).consume() for each in transactions])
        lease.clear_remains()
    return elapsed
