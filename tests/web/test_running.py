import re
import select
import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from http.client import HTTPConnection
from urllib.parse import urlsplit

import httpx
import pytest

from lexnet import TimeLimitError
from lexnet.lql2cypher.limits import MAX_CHARACTERS
from lexnet.services.settings import Settings
from lexnet.services.web.served import ServedLexicon
from lexnet.services.web.warming import questions as warming_questions
from tests.web.serving import serving


@contextmanager
def relay(port, target):
    """A way to the test server that can be cut, as if Neo4j had stopped."""
    is_cut = threading.Event()

    def forward(listener):
        partners = {}
        while not is_cut.is_set():
            for ready in select.select([listener, *partners], [], [], 0.05)[0]:
                if ready is listener:
                    near, far = listener.accept()[0], socket.create_connection(target)
                    partners |= {near: far, far: near}
                else:
                    with suppress(OSError):
                        partners[ready].sendall(ready.recv(65536))
        for connection in partners:
            connection.close()

    with socket.create_server(("127.0.0.1", port)) as listener, ThreadPoolExecutor() as pool:
        pool.submit(forward, listener)
        try:
            yield listener.getsockname()[1]
        finally:
            is_cut.set()


def test_it_answers_503_while_neo4j_is_away_and_recovers(address, english):
    target = (urlsplit(address.uri).hostname, urlsplit(address.uri).port)
    with relay(0, target) as port:
        pass
    with serving(replace(address, uri=f"bolt://127.0.0.1:{port}")) as client:
        for _ in range(2):
            down = client.get("/api/health")
            assert (down.status_code, "does not answer" in down.json()["detail"]) == (503, True)
            assert client.get("/", headers={"Accept": "text/html"}).status_code == 503
            with relay(port, target):
                assert client.get(f"/api/entries/dray?dictionary={english}").status_code == 200


def test_every_read_has_the_time_limit(address):
    endless = "UNWIND range(1, 100000) AS a UNWIND range(1, 100000) AS b RETURN sum(a % b)"
    with ServedLexicon(Settings(address), 0.2) as lexicon, pytest.raises(TimeLimitError):
        lexicon._store.graph.read(endless)


def test_clients_at_once_get_their_own_answers(client, english):
    def look_up(word):
        return client.get(f"/api/entries/{word}?dictionary={english}").json()[0]["hdw"]

    words = ["dray", "wagon", "zebu", "sledge"] * 8
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(look_up, words)) == words


def test_all_workers_take_the_printed_token_and_answer_a_long_url(address, english):
    command = [sys.executable, "-m", "lexnet", "serve", "--port", "0", "--workers", "2"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            printed = re.search(r"http://\S+", process.stdout.readline())[0]
            with httpx.Client(timeout=120, trust_env=False) as client:
                statuses = {
                    client.get(printed, headers={"Connection": "close"}).status_code
                    for _ in range(6)
                }
            address = urlsplit(printed)
            with closing(HTTPConnection(address.netloc, timeout=120)) as connection:
                connection.request("GET", "/api/lql?query=" + "%C3%9C" * (MAX_CHARACTERS + 1))
                too_long = connection.getresponse().status
        finally:
            process.terminate()
    assert (statuses, too_long) == ({303}, 422)


def test_the_questions_that_warm_it_can_be_asked(lexicon, there):
    asked = [q for q in warming_questions(lexicon) if q.keywords.get("dictionary", there) == there]
    answers = [question() for question in asked[:4]]
    assert [{row["word"] for row in rows} for rows in answers] == [set(), {"eat"}, set(), set()]


def test_a_port_in_use_gets_one_message(offline_cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        run = offline_cli("serve", "--port", taken.getsockname()[1])
    assert (run.status, "choose another --port" in run.err) == (1, True)
