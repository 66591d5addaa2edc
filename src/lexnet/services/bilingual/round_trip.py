"""Translating a set of words, and testing each translation by its way back (Byrd et al., 5.1.2)."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.ldb.errors import InputError
from lexnet.ldb.progress import Progress
from lexnet.ldb.spelling import alphabetical
from lexnet.services.linking.directions import Direction
from lexnet.services.thesaurus.growth import Route

_SETS_A_READ = 5000


class WordSet(NamedTuple):
    """Words of one meaning."""

    pos: str
    words: frozenset[str]


class Candidate(NamedTuple):
    word: str
    sources: list[str]
    """The words of the set that it translates."""
    returns: list[str]
    """The words of the set that it translates back to."""
    score: float
    """Dice's coefficient of the set and all that the word translates back to."""
    kept: bool


@dataclass(frozen=True)
class RoundTrip:
    """A translation is kept if it leads back into its set, and is tied to `least` words of it."""

    store: Store
    there: Direction
    least: int
    progress: Progress

    def __post_init__(self) -> None:
        if self.least < 1:
            raise InputError(f"the least number of words is {self.least}; give 1 or more")

    def candidates(self, sets: list[WordSet]) -> dict[WordSet, list[Candidate]]:
        """The translations of each set, the best first."""
        distinct = list(dict.fromkeys(sets))
        found = defaultdict(list)
        for done in range(0, len(distinct), _SETS_A_READ):
            self.progress("Translating there and back", done, len(distinct))
            for own, candidate in self._read(distinct[done : done + _SETS_A_READ]):
                found[own].append(candidate)
        return {own: sorted(found[own], key=_rank) for own in distinct}

    def sources(self, route: Route) -> list[Dictionary]:
        """The dictionary that the sets come from, and the two that they go through."""
        return [route.directions[0].dictionary, self.there.dictionary, self.there.back]

    def _read(self, sets: list[WordSet]) -> Iterator[tuple[WordSet, Candidate]]:
        (row,) = self.store.graph.read(
            statement("bilingual/round_trip"),
            dict=self.there.dictionary.name,
            back=self.there.back.name,
            langs=self.there.langs,
            back_langs=self.there.reverse.langs,
            sets=[[own.pos, list(own.words)] for own in sets],
        )
        for number, word, sources, back in row["found"]:
            yield sets[number], self._judged(sets[number], word, sources, back)

    def _judged(self, own: WordSet, word: str, sources: list[str], back: list[str]) -> Candidate:
        returns = own.words.intersection(back)
        score = round(2 * len(returns) / (len(own.words) + len(back)), 3)
        kept = bool(returns) and len(returns.union(sources)) >= self.least
        return Candidate(word, sorted(sources), sorted(returns), score, kept)


def _rank(candidate: Candidate) -> tuple[bool, float, tuple[str, str]]:
    return not candidate.kept, -candidate.score, alphabetical(candidate.word)
