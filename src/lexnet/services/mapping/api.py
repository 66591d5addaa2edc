"""The lexicon's methods for mapping senses between two dictionaries of one language."""

from __future__ import annotations

import logging
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from lexnet.ldb.errors import InputError
from lexnet.services.service import Row, Service
from lexnet.services.taxonomy.api import listed

if TYPE_CHECKING:
    from lexnet.services.mapping.groups import Group
    from lexnet.services.mapping.mapper import Mapper

_log = logging.getLogger(__name__)


class MappingApi(Service):
    def map(
        self,
        left: str,
        right: str,
        *,
        words: Sequence[str] = (),
        pos: str | None = None,
        notation: bool = False,
    ) -> list[Row]:
        """Map the senses of all words, or of some, and store the links as MAPS_TO.

        Gives `word left right relation score method pos type`, with None beside a sense that has
        no partner. With `notation`, a row a word that both have: `word pos mapping type`.
        """
        from lexnet.services.mapping.mapper import with_pos

        mapper = self._mapper(left, right, listed(words))
        named = {(g.word, g.pos): g for word in listed(words) for g in mapper.groups_of(word, pos)}
        groups = list(named.values()) or with_pos(mapper.groups, pos)
        if not any(group.type for group in groups):
            _log.warning("No word has senses in both %s and %s.", left, right)
        return _mapped(mapper, groups, notation)

    def map_correct(
        self, left: str, right: str, word: str, mapping: str | None, *, pos: str | None = None
    ) -> list[Row]:
        """Map a word by hand, as in "1,2:1;3:2"; None forgets that. Gives its rows of `map`.

        Each sense that is named has just the partners given, and the others stay inferred.
        """
        from lexnet.services.mapping.corrections import Correction

        mapper = self._mapper(left, right, [word])
        if mapping is not None:
            groups = mapper.correct([Correction(word, pos, mapping)], only_changes=False)
        else:
            groups = mapper.groups_of(word, pos)
            mapper.forget(groups)
        return _mapped(mapper, groups)

    def map_corrections(self, left: str, right: str, file: str | Path) -> list[Row]:
        """Read a table of `word pos mapping`, and keep the rows that change something as made by
        hand. Gives their rows of `map`.
        """
        from lexnet.services.mapping.corrections import read_corrections

        corrections = read_corrections(Path(file))
        mapper = self._mapper(left, right, [correction.word for correction in corrections])
        return _mapped(mapper, mapper.correct(corrections, only_changes=True))

    def carry(
        self, source: str, target: str, *, features: Sequence[str] = (), least_score: float = 0
    ) -> list[Row]:
        """Copy addenda, or only some features, to mapped senses: `kind subject from to status`.

        The status is "carried", "kept" where the target has a decision of its own, or "conflict"
        where its partners disagree.
        """
        from lexnet.services.mapping.carrying import carry
        from lexnet.services.mapping.mapper import check_mappable

        if not 0 <= least_score <= 1:
            raise InputError(f"the least score is {least_score}; give one between 0 and 1")
        one, other = self._store.dictionary(source), self._store.dictionary(target)
        check_mappable(one, other)
        self._progress("Carrying addenda", 0, None)
        return self._store.graph.transact(
            lambda runner: carry(runner, one.name, other.name, listed(features), least_score)
        )

    def _mapper(self, left: str, right: str, words: Sequence[str]) -> Mapper:
        from lexnet.services.mapping.mapper import Mapper

        one, other = self._store.dictionary(left), self._store.dictionary(right)
        return Mapper(self._store, one, other, words, self._progress)


def _mapped(mapper: Mapper, groups: list[Group], notation: bool = False) -> list[Row]:
    from lexnet.services.mapping.rows import link_rows, notation_row

    links = mapper.links(groups)
    mapper.store(groups, links)
    if notation:
        return [notation_row(group, links) for group in groups if group.type]
    return [row for group in groups for row in link_rows(group, links)]
