"""A change cut short by `kill -9` or a full disk leaves the old state, whole.

Each change names a word that another transaction is still creating, so it halts there, half done.
"""

import json
import os
import subprocess
import sys
import time
import uuid
from contextlib import contextmanager, suppress

import neo4j
import psutil
import pytest

import lexnet
from tests.entries import entry, sense

needs_rlimit = pytest.mark.skipif(
    not psutil.LINUX, reason="a full disk is made with Linux's prlimit"
)


class Scene:
    """A server with a loaded and a built dictionary, and the commands that would change them."""

    def __init__(self, server, folder):
        self.server, self.folder, self.name = server, folder, f"faults-{uuid.uuid4().hex[:8]}"
        self.snag, self.built = f"snag-{self.name}", f"built-{self.name}"
        with self.lexicon() as lexicon:
            lexicon.load(self._file("old", [entry("a", sense(syn=["b"]))]), self.name, lang="en")
            lexicon.build(self.built).run("CONNECT a TAX b\nSAVE")
        self.before = self.state()

    def lexicon(self):
        return lexnet.open(home=self.server.home)

    def state(self):
        """All that the next command finds."""
        with self.lexicon() as lexicon:
            census = "MATCH (n) RETURN labels(n) AS labels, count(*) AS nodes ORDER BY labels"
            built = lexicon.build(self.built).run("RELATIONS\nUNDEF --list")
            return lexicon.list(), lexicon.show("a"), built, lexicon._store.graph.read(census)

    def arguments(self, change):
        # More than one transaction's worth comes before the snag.
        bulk = [{"hdw": f"bulk {n}", "part": [{}] * 500} for n in range(32)]
        new = self._file("new", [*bulk, entry("a", sense(syn=[self.snag]))])
        script = self.folder / "script.txt"
        script.write_text(f"RELATIONS CAUSE\nDELETE a\nCONNECT c CAUSE {self.snag}\n")
        return {
            "build": ["build", self.built, "--file", script],
            "load": ["load", new, "--name", f"{self.name}-2", "--lang", "en"],
            "replace": ["load", new, "--name", self.name, "--lang", "en", "--replace"],
            "update": ["lql", f'entry(..syn.spel: u. "{self.snag}")', "--in", self.name],
        }[change]

    def start(self, change):
        return subprocess.Popen(
            [sys.executable, "-m", "lexnet", *self.arguments(change)],
            env=os.environ | {"LEXNET_HOME": str(self.server.home)},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
        )

    @contextmanager
    def halted(self, change):
        address = self.server.start()
        login = (address.user, address.password)
        with neo4j.GraphDatabase.driver(address.uri, auth=login) as driver:
            snagging = driver.session().begin_transaction()
            snagging.run("CREATE (:Word {lang: 'en', text: $text})", text=self.snag).consume()
            with self.start(change) as command:
                try:
                    _wait_until_blocked(driver, command)
                    yield command
                finally:
                    command.kill()
                    with suppress(neo4j.exceptions.DriverError):
                        snagging.rollback()

    def java(self):
        home = str(self.server.home)
        running = psutil.process_iter(["cmdline"])
        (java,) = (p for p in running if any(home in part for part in p.info["cmdline"] or ()))
        return java

    def _file(self, stem, entries):
        path = self.folder / f"{stem}.jsonl"
        path.write_text("".join(json.dumps(tree) + "\n" for tree in entries))
        return path


def _wait_until_blocked(driver, command):
    blocked = "SHOW TRANSACTIONS YIELD status WHERE status STARTS WITH 'Blocked' RETURN status"
    while not driver.execute_query(blocked).records:
        assert command.poll() is None, command.stderr.read()
        time.sleep(0.1)


def last_message(command):
    errors = command.communicate(timeout=120)[1]
    assert command.returncode == 1
    assert "Traceback" not in errors
    return errors.splitlines()[-1]


@pytest.fixture
def scene(second_server, tmp_path):
    staged = Scene(second_server, tmp_path)
    yield staged
    with staged.lexicon() as lexicon:
        lexicon.drop(staged.name)
        lexicon.drop(staged.built)


CHANGES = ["load", "replace", "update", "build"]


@pytest.mark.parametrize("change", CHANGES)
def test_lexnet_is_killed(scene, change):
    with scene.halted(change) as command:
        command.kill()
        command.wait()
    assert scene.state() == scene.before


@pytest.mark.parametrize("change", CHANGES)
def test_neo4j_is_killed(scene, change):
    with scene.halted(change) as command:
        scene.java().kill()
        assert "Neo4j does not answer" in last_message(command)
    assert scene.state() == scene.before


@needs_rlimit
def test_the_disk_fills_under_lexnet(scene):
    with scene.start("replace") as command:
        psutil.Process(command.pid).rlimit(psutil.RLIMIT_FSIZE, (20_000, 20_000))
        assert "free some space" in last_message(command)
    assert scene.state() == scene.before


@needs_rlimit
def test_the_disk_fills_under_neo4j(scene):
    scene.java().rlimit(psutil.RLIMIT_FSIZE, (1, psutil.RLIM_INFINITY))
    with scene.start("replace") as command:
        assert "free some space" in last_message(command)
    scene.java().rlimit(psutil.RLIMIT_FSIZE, (psutil.RLIM_INFINITY, psutil.RLIM_INFINITY))
    scene.server.stop()
    assert scene.state() == scene.before
