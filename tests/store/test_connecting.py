"""Whatever stops a connection is named, with its remedy."""

import socket

import pytest

import lexnet
from lexnet.cypher import schema
from lexnet.cypher.statements import statement


def test_neo4j_uri_names_another_server(address, load, offline_cli, monkeypatch, tmp_path):
    name = load([{"hdw": "a"}])
    monkeypatch.setenv("LEXNET_HOME", str(tmp_path / "unused"))
    monkeypatch.setenv("NEO4J_URI", address.uri.replace("bolt://", "neo4j://"))
    monkeypatch.setenv("NEO4J_PASSWORD", address.password)
    assert name in [row["name"] for row in offline_cli("list", "--json").json]
    assert not (tmp_path / "unused").exists()


def test_a_wrong_password(address):
    with (
        lexnet.open(address.uri, username="nobody", password="wrong") as lexicon,
        pytest.raises(lexnet.DatabaseError, match=r"refused the password.*NEO4J_PASSWORD"),
    ):
        lexicon.list()


def test_a_server_that_is_down(offline_cli, monkeypatch):
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        monkeypatch.setenv("NEO4J_URI", f"bolt://127.0.0.1:{reserved.getsockname()[1]}")
        run = offline_cli("list")
    assert (run.status, run.out, run.err.count("\n")) == (1, "", 1)
    assert "does not answer at bolt://127.0.0.1" in run.err


def test_an_address_that_is_none():
    with pytest.raises(lexnet.DatabaseError, match="set NEO4J_URI to an address such as"):
        lexnet.open("mydatabase").list()


def test_a_store_from_a_newer_release(store, monkeypatch):
    monkeypatch.setattr(schema, "FORMAT_VERSION", schema.FORMAT_VERSION - 1)
    with lexnet.open() as older, pytest.raises(lexnet.DatabaseError, match="upgrade lexnet"):
        older.list()


def test_a_statement_stops_at_its_time_limit(store):
    endless = "UNWIND range(1, 100000) AS a UNWIND range(1, 100000) AS b RETURN sum(a + b) AS n"
    with pytest.raises(lexnet.TimeLimitError):
        store.graph.read_within(0.2, endless, {})


@pytest.mark.parametrize("name", ["look_up", "read", "headwords", "stated_links", "delete"])
def test_entries_are_reached_through_an_index(store, name):
    parameters = {"keys": ["a"], "headwords": ["a"], "ids": ["a"], "dict": "d", "limit": 1}
    plan = store.graph.plan(statement(f"entries/{name}"), **parameters)
    assert [step for step in plan if "IndexSeek" in step]
    assert not [step for step in plan if "Scan" in step and (":Entry" in step or ":Sense" in step)]
