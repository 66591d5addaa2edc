"""The lexicon's methods that go through a bilingual dictionary and back."""

from __future__ import annotations

import logging
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from lexnet.ldb.errors import InputError
from lexnet.services.service import Row, Service, steady

if TYPE_CHECKING:
    from lexnet.services.bilingual.round_trip import RoundTrip

_log = logging.getLogger(__name__)


class BilingualApi(Service):
    def propagate(
        self,
        feature: str,
        *,
        back: str,
        dictionary: str | None = None,
        source: str | None = None,
        seed: str | Path | Iterable[str] | None = None,
        pos: str | None = None,
        constrained: bool = False,
        save: bool = False,
    ) -> list[Row]:
        """Take a feature into another language and back: `word sense lang step status value path`.

        It starts from the words that have it in all their senses, or if `constrained` from single
        senses: those of `dictionary`, of another `source`, or of a `seed` list or file of words.
        """
        from lexnet.services.bilingual.propagation import Propagation
        from lexnet.services.bilingual.seeds import check_travels, listed_seeds, marked_seeds
        from lexnet.services.features.marks import feature_name
        from lexnet.services.taxonomy.senses import Senses
        from lexnet.services.thesaurus.meanings import is_linked
        from lexnet.services.thesaurus.routes import link_command, there_and_back

        feature = feature_name(feature)
        check_travels(feature)
        there, _ = there_and_back(self._store, dictionary, back)
        propagation = Propagation(self._store, there, constrained, self._progress)
        senses = Senses(self._store, there.dictionary, pos)
        if seed is None:
            marked = Senses(self._store, self._store.dictionary(source), pos) if source else senses
            seeds = marked_seeds(senses, marked, feature, constrained, propagation.origin)
        elif source is None:
            seeds = listed_seeds(senses, seed)
        else:
            raise InputError("the seeds come from --seed or from --from; leave one out")
        if constrained and not is_linked(self._store, there):
            _log.info("After %s, it also reaches polysemous words.", link_command(there))
        rows = self._store.steadily(lambda: propagation.rows(seeds))
        if save:
            propagation.save(feature, rows)
        return rows

    @steady
    def transfer(
        self,
        *words: str,
        through: str,
        back: str,
        dictionary: str | None = None,
        pos: str | None = None,
        depth: int = 1,
        least: int = 2,
    ) -> list[Row]:
        """Translate some words' synonyms: `word kept cluster score sources returns senses`.

        A translation is kept if it translates back into the set, and is tied to `least` of its
        words in either direction. `depth` widens each set to the synonyms of its synonyms.
        """
        from lexnet.services.bilingual.transfer import thesaurus_route, transferred_rows

        if not words:
            raise InputError("name a word or a sense, or give --name for a whole new thesaurus")
        if depth < 1:
            raise InputError(f"the depth is {depth}; give 1 or more")
        trip = self._round_trip(through, back, least)
        route = thesaurus_route(trip, dictionary, pos, by_sense=depth > 1)
        return transferred_rows(route, trip, words, depth)

    def transfer_all(
        self,
        name: str,
        *,
        through: str,
        back: str,
        dictionary: str | None = None,
        pos: str | None = None,
        least: int = 2,
        replace: bool = False,
    ) -> Row:
        """Transfer all synonym sets as a thesaurus: `name lang target_lang entries senses`."""
        from lexnet.services.bilingual.generating import Derived
        from lexnet.services.bilingual.transfer import (
            all_synonym_sets,
            thesaurus_entries,
            thesaurus_route,
        )

        trip = self._round_trip(through, back, least)
        route = thesaurus_route(trip, dictionary, pos, by_sense=False)
        new = Derived(name, trip.there.back.lang, None, trip.sources(route), replace)
        new.check(self._store)
        candidates = self._store.steadily(lambda: trip.candidates(all_synonym_sets(route)))
        return new.store(self._store, thesaurus_entries(candidates), self._progress)

    @steady
    def pivot(
        self,
        *words: str,
        through: str,
        back: str,
        dictionary: str | None = None,
        pos: str | None = None,
        least: int = 2,
    ) -> list[Row]:
        """Propose translations through a third language, for some words or all, by the test of
        `transfer`: `word sense pos target kept score sources returns`.
        """
        from lexnet.services.bilingual.pivoting import pivot_route, proposals

        trip = self._round_trip(through, back, least)
        return proposals(pivot_route(trip, dictionary, pos), trip, words)

    def pivot_all(
        self,
        name: str,
        *,
        through: str,
        back: str,
        dictionary: str | None = None,
        pos: str | None = None,
        least: int = 2,
        replace: bool = False,
    ) -> Row:
        """Store all kept proposals as a new dictionary: `name lang target_lang entries senses`."""
        from lexnet.services.bilingual.generating import Derived
        from lexnet.services.bilingual.pivoting import bilingual_entries, pivot_route, proposals

        trip = self._round_trip(through, back, least)
        route = pivot_route(trip, dictionary, pos)
        sources = trip.sources(route)
        new = Derived(name, sources[0].lang, trip.there.back.lang, sources, replace)
        new.check(self._store)
        rows = self._store.steadily(lambda: proposals(route, trip, ()))
        return new.store(self._store, bilingual_entries(rows), self._progress)

    def _round_trip(self, through: str, back: str, least: int) -> RoundTrip:
        from lexnet.services.bilingual.round_trip import RoundTrip
        from lexnet.services.thesaurus.routes import there_and_back

        there, _ = there_and_back(self._store, through, back)
        return RoundTrip(self._store, there, least, self._progress)
