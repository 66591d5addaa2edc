"""The local server's folder, and what lexnet remembers there between commands."""

import json
import os
from dataclasses import asdict, dataclass
from pathlib import Path

from lexnet.cypher.address import Address
from lexnet.ldb.errors import DatabaseError

LOOPBACK = "127.0.0.1"


@dataclass(frozen=True)
class State:
    """The ports last given to the server and, once its database has answered, its process id."""

    bolt_port: int
    http_port: int
    pid: int | None = None

    @property
    def ports(self) -> set[int]:
        return {self.bolt_port, self.http_port}

    @property
    def bolt(self) -> str:
        return f"bolt://{LOOPBACK}:{self.bolt_port}"

    @property
    def http(self) -> str:
        return f"http://{LOOPBACK}:{self.http_port}"


class ServerFolder:
    """Neo4j's own home, inside lexnet's."""

    def __init__(self, home: Path) -> None:
        self.path = home / "neo4j"
        self.settings = self.path / "conf" / "neo4j.conf"
        self.logs = self.path / "logs"
        self.console = self.logs / "console.log"
        self.password = self.path / "password"
        self.lock = self.path / "server.lock"
        self._state = self.path / "server.json"

    def create(self) -> None:
        self.path.mkdir(mode=0o700, parents=True, exist_ok=True)
        for folder in (self.settings.parent, self.logs, self.path / "import"):
            folder.mkdir(exist_ok=True)

    def has_database(self) -> bool:
        return (self.path / "data" / "databases" / "system").exists()

    def state(self) -> State | None:
        """What was remembered. A damaged record is as good as none."""
        try:
            stored = json.loads(self._state.read_bytes())
            pid = int(stored["pid"] or 0)
            return State(int(stored["bolt_port"]), int(stored["http_port"]), pid or None)
        except (OSError, ValueError, TypeError, KeyError):
            return None

    def address(self, state: State) -> Address:
        try:
            password = self.password.read_text(encoding="utf-8-sig", errors="replace").strip()
        except OSError as error:
            raise DatabaseError(
                f"cannot read the local Neo4j's password from {self.password}: {error.strerror}. "
                "Put the file back, or set LEXNET_HOME to a new folder to start afresh"
            ) from None
        return Address(state.bolt, "neo4j", password, "neo4j")

    def remember(self, state: State) -> None:
        write_private(self._state, json.dumps(asdict(state)))


def default_home() -> Path:
    """LEXNET_HOME, else the user's data folder."""
    if chosen := os.environ.get("LEXNET_HOME"):
        return Path(chosen)
    import platformdirs

    return platformdirs.user_data_path("lexnet", appauthor=False)


def write_private(path: Path, text: str) -> None:
    """Write a file that only its owner can read, and that nobody sees half written."""
    draft = path.with_suffix(".draft")
    descriptor = os.open(draft, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600)
    with os.fdopen(descriptor, "w", encoding="utf-8") as file:
        file.write(text)
        file.flush()
        os.fsync(descriptor)
    draft.replace(path)
