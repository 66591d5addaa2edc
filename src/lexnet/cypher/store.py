"""The dictionaries in one Neo4j database, as readers see them."""

import time
from collections.abc import Callable
from difflib import get_close_matches
from typing import TypeVar

from lexnet.cypher.address import Address
from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.graph import Graph
from lexnet.cypher.lease import is_held, recover
from lexnet.cypher.schema import prepare, read_state
from lexnet.cypher.statements import statement
from lexnet.ldb.errors import InputError, LexnetError, NotFoundError
from lexnet.ldb.progress import Progress, silent
from lexnet.ldb.spelling import closest_spellings, fold

T = TypeVar("T")

_POLL_SECONDS = 0.05


class Store:
    """Opening it checks the format, and clears what an interrupted load left behind."""

    def __init__(self, address: Address, progress: Progress = silent) -> None:
        self.graph = Graph(address)
        try:
            recover(self.graph, prepare(self.graph), progress)
        except BaseException:
            self.graph.close()
            raise

    def close(self) -> None:
        self.graph.close()

    def dictionaries(self) -> list[Dictionary]:
        rows = self.graph.read(statement("store/dictionaries"))
        return [Dictionary.from_properties(row["dictionary"]) for row in rows]

    def find(self, name: str) -> Dictionary | None:
        """The dictionary of that name, in any case."""
        return _named(name, self.dictionaries())

    def dictionary(
        self, name: str | None, fits: Callable[[Dictionary], object] = lambda _: True
    ) -> Dictionary:
        """The dictionary of that name; with no name, the only one that fits."""
        loaded = self.dictionaries()
        if name is not None:
            return _named(name, loaded) or _refuse_name(name, loaded)
        fitting = [dictionary for dictionary in loaded if fits(dictionary)]
        if len(fitting) > 1:
            raise InputError(f"several dictionaries fit ({_names(fitting)}); name one with --in")
        if not fitting:
            raise NotFoundError(f"no dictionary for this is loaded; {_HOW_TO_LOAD}")
        return fitting[0]

    def spellings(self, dictionary: Dictionary, word: str) -> tuple[list[str], str]:
        """The headwords that match a word best, and what had to be ignored to match."""
        rows = self.graph.read(statement("entries/spellings"), dict=dictionary.name, key=fold(word))
        return closest_spellings(word, [row["hdw"] for row in rows])

    def steadily(self, read: Callable[[], T]) -> T:
        """Read again if a dictionary was replaced or dropped meanwhile.

        Neo4j isolates statements, not readers: without this, one could see half of each edition.
        """
        while True:
            swaps = self.settled_swaps()
            try:
                result = read()
            except LexnetError:
                if self.settled_swaps() == swaps:
                    raise
            else:
                if self.settled_swaps() == swaps:
                    return result

    def settled_swaps(self) -> int:
        """How often a dictionary was replaced or dropped, once no swap is under way.

        If the writer died in the middle of one, it is undone here.
        """
        while (state := read_state(self.graph)).get("swapping"):
            if is_held(state):
                time.sleep(_POLL_SECONDS)
            else:
                recover(self.graph, state, silent)
        return int(state.get("swaps", 0))


_HOW_TO_LOAD = "load one with `lexnet get` or `lexnet load`"


def _named(name: str, loaded: list[Dictionary]) -> Dictionary | None:
    return next((d for d in loaded if d.name.casefold() == name.casefold()), None)


def _names(dictionaries: list[Dictionary]) -> str:
    return ", ".join(dictionary.name for dictionary in dictionaries)


def _refuse_name(name: str, loaded: list[Dictionary]) -> Dictionary:
    if close := get_close_matches(name, [dictionary.name for dictionary in loaded], n=1):
        remedy = f"did you mean {close[0]!r}?"
    else:
        remedy = f"the loaded ones are {_names(loaded)}" if loaded else _HOW_TO_LOAD
    raise NotFoundError(f"there is no dictionary {name!r}; {remedy}")
