"""The lexicon's methods for the taxonomy."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from lexnet.ldb.errors import InputError
from lexnet.services.service import Row, Service, steady

if TYPE_CHECKING:
    from lexnet.services.taxonomy.senses import Senses
    from lexnet.services.thesaurus.sprouting import CrossSprout


class TaxonomyApi(Service):
    @steady
    def sprout(
        self,
        *roots: str,
        dictionary: str | None = None,
        pos: str | None = None,
        by: str = "hyponym",
        back: str | None = None,
        words: bool = False,
        depth: int | None = None,
        least_score: float = 0,
        details: bool = False,
    ) -> list[Row]:
        """Grow a tree from words or senses: `word sense parent depth`, the roots at depth 0.

        `parent` is a sense id, or in a sprout by word a word. Rows on a cycle have its number as
        `cycle`. `details` adds `definition`, and by sense the link's `method` and `score`.
        By translation, `back` names the other direction and rows have `lang`. A synonym or
        translation whose sense is unknown is a leaf with no `sense`.
        """
        from lexnet.services.taxonomy.sprouting import Sprout

        if back and by != "translation":
            raise InputError("--back names the way back for --by translation; leave it out")
        if by in ("synonym", "translation"):
            sprout = self._cross_sprout(roots, by, dictionary, back, pos, words, least_score)
            return sprout.report(depth, details)
        senses = self._senses_in(dictionary, pos)
        return Sprout(senses, roots, by, words, least_score).report(depth, details)

    @steady
    def unfold(
        self,
        node: str | None = None,
        *,
        roots: Sequence[str],
        dictionary: str | None = None,
        pos: str | None = None,
        by: str = "hyponym",
        words: bool = False,
        least_score: float = 0,
    ) -> list[Row]:
        """One level of the sprout from `roots`: what grows from `node`, or the roots themselves.

        The rows are a detailed sprout's, pruned ones included, with `node` (to unfold or prune it
        by), `branches` (how many grow from it) and `decision` (as given to `prune`).
        """
        from lexnet.services.taxonomy.sprouting import Sprout

        if by == "translation":
            raise InputError("translations are not reviewed level by level; use --prune")
        if by == "synonym":
            sprout = self._cross_sprout(
                listed(roots), by, dictionary, None, pos, words, least_score
            )
            return sprout.unfold(node)
        senses = self._senses_in(dictionary, pos)
        return Sprout(senses, listed(roots), by, words, least_score).unfold(node)

    def prune(
        self,
        *nodes: str,
        roots: Sequence[str],
        dictionary: str | None = None,
        pos: str | None = None,
        decision: str | None = "prune",
    ) -> list[Row]:
        """Cut words or senses out of every later sprout from these roots. Gives `sense decision`.

        The decision "keep" approves them instead, "keep branch" also all that grows from them, and
        None forgets what was decided.
        """
        from lexnet.services.taxonomy.sprouting import decide

        return decide(self._senses_in(dictionary, pos), nodes, listed(roots), decision)

    def filter(
        self,
        seed: str | Path | Iterable[str],
        *,
        dictionary: str | None = None,
        pos: str | None = None,
        by: str = "hypernym",
        name: str | None = None,
        review: Callable[[Row], bool | None] | None = None,
        details: bool = False,
    ) -> list[Row]:
        """Grow a list of words, or a file of them, to convergence: `word pass reason`.

        `review` accepts or rejects each candidate. A filter with a `name` remembers that, and what
        `filter_reject` was told. `details` adds `definitions`, by sense id.
        """
        from lexnet.loaders.word_lists import read_word_list
        from lexnet.services.taxonomy.filtering import Filter

        seeds = read_word_list(Path(seed)) if isinstance(seed, str | Path) else seed
        senses = self._senses_in(dictionary, pos, of_taxonomy=by == "hypernym")
        rows = Filter(senses, by, name, review).grow(seeds, self._progress)
        if not details:
            return rows
        definitions = senses.of_words(row["word"] for row in rows)
        return [row | {"definitions": definitions.get(row["word"], {})} for row in rows]

    def filter_reject(
        self,
        *words: str,
        name: str,
        dictionary: str | None = None,
        pos: str | None = None,
        undo: bool = False,
    ) -> list[Row]:
        """Keep words out of the named filter's later runs. Gives all its rejected ones: `word`."""
        from lexnet.services.taxonomy.filtering import reject

        return reject(self._senses_in(dictionary, pos), name, words, undo)

    def _cross_sprout(
        self,
        roots: Sequence[str],
        by: str,
        dictionary: str | None,
        back: str | None,
        pos: str | None,
        words: bool,
        least_score: float,
    ) -> CrossSprout:
        from lexnet.services.thesaurus.routes import route_by
        from lexnet.services.thesaurus.sprouting import CrossSprout

        store, progress = self._store, self._progress
        route = route_by(
            by, store, progress, dictionary, back, pos=pos, words=words, least_score=least_score
        )
        return CrossSprout(route, roots)

    def _senses_in(
        self, dictionary: str | None, pos: str | None, of_taxonomy: bool = True
    ) -> Senses:
        from lexnet.services.taxonomy.senses import Senses, has_hypernyms

        fits = has_hypernyms if of_taxonomy else lambda _: True
        return Senses(self._store, self._store.dictionary(dictionary, fits), pos)


def listed(names: Sequence[str]) -> Sequence[str]:
    """One name given where a list is expected is not a list of its letters."""
    return [names] if isinstance(names, str) else names
