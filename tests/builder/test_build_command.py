"""`lexnet build` with a script, and on a real terminal."""

import os
import re
import select
import subprocess
import sys

import pytest

FIGURE_3 = """\
aphasia (1) n.
  definition
    a disorder in which a damaged brain impairs language
  attributes
    nonhuman, collective
  predicate calculus
    have(x, aphasia) => ~able(speak(x))
  relations
    TAX [aphasia is a kind of x]
      deficit, disorder, loss, inability
    ~TAX [x is a kind of aphasia]
      anomic, global, gerstmann's, semantic, Wernicke's, Broca's, conduction, transcortical
    SYMPTOM [aphasia is a symptom of x]
      stroke, TIA
    ASSOC [aphasia may be associated with x]
      apraxia
    ~CAUSE [x is a cause of aphasia]
      injury, lesion
    NNABLE [aphasia is the inability to do x]
      speech, language
"""
PATIENCE = 120
UP, CTRL_C, CTRL_D, CTRL_U = "\x1b[A", "\x03", "\x04", "\x15"


def test_the_papers_aphasia_entry_its_inference_and_a_deletion(cli, new_name, stroke_script):
    name = new_name()
    assert cli("build", name, "-f", stroke_script).status == 0
    shown = cli("build", name, stdin="SHOW aphasia\nINFER aphasia\nDELETE speech").out
    assert shown.startswith(FIGURE_3)
    assert "aphasia ─NNABLE→ speech ─FUNC→ Broca's area" in shown
    entry, inferred = cli("build", name, "--json", stdin="s aphasia\ni aphasia").json
    assert entry["rows"][0]["relations"][-1]["targets"] == ["language"]
    assert inferred["rows"] == []
    assert "speech" not in cli("show", "aphasia", "--in", name).out


@pytest.mark.parametrize(("ending", "status"), [("SHOW nothing", 1), ("QUIT --discard", 0)])
def test_a_script_that_fails_or_discards_stores_nothing(cli, new_name, tmp_path, ending, status):
    name, script = new_name(), tmp_path / "script.txt"
    script.write_text(f"CONNECT flu T illness\n{ending}\nSAVE\n")
    run = cli("build", name, "-f", script)
    assert run.status == status
    assert (f"{script}, line 2" in run.err) == bool(status)
    assert name not in cli("list").out


def test_a_printout_keeps_markup_as_text(cli, new_name, tmp_path):
    script = "A [bold]x`}\n class: adj\n definition: <b>$y</b>\nSAVE\nSHOW [bold]*"
    assert cli("build", new_name(), "-o", tmp_path / "out.txt", stdin=script).status == 0
    printed = (tmp_path / "out.txt").read_text(encoding="utf-8")
    assert "[bold]x`} (1) adj.\n  definition\n    <b>$y</b>" in printed


class Terminal:
    def __init__(self, descriptor):
        self._descriptor, self._unread = descriptor, b""

    def answer(self, awaited, keys):
        """Type once the screen shows this. Spaces may be drawn by moving the cursor."""
        wanted = awaited.replace(" ", "").encode()
        while wanted not in (shown := re.sub(rb"\x1b\[[0-9;?]*[a-zA-Z]|\s", b"", self._unread)):
            assert select.select([self._descriptor], [], [], PATIENCE)[0], (awaited, shown)
            self._unread += os.read(self._descriptor, 4096)
        self._unread = shown.partition(wanted)[2]
        os.write(self._descriptor, keys.encode())


@pytest.fixture
def terminal(address, new_name, tmp_path):
    pty = pytest.importorskip("pty", reason="this system has no pseudo-terminals")
    ours, theirs = pty.openpty()
    pytest.importorskip("termios").tcsetwinsize(theirs, (40, 120))
    name = new_name()
    settings = {"TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1", "XDG_STATE_HOME": str(tmp_path)}
    with subprocess.Popen(
        [sys.executable, "-m", "lexnet", "build", name],
        env=os.environ | settings,
        stdin=theirs,
        stdout=theirs,
        stderr=theirs,
    ) as shell:
        os.close(theirs)
        yield name, Terminal(ours).answer, shell
        shell.kill()
    os.close(ours)


def test_a_sitting_on_a_terminal(terminal, begin):
    name, answer, shell = terminal
    answer(f"{name}>", "a artery\r")
    answer("class:", "nown\r")
    answer("is not a class", "")
    answer("class: nown", CTRL_U + "noun\r")
    answer("definition:", "a tube for blood\r")
    answer("attributes:", "\r")
    answer("calculus:", "\r")
    answer("plural: arteries", "\r")
    answer("TAX [artery is a kind of x]:", "blood vessel\r")
    answer("~TAX [x is a kind of artery]:", "carotid\r")
    answer("PART [artery is a part of x]:", ".\r")
    answer("Added artery (1) n.", "")
    answer(f"{name}*>", "i caro\t")
    answer("tid", "\r")
    answer("carotid ─TAX→ artery ─TAX→ blood vessel", "")
    answer("*>", "u\r")
    answer("New entry blood vessel (1)", "")
    answer("class: n", CTRL_C)
    answer("Cancelled.", "")
    answer("*>", "d carotid\r")
    answer("Deleted carotid", "")
    answer("*>", "z\r")
    answer("Undid DELETE carotid", "")
    answer("*>", UP * 4)
    answer("i carotid", CTRL_U + CTRL_D)
    answer("Save your changes?", "\r")
    answer(f"Saved {name}: 1 defined entry, 2 undefined words and 1 generated form.", "")
    assert shell.wait(PATIENCE) == 0
    assert begin(name).entry("artery")["definition"] == "a tube for blood"
