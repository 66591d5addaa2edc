"""XML ids for entries and senses, so that references can point at them."""

from collections.abc import Callable, Iterable
from itertools import count

from lexnet.ldb.tree import SenseId, Tree, senses, text_of
from lexnet.loaders.export.edition import take
from lexnet.loaders.export.markup import is_xml_name

_GENERATED = "lexnet-"
"""Starts the ids that only serve references. Readers do not keep them."""


class Identifiers:
    """A node keeps the `id` that its source gave it where that is a valid and unused name."""

    def __init__(
        self, entries: Iterable[Tree], is_valid: Callable[[str], bool] = is_xml_name
    ) -> None:
        self._is_valid = is_valid
        self._numbers = count(1)
        self._used: set[str] = set()
        self._senses = {
            str(sense_id): self.new(sense) for entry in entries for sense_id, sense in senses(entry)
        }

    def new(self, node: Tree) -> str:
        chosen = self._claim(text_of(node, "id"))
        return take(node, "id") if chosen == text_of(node, "id") else chosen

    def synset(self, stated: str) -> str:
        """An id may not start with a digit, as WordNet's offsets do."""
        return self._claim(f"synset-{stated}" if stated[:1].isdigit() else stated)

    def of_sense(self, sense_id: str) -> str:
        return self._senses[sense_id]

    def of_senses(self, entry: Tree) -> dict[int, str]:
        """The ids of an entry's senses, by the identity of their nodes."""
        found = {}
        for sense_id, sense in senses(entry):
            found[id(sense)] = self._senses[str(sense_id)]
            if found[id(sense)] == text_of(sense, "id"):
                take(sense, "id")
        return found

    def target_of(self, pointer: Tree) -> str | None:
        """The id of the sense that a pointer states, if this dictionary has it under that word."""
        senseno = text_of(pointer, "senseno")
        stated = SenseId.parse(senseno)
        if stated and senseno in self._senses and stated.hdw == text_of(pointer, "spel"):
            return self._senses[take(pointer, "senseno")]
        return None

    def _claim(self, wanted: str) -> str:
        if wanted in self._used or wanted.startswith(_GENERATED) or not self._is_valid(wanted):
            return f"{_GENERATED}{next(self._numbers)}"
        self._used.add(wanted)
        return wanted
