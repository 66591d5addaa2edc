"""The lexicon as a long-running service needs it."""

from functools import partial
from typing import TYPE_CHECKING

from lexnet.cypher.store import Store
from lexnet.ldb.progress import silent
from lexnet.services.lexicon import Lexicon
from lexnet.services.search.kept import Kept
from lexnet.services.settings import Settings

if TYPE_CHECKING:
    from lexnet.services.asymmetries.report import Report

_KEPT_REPORTS = 4


class ServedLexicon(Lexicon):
    """Each of its reads has a time limit, and it keeps the reports that people page through."""

    def __init__(self, settings: Settings, time_limit: float) -> None:
        super().__init__(settings, silent)
        self.time_limit = time_limit
        self._reports: Kept[Report] = Kept(_KEPT_REPORTS)

    @property
    def _store(self) -> Store:
        store = super()._store
        store.graph.time_limit = self.time_limit
        return store

    def kept_report(self, dictionary: str, back: str | None) -> "Report":
        # A dictionary that is loaded later may explain some of the report's links.
        loaded = tuple(each.name for each in self._store.dictionaries())
        make = partial(self.asymmetry_report, dictionary, back)
        return self._reports.get(self._store, (dictionary, back, loaded), make)

    def follow_server(self) -> None:
        """Connect anew if the local server came back on another port. One that was stopped is
        left so."""
        opened = self._opened
        if opened and not self._settings.external:
            status = self.db_status()
            if status["running"] and status["bolt"] != opened.graph.address.uri:
                self.close()
