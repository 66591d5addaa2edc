"""The manual's examples run, and it covers every command."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest
import typer

from lexnet.services.cli.main import build_app, command_names

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SAMPLES = ("sample-en", "sample-eng-ita", "sample-ita-eng", "sample-ding")


def blocks(page, *languages):
    found = re.findall(r"^```(\w*)\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)
    return [text for language, text in found if language in languages]


def commands_in(page):
    """The arguments of each one-line `lexnet` command."""
    text = "\n".join(blocks(page, "sh", "console")).replace("\\\n", " ")
    for line in re.findall(r"^(?:\$ )?lexnet (.*)", text, re.MULTILINE):
        if line.split(" #")[0].count("'") % 2 == 0:
            words = shlex.split(line, comments=True)
            ends = [i for i, word in enumerate(words) if word in ("|", ">", "<", "&&", "&")]
            yield words[: min(ends, default=None)]


@pytest.fixture(scope="module")
def program():
    return typer.main.get_command(build_app())


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_command_line_accepts_every_example(program, page):
    for arguments in commands_in(page):
        command = program
        while hasattr(command, "commands"):
            assert arguments[0] in command.commands
            command = command.commands[arguments.pop(0)]
        command.make_context("lexnet", arguments)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(), flags=re.DOTALL)
    targets = re.findall(r"\]\((?!http)([^)#]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_every_command_and_page_is_mentioned():
    manual = "\n".join(page.read_text() for page in PAGES)
    assert [name for name in command_names() if not re.search(f"(lexnet |`){name}", manual)] == []
    assert [page for page in PAGES[1:] if f"docs/{page.name}" not in PAGES[0].read_text()] == []


@pytest.fixture
def tutorial(lexicon, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    yield ROOT / "docs" / "tutorial.md"
    for row in lexicon.list():
        if row["name"] in (*SAMPLES, "tutorial"):
            lexicon.drop(row["name"], addenda=True)


@pytest.mark.skipif(os.name == "nt", reason="it is written for a POSIX shell")
def test_the_tutorial(cli, tutorial):
    for step in re.split(r"^\$ ", "".join(blocks(tutorial, "console")), flags=re.MULTILINE)[1:]:
        command, *expected = step.splitlines()
        if not command.startswith("lexnet "):
            subprocess.run(command, shell=True, check=True)
            continue
        run = cli(*shlex.split(command)[1:])
        assert run.status == 0, run.err
        assert [line for line in expected if line not in run.out] == [], command
    (script,) = blocks(tutorial, "python")
    printed = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert "1 canoe" in printed
    assert "['automobile', 'macchina']" in printed
