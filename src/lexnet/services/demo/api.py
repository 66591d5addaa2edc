"""The lexicon's method for the demo."""

import logging
from pathlib import Path

from lexnet.ldb.errors import NotFoundError
from lexnet.services.catalogue.api import CatalogueApi
from lexnet.services.linking.api import LinkingApi

_SAMPLE_FOLDER = Path(__file__).with_name("samples")
_REAL = {"english": "gcide", "there": "eng-ita", "back": "ita-eng"}
_SAMPLES = {
    "english": ("sample-en.tei", "en", None),
    "there": ("sample-eng-ita.tei", "en", "it"),
    "back": ("sample-ita-eng.tei", "it", "en"),
    # The real Ding takes too long to load for a first look.
    "frames": ("sample-ding.txt", "en", "de"),
}

_log = logging.getLogger(__name__)


class DemoApi(CatalogueApi, LinkingApi):
    def demo(self, *, sample: bool = False) -> dict[str, str]:
        """Load the demo's dictionaries, and give their names by role: `english there back frames`.

        The first three are GCIDE and FreeDict's English-Italian pair; with `sample`, or where
        those cannot be had, they too are small ones that come with lexnet.
        """
        from lexnet.services.taxonomy.senses import Senses
        from lexnet.services.taxonomy.sprouting import is_linked

        names = {} if sample else self._get_real()
        for role, (file, lang, to) in _SAMPLES.items():
            name = names.setdefault(role, Path(file).stem)
            if not self._store.find(name):
                self.load(_SAMPLE_FOLDER / file, name, lang=lang, to=to)
        if not is_linked(Senses(self._store, self._store.dictionary(names["english"]))):
            self.link(names["english"])
        return names

    def _get_real(self) -> dict[str, str]:
        try:
            self.get(_REAL.values())
        except NotFoundError as error:
            _log.warning("%s\nUsing the small sample dictionaries instead.", error)
            return {}
        return dict(_REAL)
