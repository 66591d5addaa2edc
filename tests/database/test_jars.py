import hashlib

import pytest

from lexnet.cypher.local.jars import Jar, install, listed_jars
from lexnet.ldb.errors import DatabaseError
from lexnet.ldb.progress import silent
from tests.web_server import serving

CONTENT = b"the bytes of a jar"
JAR = Jar(hashlib.sha256(CONTENT).hexdigest(), "org.example", "tool", "1.0", "linux")
PATH = "/org/example/tool/1.0/tool-1.0-linux.jar"


@pytest.fixture
def repository(monkeypatch):
    with serving() as server:
        monkeypatch.setenv("LEXNET_MAVEN_URL", server.url)
        yield server


def test_the_list_holds_the_server_and_its_browser():
    jars = listed_jars()
    assert {"neo4j", "neo4j-browser"} <= {jar.artifact for jar in jars}
    assert len({jar.filename for jar in jars}) == len(jars)


def test_a_jar_is_downloaded_once_and_again_if_damaged(repository, tmp_path):
    repository.offer(PATH, CONTENT)
    install([JAR], tmp_path, silent)
    install([JAR], tmp_path, silent)
    assert repository.asked.count(PATH) == 1
    (tmp_path / JAR.filename).write_bytes(CONTENT[:5])
    install([JAR], tmp_path, silent)
    assert (tmp_path / JAR.filename).read_bytes() == CONTENT


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda server: server.offer(PATH, b"other bytes"), "wrong checksum"),
        (lambda server: server.offer(PATH, CONTENT[:5], {"Content-Length": 99}), "broke off"),
        (lambda server: server.offer("/elsewhere", CONTENT), "does not offer it"),
        (lambda server: server.go_down(), "cannot be reached"),
    ],
)
def test_a_failed_download_is_explained_and_leaves_no_jar(repository, tmp_path, spoil, cause):
    spoil(repository)
    with pytest.raises(DatabaseError, match=f"{cause}.*NEO4J_URI"):
        install([JAR], tmp_path, silent)
    assert not list(tmp_path.rglob("*.jar"))
