"""Mappings made by hand. Each is an addendum on two senses, which says if they are linked."""

import re
from collections.abc import Collection, Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from lexnet.cypher.addenda import delete_addenda, read_addenda, save_addenda
from lexnet.cypher.graph import Runner
from lexnet.ldb.addendum import Addendum, Anchor
from lexnet.ldb.errors import InputError, Place
from lexnet.ldb.spelling import clean
from lexnet.loaders.tables import read_records
from lexnet.services.mapping.groups import Pair
from lexnet.services.taxonomy.senses import word_of

KIND = "mapping"

# A spreadsheet takes 1:2 for a time of day, and saves 01:02:00.
_AS_A_TIME = re.compile(r"^(\d\d?:\d\d):00(?: AM)?$")


class Correction(NamedTuple):
    word: str
    pos: str | None
    notation: str
    place: Place | None = None


def read_corrections(path: Path) -> list[Correction]:
    """The rows of a table with the columns `word`, `mapping` and perhaps `pos`."""
    corrections = [
        Correction(clean(cells["word"]), clean(cells.get("pos", "")) or None, notation, place)
        for cells, place in read_records(path, ["word", "mapping"])
        if (notation := _AS_A_TIME.sub(r"\1", clean(cells["mapping"])))
    ]
    if not corrections:
        raise InputError("no row has a mapping; write one such as 1,2:1;3:2", Place(str(path)))
    return corrections


class HandLinks:
    """What was decided between two dictionaries, whichever of them was on the left then."""

    def __init__(self, runner: Runner, left: str, right: str) -> None:
        self._runner = runner
        self._left = left
        self._right = right

    def read(self) -> dict[Pair, bool]:
        return {pair: addendum.values["linked"] for pair, addendum in self._stored()}

    def save(self, decisions: Mapping[Pair, bool]) -> None:
        self.forget(decisions)
        save_addenda(self._runner, (self._addendum(*item) for item in decisions.items()))

    def forget(self, pairs: Collection[Pair]) -> None:
        delete_addenda(self._runner, [found for pair, found in self._stored() if pair in pairs])

    def _stored(self) -> Iterator[tuple[Pair, Addendum]]:
        for addendum in read_addenda(self._runner, self._left, KIND):
            senses = {anchor.dictionary: anchor.sense for anchor in addendum.anchors}
            if self._right in senses and not addendum.lost:
                yield (senses[self._left], senses[self._right]), addendum

    def _addendum(self, pair: Pair, linked: bool) -> Addendum:
        anchors = Anchor(self._left, pair[0]), Anchor(self._right, pair[1])
        return Addendum(KIND, self._left, word_of(pair[0]), anchors, {"linked": linked})
