"""Installing Neo4j: the jars that jars.txt lists, each checked against its SHA-256."""

import hashlib
import os
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import platformdirs
from filelock import FileLock

from lexnet.ldb.errors import DatabaseError
from lexnet.ldb.progress import Progress

_TASK = "Installing Neo4j"
_DOWNLOADS_AT_ONCE = 4
_ATTEMPTS = 3
_TIMEOUT_SECONDS = 30


class Jar(NamedTuple):
    """A line of jars.txt."""

    sha256: str
    group: str
    artifact: str
    version: str
    classifier: str = ""

    @property
    def filename(self) -> str:
        parts = (self.group, self.artifact, self.version, self.classifier)
        return "-".join(filter(None, parts)) + ".jar"

    def matches(self, path: Path) -> bool:
        return path.is_file() and hashlib.sha256(path.read_bytes()).hexdigest() == self.sha256


def listed_jars() -> list[Jar]:
    lines = files(__package__).joinpath("jars.txt").read_text(encoding="ascii").splitlines()
    return [Jar(*line.split()) for line in lines if not line.startswith("#")]


def library_folder(jars: list[Jar]) -> Path:
    """Shared by every LEXNET_HOME, and named after the list so that releases never mix."""
    digest = hashlib.sha256("".join(jar.sha256 for jar in jars).encode()).hexdigest()
    return platformdirs.user_cache_path("lexnet", appauthor=False) / f"neo4j-{digest[:12]}"


def install(jars: list[Jar], folder: Path, progress: Progress) -> None:
    """Download the jars that the folder lacks or holds damaged."""
    folder.mkdir(parents=True, exist_ok=True)
    with FileLock(folder / "install.lock"), ThreadPoolExecutor(_DOWNLOADS_AT_ONCE) as pool:
        missing = [jar for jar in jars if not jar.matches(folder / jar.filename)]
        for done, _ in enumerate(pool.map(partial(_install_jar, folder), missing), start=1):
            progress(_TASK, done, len(missing))


def _install_jar(folder: Path, jar: Jar) -> None:
    from requests import RequestException

    for _ in range(_ATTEMPTS):
        with TemporaryDirectory(dir=folder) as scratch:
            try:
                downloaded = _download(jar, Path(scratch))
            except RequestException:
                cause = "the Maven repository cannot be reached, or broke off"
            except RuntimeError:
                cause = "the Maven repository does not offer it"
            else:
                if jar.matches(downloaded):
                    downloaded.replace(folder / jar.filename)
                    return
                cause = "what arrived has the wrong checksum"
    raise DatabaseError(
        f"cannot download Neo4j ({jar.artifact} {jar.version}): {cause}. Check the network and "
        "try again, name a mirror in LEXNET_MAVEN_URL, or set NEO4J_URI to use another server"
    )


def _download(jar: Jar, scratch: Path) -> Path:
    from jgo.maven import MavenContext

    mirror = os.environ.get("LEXNET_MAVEN_URL", "").rstrip("/")
    maven = MavenContext(
        repo_cache=scratch,
        remote_repos={"mirror": mirror} if mirror else None,
        timeout=_TIMEOUT_SECONDS,
    )
    release = maven.project(jar.group, jar.artifact).at_version(jar.version)
    return Path(release.artifact(classifier=jar.classifier, packaging="jar").resolve())
