"""The lexicon's methods for those who work on the graph itself."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from lexnet.services.database.api import DatabaseApi
from lexnet.services.service import Row


class ExploringApi(DatabaseApi):
    def cypher(
        self,
        statement: str,
        parameters: Mapping[str, Any] | None = None,
        *,
        write: bool = False,
        time_limit: float | None = 120,
    ) -> list[Row]:
        """Run a statement. Nodes, relationships and paths come back as plain objects."""
        from lexnet.services.exploring.plain_values import plain

        graph, given = self._store.graph, parameters or {}
        if write:
            rows = graph.transact(lambda work: work.write(statement, **given), time_limit)
        else:
            rows = graph.read_within(time_limit, statement, given)
        return [plain(row) for row in rows]

    def browser(self, word: str | None = None, *, cypher: str | None = None) -> Row:
        """Neo4j Browser's address, with a statement or a word's neighbourhood filled in.

        Gives `url cypher username password_file`; for a server of the user's own, `url` is None.
        """
        from lexnet.services.exploring.browser import browser_url, opening_statement

        address = self._store.graph.address
        cypher = cypher or opening_statement(self._store, word)
        status = {} if self._settings.external else self.db_status()
        return {
            "url": browser_url(status["http"], address, cypher) if status.get("http") else None,
            "cypher": cypher,
            "username": address.user,
            "password_file": status.get("password_file"),
        }

    def browser_kit(self, folder: str | Path) -> list[Path]:
        """Write the style sheet and the ready queries, as files to drop on Neo4j Browser."""
        from lexnet.services.exploring.browser import write_kit

        return write_kit(Path(folder).expanduser())
