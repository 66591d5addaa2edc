"""One real Neo4j for the whole run. Tests keep apart by dictionary name."""

import io
import json
import os
import re
import shutil
import sys
import uuid
from contextlib import redirect_stderr, redirect_stdout, suppress
from dataclasses import dataclass
from pathlib import Path

import pytest

import lexnet
from lexnet.cypher.local import LocalServer
from lexnet.ldb.progress import silent
from lexnet.loaders.source import Record, Source
from lexnet.services.cli.main import main
from lexnet.services.dictionaries.loading import load_source

SHARED = Path(__file__).resolve().parents[2] / "shared"
BROWSERS = ("chromium", "chromium-browser", "google-chrome")


@pytest.fixture(scope="session", autouse=True)
def _away_from_the_users_database(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        for name in ("NEO4J_URI", "NEO4J_USERNAME", "NEO4J_PASSWORD", "NEO4J_DATABASE"):
            patch.delenv(name, raising=False)
        patch.setenv("LEXNET_HOME", str(tmp_path_factory.getbasetemp() / "home"))
        yield


@pytest.fixture(scope="session")
def address(_away_from_the_users_database):
    """The server, which LEXNET_HOME then names. LEXNET_TEST_HOME keeps one running between runs."""
    kept = os.environ.get("LEXNET_TEST_HOME")
    with pytest.MonkeyPatch.context() as patch:
        if kept:
            patch.setenv("LEXNET_HOME", kept)
        server = LocalServer()
        try:
            yield server.start()
        finally:
            if not kept:
                server.stop()


@pytest.fixture(scope="session")
def lexicon(address):
    with lexnet.open() as opened:
        yield opened


@pytest.fixture(scope="session")
def store(lexicon):
    return lexicon._store


def _names(lexicon):
    given = []

    def new_name(stem="test"):
        given.append(f"{stem}-{uuid.uuid4().hex[:8]}")
        return given[-1]

    yield new_name
    for name in given:
        with suppress(lexnet.NotFoundError):
            lexicon.drop(name, addenda=True)


@pytest.fixture
def new_name(lexicon):
    """Gives unused dictionary names, and drops those dictionaries after the test."""
    yield from _names(lexicon)


@pytest.fixture(scope="module")
def new_module_name(lexicon):
    yield from _names(lexicon)


def _loader(store, new_name):
    def load(entries, lang="en", to=None, name=None):
        name = name or new_name()
        source = Source((Record(entry) for entry in entries), lang, to)
        load_source(store, name, source, True, silent)
        return name

    return load


@pytest.fixture
def load(store, new_name):
    """Loads entry trees as a dictionary, or in place of the named one, and gives its name."""
    return _loader(store, new_name)


@pytest.fixture(scope="module")
def load_for_module(store, new_module_name):
    return _loader(store, new_module_name)


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def json(self):
        assert self.status == 0, self.err
        return json.loads(self.out)


@pytest.fixture
def offline_cli(monkeypatch):
    """Runs the command line in this process, for commands that need no database."""

    def run(*arguments, stdin=""):
        out, err, status = io.StringIO(), io.StringIO(), 0
        monkeypatch.setattr(sys, "stdin", io.StringIO(stdin))
        with redirect_stdout(out), redirect_stderr(err):
            try:
                main([str(argument) for argument in arguments])
            except SystemExit as stop:
                status = stop.code or 0
        return Run(status, out.getvalue(), err.getvalue())

    return run


@pytest.fixture
def cli(address, offline_cli):
    """Runs the command line in this process: `cli("show", "car", "--json").json`."""
    return offline_cli


@pytest.fixture(scope="session")
def shared():
    """The folder of real dictionaries and labelled cases beside the checkout."""
    if not SHARED.is_dir():
        pytest.skip("no folder of real data beside the checkout")
    return SHARED


@pytest.fixture(scope="module")
def browser():
    """Headless Chromium from the PATH, which may look up no host.

    It ends with its module, because no other event loop can run in this thread beside Playwright's.
    """
    from playwright.sync_api import sync_playwright

    program = next(filter(None, map(shutil.which, BROWSERS)), None)
    if program is None:
        pytest.skip("Chromium is not installed")
    quiet = ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=program, args=quiet)
        yield launched
        launched.close()


@pytest.fixture
def unwatched_page(browser):
    """A page that reaches only loopback and files."""
    context = browser.new_context()
    context.route(re.compile(r"^(?!http://127\.0\.0\.1[:/]|file:|data:)"), lambda r: r.abort())
    yield context.new_page()
    context.close()


@pytest.fixture
def page(unwatched_page):
    """Such a page, whose test fails on any error in the console."""
    errors = []
    unwatched_page.on("pageerror", lambda error: errors.append(str(error)))
    unwatched_page.on("console", lambda line: line.type == "error" and errors.append(line.text))
    yield unwatched_page
    assert errors == []
