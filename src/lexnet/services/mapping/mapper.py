"""Mapping two dictionaries: inference, what was decided by hand, and the MAPS_TO edges."""

import logging
from collections import defaultdict
from collections.abc import Iterator, Sequence

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.graph import Transaction
from lexnet.cypher.saved_links import write_links
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.ldb.errors import InputError, LexnetError, NotFoundError
from lexnet.ldb.languages import may_be_english
from lexnet.ldb.progress import Progress
from lexnet.ldb.sense_link import SenseLink
from lexnet.ldb.spelling import clean, closest_spellings, fold
from lexnet.ldb.standard import standard_pos
from lexnet.services.dictionaries.look_up import unknown_word
from lexnet.services.linking.directions import may_be_same_language
from lexnet.services.mapping import notation
from lexnet.services.mapping.corrections import Correction, HandLinks
from lexnet.services.mapping.groups import Group, Pair, grouped
from lexnet.services.mapping.inference import Link, infer, odds_by_text
from lexnet.services.mapping.profiles import read_profiles
from lexnet.services.taxonomy.senses import Senses

_GROUPS_A_READ = 2000
_BY_HAND = Link("hand", 1.0)

_log = logging.getLogger(__name__)


def check_mappable(left: Dictionary, right: Dictionary) -> None:
    if left.name == right.name:
        raise InputError(f"{left.name} is on both sides; name two dictionaries")
    if not may_be_same_language(left.lang, right.lang):
        raise InputError(
            f"{left.name} is in {left.lang} and {right.name} in {right.lang}; mapping needs one "
            "language, while `lexnet link` joins the two directions of a bilingual dictionary"
        )


class Mapper:
    """The senses of some words, or of all, in a left and a right dictionary."""

    def __init__(
        self,
        store: Store,
        left: Dictionary,
        right: Dictionary,
        words: Sequence[str],
        progress: Progress,
    ) -> None:
        check_mappable(left, right)
        self._store = store
        self._left = left
        self._right = right
        self._progress = progress
        self._keys = [fold(clean(word)) for word in words]
        self.groups = grouped(self._sense_ids(left), self._sense_ids(right))
        self._by_key = defaultdict(list)
        for group in self.groups:
            self._by_key[fold(group.word)].append(group)

    def groups_of(self, word: str, pos: str | None) -> list[Group]:
        word = clean(word)
        alike = self._by_key.get(fold(word))
        if not alike:
            raise unknown_word(self._store, word, [self._left, self._right])
        spellings, _ = closest_spellings(word, [group.word for group in alike])
        found = with_pos([group for group in alike if group.word in spellings], pos)
        if not found:
            raise NotFoundError(f"neither dictionary has {word!r} as {pos}; try it without")
        return found

    def links(self, groups: list[Group]) -> dict[Pair, Link]:
        """What is inferred for these groups, overruled by what was decided by hand."""
        shared = [group for group in groups if group.type]
        links: dict[Pair, Link] = {}
        for done in range(0, len(shared), _GROUPS_A_READ):
            self._progress("Mapping senses", done, len(shared))
            links.update(self._inferred(shared[done : done + _GROUPS_A_READ]))
        wanted = {sense for group in shared for sense in group.left}
        for pair, linked in HandLinks(self._store.graph, *self._names).read().items():
            links.pop(pair, None)
            if linked and pair[0] in wanted:
                links[pair] = _BY_HAND
        return links

    def store(self, groups: list[Group], links: dict[Pair, Link]) -> None:
        """Replace the edges of these groups, all or nothing."""
        left, right = self._names
        senses = [sense for group in groups if group.type for sense in group.left]
        edges = [
            SenseLink("MAPS_TO", left, ours, right, theirs, link._asdict())
            for (ours, theirs), link in links.items()
        ]

        def replace(transaction: Transaction) -> None:
            transaction.write(statement("taxonomy/lock"), dict=min(left, right))
            transaction.write(statement("mapping/unmap"), dict=left, other=right, senses=senses)
            write_links(transaction, edges, len(edges), self._progress)

        self._store.graph.transact(replace)

    def correct(self, corrections: list[Correction], only_changes: bool) -> list[Group]:
        """Store all the corrections or, if one is wrong, none. Gives their groups."""
        read = [self._read(correction) for correction in corrections]
        if only_changes:
            links = self.links([group for group, _ in read])
            read = [(g, made) for g, made in read if any((p in links) != made[p] for p in made)]
            _log.info("Rows that change the mapping: %d of %d.", len(read), len(corrections))
        decisions = {pair: linked for _, made in read for pair, linked in made.items()}
        self._store.graph.transact(lambda t: HandLinks(t, *self._names).save(decisions))
        return list({(group.word, group.pos): group for group, _ in read}.values())

    def forget(self, groups: list[Group]) -> None:
        pairs = {pair for group in groups for pair in group.pairs()}
        HandLinks(self._store.graph, *self._names).forget(pairs)

    @property
    def _names(self) -> tuple[str, str]:
        return self._left.name, self._right.name

    def _sense_ids(self, dictionary: Dictionary) -> list[str]:
        senses = Senses(self._store, dictionary)
        name = "mapping/sense_ids" if self._keys else "backup/sense_ids"
        return list(senses.read(name, keys=list(set(self._keys))))

    def _inferred(self, groups: list[Group]) -> Iterator[tuple[Pair, Link]]:
        ours = read_profiles(self._store, self._left, [s for g in groups for s in g.left])
        theirs = read_profiles(self._store, self._right, [s for g in groups for s in g.right])
        english = may_be_english(self._left.lang) and may_be_english(self._right.lang)
        for group in groups:
            left, right = [ours[s] for s in group.left], [theirs[s] for s in group.right]
            yield from infer(group, left, right, odds_by_text(left, right, english)).items()

    def _read(self, correction: Correction) -> tuple[Group, dict[Pair, bool]]:
        try:
            group = _only(self.groups_of(correction.word, correction.pos))
            return group, notation.decided(group, correction.notation)
        except LexnetError as error:
            raise type(error)(error.message, correction.place) from None


def with_pos(groups: list[Group], pos: str | None) -> list[Group]:
    return [group for group in groups if not pos or group.pos in ("", standard_pos(pos))]


def _only(groups: list[Group]) -> Group:
    """The one group that a mapping can be meant for."""
    fitting = [group for group in groups if group.type] or groups[:1]
    fitting = [group for group in fitting if not group.pos] or fitting
    if len(fitting) > 1:
        parts = " or ".join(group.pos for group in fitting)
        raise InputError(f"{groups[0].word} has several parts of speech; give its pos, {parts}")
    return fitting[0]
