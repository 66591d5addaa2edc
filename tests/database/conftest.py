"""A second Neo4j, which these tests may empty and kill. Starting one is slow, so they share it."""

import json
import os
import socket
import subprocess
import sys
from dataclasses import dataclass

import pytest

from lexnet.cypher.local import LocalServer


@dataclass
class FirstStart:
    server: LocalServer
    taken_ports: set
    commands: list
    outputs: list


def _leave_stale_records(folder, bolt_port, http_port):
    """As after a reboot: the recorded process id and ports now belong to something else."""
    (folder / "run").mkdir(parents=True)
    (folder / "run" / "neo4j.pid").write_text(str(os.getpid()))
    state = {"bolt_port": bolt_port, "http_port": http_port, "pid": os.getpid()}
    (folder / "server.json").write_text(json.dumps(state))


def _start_command(home):
    return subprocess.Popen(
        [sys.executable, "-m", "lexnet", "db", "start", "--json"],
        env=os.environ | {"LEXNET_HOME": str(home), "LEXNET_HEAP": "600m"},
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        start_new_session=True,
    )


@pytest.fixture(scope="session")
def first_start(tmp_path_factory):
    """Two commands at once start a server, in an awkward folder with stale records."""
    server = LocalServer(tmp_path_factory.mktemp("second") / "Zoë's own words")
    with socket.create_server(("127.0.0.1", 0)) as a, socket.create_server(("127.0.0.1", 0)) as b:
        taken = [listener.getsockname()[1] for listener in (a, b)]
        _leave_stale_records(server.home / "neo4j", *taken)
        try:
            commands = [_start_command(server.home), _start_command(server.home)]
            # This would not return if the server held on to the commands' pipes.
            outputs = [command.communicate(timeout=600) for command in commands]
            yield FirstStart(server, set(taken), commands, outputs)
        finally:
            server.stop()


@pytest.fixture(scope="session")
def second_server(first_start):
    return first_start.server
