import socket

import pytest


@pytest.fixture
def external(address, monkeypatch):
    monkeypatch.setenv("NEO4J_URI", address.uri)
    monkeypatch.setenv("NEO4J_PASSWORD", address.password)
    return address


def test_status_says_where_the_server_is_but_not_its_password(cli, address):
    status = cli("db", "status", "--json").json
    assert (status["running"], status["bolt"]) == (True, address.uri)
    shown = cli("db", "status").out
    assert f"{status['http']}/browser/" in shown
    assert status["password_file"] in shown
    assert address.password not in shown


def test_status_does_not_start_a_server(offline_cli, monkeypatch, tmp_path):
    monkeypatch.setenv("LEXNET_HOME", str(tmp_path))
    assert offline_cli("db", "status", "--json").json["running"] is False
    assert "lexnet db start" in offline_cli("db", "status").out
    assert offline_cli("db", "stop").out == "Neo4j was not running.\n"


def test_an_external_server_is_checked_and_never_stopped(cli, external):
    assert cli("db", "start", "--json").json["local"] is False
    refused = cli("db", "stop")
    assert refused.status == 1
    assert "unset NEO4J_URI" in refused.err
    assert cli("db", "status", "--json").json["running"]


def test_an_external_server_that_is_down_is_explained(offline_cli, monkeypatch):
    with socket.socket() as reserved:
        reserved.bind(("127.0.0.1", 0))
        monkeypatch.setenv("NEO4J_URI", f"bolt://127.0.0.1:{reserved.getsockname()[1]}")
        assert offline_cli("db", "status", "--json").json["running"] is False
        failed = offline_cli("db", "start")
    assert failed.status == 1
    assert "does not answer" in failed.err
