"""The state of a sitting: the lexicon as it is, as it was stored, and the steps in between."""

import logging
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.store import Store
from lexnet.ldb.errors import InputError
from lexnet.ldb.languages import language_tag
from lexnet.ldb.progress import Progress
from lexnet.services.builder.network import Network
from lexnet.services.builder.reading import read_network
from lexnet.services.builder.saving import save
from lexnet.services.builder.stored import Stored
from lexnet.services.dictionaries.reading import check_dictionary_name

_log = logging.getLogger(__name__)
_STEPS_TO_UNDO = 100


class Desk:
    def __init__(self, store: Store, name: str, lang: str | None, progress: Progress) -> None:
        check_dictionary_name(name)
        self.store, self.progress = store, progress
        self._earlier: deque[tuple[str, Network]] = deque(maxlen=_STEPS_TO_UNDO)
        self._open(name, language_tag(lang or "en"))
        if lang and language_tag(lang) != self.network.lang:
            raise InputError(f"{self.name} is in {self.network.lang}; leave out --lang")

    @property
    def name(self) -> str:
        return self._begun.dictionary.name

    @property
    def changed(self) -> bool:
        return self._is_mended or self.network.differs_from(self._as_begun)

    @contextmanager
    def step(self, line: str) -> Iterator[None]:
        """One command's changes: all or none, and undone together."""
        with self.network.all_or_nothing() as before:
            yield
        if self.network.differs_from(before):
            self._earlier.append((line, before))

    def undo(self) -> str:
        """Gives the command that was undone."""
        if not self._earlier:
            raise InputError("there is nothing to undo since the last save")
        line, self.network = self._earlier.pop()
        return line

    def save(self, new_name: str = "") -> None:
        """With a new name, the sitting goes on under that."""
        new_name = new_name or (self.name if self.is_new else "")
        check_dictionary_name(new_name or self.name)
        save(self.store, self.network, self._begun, new_name, self.progress)
        self._open(new_name or self.name, self.network.lang)

    def discard(self) -> None:
        self._open(self.name, self.network.lang)

    def _open(self, name: str, lang: str) -> None:
        self.progress(f"Reading {name}", 0, None)
        stored = self.store.steadily(lambda: Stored.read(self.store.graph, name))
        begun = stored or Stored(Dictionary(name, lang))
        self.network, mended = read_network(begun)
        self._begun, self._as_begun, self._is_mended = begun, self.network.copy(), bool(mended)
        self.is_new = stored is None
        self._earlier.clear()
        if mended:
            _log.warning("Restored inverse arcs that an edit elsewhere had left out: %d.", mended)
