"""The lexicon's methods for bilingual dictionaries."""

from lexnet.services.service import Row, Service, steady


class AsymmetriesApi(Service):
    @steady
    def asymmetries(self, dictionary: str, back: str) -> list[Row]:
        """One-way translations: `dictionary headword sense target status cause`."""
        from lexnet.services.asymmetries.one_way import one_way_links

        there, other = self._store.dictionary(dictionary), self._store.dictionary(back)
        return one_way_links(self._store, there, other) + one_way_links(self._store, other, there)
