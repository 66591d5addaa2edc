"""The Docker files, checked without an engine."""

import re
import subprocess
import sys
from pathlib import Path

import yaml

from lexnet.cypher.local.jars import listed_jars
from lexnet.services.settings import Settings
from lexnet.services.web.app import create_app
from lexnet.services.web.options import Options

ROOT = Path(__file__).parents[1]
COMPOSE = ROOT / "docker/compose.yaml"
SERVICES = yaml.safe_load(COMPOSE.read_text())["services"]


def test_the_compose_file_follows_the_compose_specification():
    check = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec"]
    checked = subprocess.run([*check, COMPOSE], capture_output=True, text=True)
    assert checked.returncode == 0, checked.stdout + checked.stderr


def test_the_image_is_the_release_that_the_tests_run():
    (version,) = {jar.version for jar in listed_jars() if jar.artifact == "neo4j"}
    assert SERVICES["neo4j"]["image"] == f"neo4j:{version}-community"


def test_ports_are_on_loopback_and_the_password_comes_from_the_environment():
    ports = [port for service in SERVICES.values() for port in service.get("ports", ())]
    assert {port.split(":")[0] for port in ports} == {"127.0.0.1"}
    assert SERVICES["neo4j"]["environment"]["NEO4J_AUTH"].startswith("neo4j/${NEO4J_PASSWORD:?")
    assert SERVICES["lexnet"]["environment"]["NEO4J_PASSWORD"].startswith("${NEO4J_PASSWORD:?")


def test_lexnet_knows_the_command_that_compose_gives_it(offline_cli):
    assert offline_cli(*SERVICES["lexnet"]["command"], "--help").status == 0


def test_the_health_check_asks_for_a_route_that_the_service_has():
    (route,) = re.findall(r":8000(/[\w/]+)", SERVICES["lexnet"]["healthcheck"]["test"][-1])
    assert route in create_app(Options(), Settings(None)).openapi()["paths"]


def test_what_the_dockerfile_copies_exists_and_is_not_ignored():
    copies = re.findall(r"^COPY ([^-].*) \S+$", (ROOT / "docker/Dockerfile").read_text(), re.M)
    sources = {source for copy in copies for source in copy.split()}
    admitted = re.findall(r"^!(.+)", (ROOT / "docker/Dockerfile.dockerignore").read_text(), re.M)
    assert sources == set(admitted)
    assert all((ROOT / source).exists() for source in sources)
