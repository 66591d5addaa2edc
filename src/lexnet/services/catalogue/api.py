"""The lexicon's methods for the catalogue of free dictionaries."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from lexnet.services.dictionaries.api import DictionariesApi
from lexnet.services.service import Row

if TYPE_CHECKING:
    from lexnet.services.catalogue.fetching import Fetched


class CatalogueApi(DictionariesApi):
    def catalogue(self) -> list[Row]:
        """What `get` knows: `name title lang target_lang licence`. It needs no database."""
        from lexnet.ldb.languages import language_tag
        from lexnet.services.catalogue.listings import listings

        return [
            {
                "name": listing.name,
                "title": listing.title,
                "lang": language_tag(listing.lang),
                "target_lang": listing.target_lang and language_tag(listing.target_lang),
                "licence": listing.licence,
            }
            for listing in listings().values()
        ]

    def get(self, names: str | Iterable[str], *, replace: bool = False) -> list[Row]:
        """Fetch and load dictionaries of the catalogue: for each, what `load` gives, with
        `licence` and `origin`. One that is loaded already is left alone, with no origin, unless
        `replace` is set."""
        from lexnet.services.catalogue.fetching import fetch
        from lexnet.services.catalogue.listings import find_listing

        listed = map(find_listing, [names] if isinstance(names, str) else names)
        licences = {listing.name: listing.licence for listing in listed}
        # All are fetched before any is loaded, so that a failed download changes nothing.
        fetched = {
            name: fetch(name, self._progress)
            for name in licences
            if replace or not self._store.find(name)
        }
        return [
            self._load_fetched(name, fetched[name], replace) | {"licence": licence}
            if name in fetched
            else self._left_alone(name) | {"licence": licence}
            for name, licence in licences.items()
        ]

    def _load_fetched(self, name: str, file: "Fetched", replace: bool) -> Row:
        loaded = self.load(
            file.path, name, format=file.format, lang=file.lang, to=file.to, replace=replace
        )
        return loaded | {"origin": file.origin}

    def _left_alone(self, name: str) -> Row:
        stored = self._store.dictionary(name)
        keys = ("name", "lang", "target_lang", "entries", "senses")
        described = {key: getattr(stored, key) for key in keys}
        return described | {"problems": [], "lost_addenda": 0, "origin": None}
