"""`lexnet lql` and `lexnet design --template`, and the prompt."""

import json

from prompt_toolkit.application import create_app_session
from prompt_toolkit.input import create_pipe_input
from prompt_toolkit.output import DummyOutput

QUERY = "entry(.hdw: _w; ..xlat.spel: _t)"


def test_a_table_json_and_files(cli, words, tmp_path):
    asking = ("lql", QUERY, "--in", words, "--set", "w=boat", "--set", "w=car")
    assert cli(*asking).out == "w     t\nboat  barca\ncar   auto\n"
    assert cli(*asking, "--json").json == [{"w": "boat", "t": "barca"}, {"w": "car", "t": "auto"}]
    cli(*asking, "-o", tmp_path / "rows.csv")
    assert (tmp_path / "rows.csv").read_text("utf-8-sig") == "w,t\nboat,barca\ncar,auto\n"
    cli("lql", f'{words}:{QUERY} LIMIT(1) OUTPUT(FILE "{tmp_path / "rows.json"}")')
    assert json.loads((tmp_path / "rows.json").read_text()) == [{"w": "10", "t": None}]


def test_the_printed_cypher_gives_the_same_rows(cli, store, words):
    asking = ("lql", f'{words}:{QUERY} CONDITION(cnt.entry._t > 1; _t ¬= "vela")')
    cypher = cli(*asking, "--cypher").out
    assert "AS _w" in cypher
    assert store.graph.read(cypher) == cli(*asking, "--json").json != []


def test_a_filled_in_template_runs_from_a_file(cli, words, tmp_path):
    file = tmp_path / "query.lql"
    blank = cli("design", words, "--template").out
    filled = blank.replace("+-hdw", "+-hdw _Word").replace("+-domain", "+-domain sport")
    file.write_text(filled, encoding="utf-16", newline="\r\n")
    assert cli("lql", "-f", file, "--json").json == [{"word": "sail"}]


def test_a_file_in_a_code_page_is_read_with_a_warning(offline_cli, tmp_path):
    file = tmp_path / "query.lql"
    file.write_text('entry(.hdw: "città")', encoding="cp1252")
    assert "save it as UTF-8" in offline_cli("lql", "-f", file, "--to", "tree").err
    assert offline_cli("lql", "-f", tmp_path / "none.lql", "--to", "tree").status == 1


def test_errors_name_the_file_and_draw_a_caret(cli, words, tmp_path):
    file = tmp_path / "query.lql"
    file.write_text(f'{words}:entry(.hdw: _w)\nCONDITION(matches(_w, "a("))')
    failed = cli("lql", "-f", file, "--json")
    assert (failed.status, failed.out) == (1, "")
    message, *shown = failed.err.splitlines()
    assert message.startswith(f"error: {file}, line 2, column 11: this is no regular expression")
    assert shown == ['CONDITION(matches(_w, "a("))', "          ^"]
    assert f"did you mean {words!r}?" in cli("lql", f"{words}x:entry").err
    assert cli("lql", QUERY, "-f", file).status == 2


def test_the_prompt_goes_on_after_a_mistake_and_keeps_its_history(
    cli, words, tmp_path, monkeypatch
):
    monkeypatch.setattr("lexnet.services.cli.commands.lql.is_interactive", lambda: True)
    monkeypatch.setattr("lexnet.services.cli.lql_prompt.user_state_path", lambda *_, **__: tmp_path)
    with create_pipe_input() as keys, create_app_session(keys, DummyOutput()):
        keys.send_text('entry(.nope)\rentry(.hdw: "boat";\r..xlat.spel: _t)\r')
        keys.send_text("entry\r+-hdw car\r+-..syn p.\r\r\x04")
        session = cli("lql", "--in", words)
    assert "has no attribute nope" in session.err
    assert session.out == "t\nbarca\nsyn\n+-spel motorcar\n"
    assert "entry(.nope)" in (tmp_path / "lql-history").read_text()
