"""Starting, stopping and asking after the local server."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from lexnet.cypher.address import Address
from lexnet.cypher.local import process
from lexnet.cypher.local.home import ServerFolder, default_home
from lexnet.ldb.errors import DatabaseError
from lexnet.ldb.progress import Progress, silent


class LocalServer:
    """The Neo4j whose files are in `home`: by default LEXNET_HOME, else the user's data folder.

    It listens on loopback only, and outlives the program that started it.
    """

    def __init__(self, home: Path | None = None, progress: Progress = silent) -> None:
        self.home = (home or default_home()).expanduser().resolve()
        self._folder = ServerFolder(self.home)
        self._progress = progress

    def start(self) -> Address:
        """Install and start the server as needed, and return when its database answers."""
        state = self._folder.state()
        if not (state and state.pid and process.serves(state.pid, self._folder)):
            from lexnet.cypher.local.startup import bring_up

            with self._alone():
                state = bring_up(self._folder, self._progress)
        return self._folder.address(state)

    def stop(self) -> bool:
        """Shut the server down, and say whether it was running."""
        if not self._folder.path.is_dir() and not process.find(self._folder):
            return False
        with self._alone():
            if state := self._folder.state():
                self._folder.remember(replace(state, pid=None))
            pid = process.find(self._folder)
            if pid:
                self._progress("Stopping Neo4j", 0, None)
                process.end(pid)
                self._progress("Stopping Neo4j", 1, 1)
        return pid is not None

    def status(self) -> dict[str, Any]:
        """`running`, the URLs `bolt` and `http` (None unless it runs), `home`, `password_file`."""
        state, pid = self._folder.state(), process.find(self._folder)
        live = state if state and pid and process.listens(pid, state) else None
        return {
            "running": live is not None,
            "bolt": live and live.bolt,
            "http": live and live.http,
            "home": str(self.home),
            "password_file": str(self._folder.password),
        }

    @contextmanager
    def _alone(self) -> Iterator[None]:
        """Keep other lexnet commands from starting or stopping the server meanwhile."""
        from filelock import FileLock, Timeout

        try:
            self._folder.create()
            lock = FileLock(self._folder.lock, timeout=0.5)
            while not lock.is_locked:
                try:
                    lock.acquire()
                except Timeout:
                    self._progress("Waiting for another lexnet to start or stop Neo4j", 0, None)
            try:
                yield
            finally:
                lock.release()
        except OSError as error:
            raise DatabaseError(
                f"cannot run Neo4j in {self.home}: {error}. Check the free space and "
                "the permissions there, or set LEXNET_HOME to another folder"
            ) from error
