"""The lexicon's methods for the database as a whole."""

from pathlib import Path
from typing import TYPE_CHECKING

from lexnet.cypher.address import Address
from lexnet.ldb.errors import DatabaseError, InputError
from lexnet.services.service import Row, Service, steady

if TYPE_CHECKING:
    from lexnet.cypher.local import LocalServer


class DatabaseApi(Service):
    def db_status(self) -> Row:
        """`running bolt http local home password_file problem`. It starts nothing."""
        if self._settings.external:
            return _external_status(self._settings.external)
        return self._local_server().status() | {"local": True, "problem": None}

    def db_start(self) -> Row:
        """Start the local server, or check that the user's own answers. Gives the status."""
        self._address()
        status = self.db_status()
        if status["problem"]:
            raise DatabaseError(status["problem"])
        return status

    def db_stop(self) -> Row:
        """Stop the local server. Gives the status, and `stopped`: whether it was running."""
        if self._settings.external:
            raise InputError(
                f"the server at {self._settings.external.uri} is not lexnet's to stop; "
                "unset NEO4J_URI to stop the local one"
            )
        self.close()
        return {"stopped": self._local_server().stop()} | self.db_status()

    @steady
    def db_backup(self, file: str | Path) -> Row:
        """Write all dictionaries, sense links and addenda to one file, from any server.

        Gives `file dictionaries links addenda`: the dictionaries' names, and two counts.
        """
        from lexnet.services.database.backup import back_up

        return back_up(self._store, Path(file).expanduser(), self._progress)

    def db_restore(self, file: str | Path, *, replace: bool = False) -> Row:
        """Add what a backup holds, and give what `db_backup` gave. Other dictionaries stay."""
        from lexnet.services.database.restore import restore

        return restore(self._store, Path(file).expanduser(), replace, self._progress)

    def _local_server(self) -> "LocalServer":
        from lexnet.cypher.local import LocalServer

        return LocalServer(self._settings.home, self._progress)


def _external_status(address: Address) -> Row:
    from contextlib import closing

    from lexnet.cypher.graph import Graph

    problem = None
    try:
        with closing(Graph(address)) as graph:
            graph.read("RETURN 1")
    except DatabaseError as error:
        problem = str(error)
    unknown = dict.fromkeys(("http", "home", "password_file"))
    return {
        "running": not problem,
        "bolt": address.uri,
        **unknown,
        "local": False,
        "problem": problem,
    }
