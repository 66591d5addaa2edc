"""The HTTP service, with Ding and WordNet loaded.

`lexnet serve` and the bare route of bare_route.py each run in one process of their own, on
loopback. One client asks each in turn over a kept connection, about the same common verbs, and the
medians are compared. A batch is 20 words of a sentence. Then eight clients send a mix of requests
for a minute. Last, schemathesis generates requests for every route; it has no token, so that it
changes nothing (the tests do the same with the token, on small dictionaries).
"""

import socket
import subprocess
import sys
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from itertools import cycle

import httpx
import schemathesis
from hypothesis import HealthCheck, Phase, Verbosity, given, settings
from hypothesis.errors import Unsatisfiable

from benchmarks.harness import Bench

DICTIONARY = "ding"
USES = [
    ("eat", "subject", "horse"),
    ("flood", "object", "basement"),
    ("promise", "object", "reward"),
    ("consist", "subject", "team"),
    ("open", "object", "door"),
    ("drive", "object", "lorry"),
    ("bark", "subject", "terrier"),
    ("explain", "object", "rule"),
    ("depend", "subject", "harvest"),
    ("pay", "object", "bill"),
    ("grow", "subject", "oak"),
]
SENTENCE = (
    "The tired farmer promised his young neighbour that their horses would never "
    "eat fresh flowers behind an old wooden church"
)
WARM_UP, REPEATS = 20 * len(USES), 20 * len(USES)
CLIENTS, SECONDS = 8, 60
EXAMPLES_A_ROUTE = 30


def run(bench: Bench) -> None:
    bench.need(DICTIONARY, "wordnet")
    bare_route = ("uvicorn", "benchmarks.bare_route:app", "--log-level", "warning")
    with _running("lexnet", "serve") as service, _running(*bare_route) as bare:
        _compare_latencies(bench, service, bare)
        _load(bench, service)
        _generate_requests(bench, service)


@contextmanager
def _running(*module):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [sys.executable, "-m", *module, "--port", str(port)]
    quiet = {"stdout": subprocess.DEVNULL}
    with (
        subprocess.Popen(command, **quiet) as process,
        _client(f"http://127.0.0.1:{port}") as client,
    ):
        try:
            while process.poll() is None and not _answers(client):
                time.sleep(0.2)
            yield client
        finally:
            process.terminate()


def _client(address):
    return httpx.Client(base_url=address, timeout=120, trust_env=False)


def _answers(client) -> bool:
    try:
        return client.get("/openapi.json").is_success
    except httpx.ConnectError:
        return False


def _bare_entry(client, verb, role, noun):
    return client.get(f"/entry/{verb}", params={"dictionary": DICTIONARY})


def _entries(client, verb, role, noun):
    return client.get(f"/api/entries/{noun}")


def _frames(client, verb, role, noun):
    return client.get(f"/api/frames/{verb}", params={"dictionary": DICTIONARY})


def _select(client, verb, role, noun):
    return client.get("/api/select", params={"dictionary": DICTIONARY, "verb": verb, role: noun})


def _batch(client, verb, role, noun):
    return client.post("/api/frames", json={"dictionary": DICTIONARY, "sentence": SENTENCE})


def _lql(client, verb, role, noun):
    query = "wordnet:entry(.hdw: _word; ..def: _meaning)"
    return client.post("/api/lql", json={"query": query, "values": {"word": noun}})


def _compare_latencies(bench: Bench, service, bare) -> None:
    def in_turn(ask, client):
        uses = cycle(USES)
        return lambda: ask(client, *next(uses)).raise_for_status()

    for what, ask, at_most in (
        ("A frame look-up", _frames, 2),
        ("A selection", _select, 5),
        ("A batch of 20 words", _batch, 8),
    ):
        ours, baseline = in_turn(ask, service), in_turn(_bare_entry, bare)
        for _ in range(WARM_UP):
            ours()
            baseline()
        what += " over HTTP, beside a bare route for one entry"
        bench.compare(what, ours, baseline, at_most=at_most, repeats=REPEATS)


def _load(bench: Bench, service) -> None:
    end = time.monotonic() + SECONDS

    def keep_asking(number: int) -> Counter:
        outcomes = Counter()
        asks, uses = cycle((_frames, _select, _entries, _batch, _lql)), cycle(USES[number:] + USES)
        with _client(service.base_url) as client:
            while time.monotonic() < end:
                try:
                    outcomes[next(asks)(client, *next(uses)).is_success] += 1
                except httpx.TransportError:
                    outcomes[False] += 1
        return outcomes

    with ThreadPoolExecutor(CLIENTS) as pool:
        outcomes = sum(pool.map(keep_asking, range(CLIENTS)), Counter())
    value = f"{outcomes[False]} errors in {outcomes.total():,} requests"
    bench.figure(f"{CLIENTS} clients for {SECONDS} s", value, "no error")


def _generate_requests(bench: Bench, service) -> None:
    schema = schemathesis.openapi.from_url(str(service.base_url.join("/openapi.json")))
    statuses = Counter()

    @settings(
        max_examples=EXAMPLES_A_ROUTE,
        phases=[Phase.generate],
        database=None,
        deadline=None,
        verbosity=Verbosity.quiet,
        suppress_health_check=list(HealthCheck),
    )
    def send(case):
        # Most generated names would end at "no such dictionary", so every other one is real.
        for arguments in (case.query, case.body):
            if isinstance(arguments, dict) and statuses.total() % 2:
                arguments["dictionary"] = DICTIONARY
        statuses[case.call(timeout=120).status_code] += 1

    for operation in schema.get_all_operations():
        for mode in schemathesis.GenerationMode:
            # No invalid request can be made for a route that takes nothing.
            with suppress(Unsatisfiable):
                given(operation.ok().as_strategy(generation_mode=mode))(send)()
    errors = sum(count for status, count in statuses.items() if status >= 500)
    bench.figure("schemathesis", f"{errors} server errors in {statuses.total():,} requests", "none")
