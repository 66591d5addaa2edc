"""Bilingual sprouting: a feature goes into another language and back (Byrd et al. 1987, 5.1.1)."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from lexnet.cypher.store import Store
from lexnet.ldb.progress import Progress
from lexnet.services.bilingual.seeds import Seed
from lexnet.services.features.marks import LIKELY, Mark, save_marks
from lexnet.services.linking.choice import is_compatible
from lexnet.services.linking.directions import Direction
from lexnet.services.service import Row
from lexnet.services.taxonomy.senses import Senses
from lexnet.services.thesaurus.meanings import Meaning, read_meanings

SEED, CARRIED, NEW, KNOWN = "seed", "carried", "new", "known"
POLYSEMOUS, PHRASE, NO_ENTRY = "polysemous", "phrase", "no-entry"

_BEARING = (SEED, CARRIED, NEW, KNOWN)


class Arrival(NamedTuple):
    """The feature at a word, and at one of its meanings if it can tell which."""

    word: str
    meaning: Meaning | None
    status: str
    seed: Seed
    path: tuple[str, ...]

    @property
    def sense(self) -> str | None:
        return self.meaning.sense if self.meaning else None


@dataclass(frozen=True)
class Propagation:
    store: Store
    there: Direction
    constrained: bool
    progress: Progress

    @property
    def origin(self) -> str:
        return f"translation ({self.there.dictionary.name}, {self.there.back.name})"

    def rows(self, seeds: list[Seed]) -> list[Row]:
        """`word sense lang step status value path`: seeds, their translations, and theirs."""
        started = list(self._started(seeds))
        abroad = _best_of_each(self._translated(started, self.there))
        known = {seed.sense or seed.word for seed in seeds}
        returned = self._translated(abroad, self.there.reverse)
        home = _best_of_each(self._reflected(arrival, known) for arrival in returned)
        langs = (self.there.dictionary.lang, self.there.back.lang)
        return [
            _row(arrival, step, langs[step % 2])
            for step, arrivals in enumerate((started, abroad, home))
            for arrival in arrivals
        ]

    def save(self, feature: str, rows: list[Row]) -> None:
        """Mark the senses that were reached, in place of an earlier run's. Other marks stay."""
        origin = self.origin
        for dictionary, status in ((self.there.back, CARRIED), (self.there.dictionary, NEW)):
            senses = Senses(self.store, dictionary)
            stored = senses.read("features/read", names=[feature])
            settled = {sense for sense, _, _, by, _ in stored if by != origin}
            marks = {
                row["sense"]: Mark(row["value"], origin, " > ".join(row["path"]))
                for row in rows
                if row["status"] == status and row["sense"] and row["sense"] not in settled
            }
            save_marks(senses, feature, marks, self.progress, replacing_origin=origin)

    def _started(self, seeds: list[Seed]) -> Iterator[Arrival]:
        entries = self._meanings(self.there, (seed.word for seed in seeds))
        for seed in seeds:
            own = [
                m for m in _as_pos(entries, seed.word, seed.pos) if seed.sense in (None, m.sense)
            ]
            yield from (Arrival(seed.word, m, SEED, seed, (m.sense or m.word,)) for m in own)
            if not own:
                yield Arrival(seed.word, None, NO_ENTRY, seed, (seed.word,))

    def _translated(self, arrivals: list[Arrival], direction: Direction) -> Iterator[Arrival]:
        leaving = [(arrival, arrival.meaning) for arrival in arrivals if arrival.meaning]
        entries = self._meanings(direction.reverse, (w for _, m in leaving for w in m.words))
        for arrival, meaning in leaving:
            for word in meaning.words:
                candidates = _as_pos(entries, word, meaning.pos or arrival.seed.pos)
                meant = self._meant(meaning, candidates)
                if arrival.status == SEED and arrival.seed.has_other_pos and not meaning.pos:
                    # Only the translation can show that this is the seed's part of speech.
                    meant = [each for each in meant if each.pos]
                for each in meant:
                    path = (*arrival.path, each.sense or word)
                    yield Arrival(word, each, CARRIED, arrival.seed, path)
                if not meant:
                    status = POLYSEMOUS if candidates else PHRASE if " " in word else NO_ENTRY
                    yield Arrival(word, None, status, arrival.seed, (*arrival.path, word))

    def _meant(self, meaning: Meaning, candidates: list[Meaning]) -> list[Meaning]:
        """A translation's only sense, or under constraint those that it is linked to."""
        if len(candidates) == 1:
            return candidates
        linked = {link.target for link in meaning.links if self.constrained}
        return [candidate for candidate in candidates if candidate.sense in linked]

    def _reflected(self, arrival: Arrival, known: set[str]) -> Arrival:
        """Without constraint, any single word that comes back is a candidate."""
        if arrival.sense in known or arrival.word in known:
            return arrival._replace(status=KNOWN)
        if arrival.status == CARRIED or (not self.constrained and " " not in arrival.word):
            return arrival._replace(status=NEW)
        return arrival

    def _meanings(self, direction: Direction, words: Iterable[str]) -> dict[str, list[Meaning]]:
        return read_meanings(self.store, direction, words, progress=self.progress)


def _as_pos(entries: dict[str, list[Meaning]], word: str, pos: str) -> list[Meaning]:
    return [meaning for meaning in entries.get(word, ()) if is_compatible(pos, meaning.pos)]


def _best_of_each(arrivals: Iterable[Arrival]) -> list[Arrival]:
    """One path to each sense, from the surest seed; and to a word only if none reached a sense."""
    best: dict[tuple[str, str | None], Arrival] = {}
    for arrival in sorted(
        arrivals, key=lambda a: (a.status not in _BEARING, a.seed.value == LIKELY)
    ):
        best.setdefault((arrival.word, arrival.sense), arrival)
    placed = {word for word, sense in best if sense}
    return [arrival for arrival in best.values() if arrival.sense or arrival.word not in placed]


def _row(arrival: Arrival, step: int, lang: str) -> Row:
    return {
        "word": arrival.word,
        "sense": arrival.sense,
        "lang": lang,
        "step": step,
        "status": arrival.status,
        "value": arrival.seed.value if arrival.status in _BEARING else None,
        "path": list(arrival.path),
    }
