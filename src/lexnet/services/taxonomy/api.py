"""The lexicon's methods for the taxonomy."""

from lexnet.services.service import Row, Service, steady


class TaxonomyApi(Service):
    @steady
    def sprout(
        self,
        *roots: str,
        dictionary: str | None = None,
        pos: str | None = None,
        by: str = "hyponym",
        words: bool = False,
        depth: int | None = None,
    ) -> list[Row]:
        """Grow a tree from some words: `word sense parent depth`, the roots at depth 0."""
        from lexnet.services.taxonomy.word_sprout import sprout_words

        return sprout_words(self._store, self._store.dictionary(dictionary), roots, pos, by, depth)
