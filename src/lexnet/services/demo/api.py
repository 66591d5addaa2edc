"""The lexicon's method for the demo."""

import logging
from pathlib import Path

from lexnet.ldb.errors import NotFoundError
from lexnet.services.catalogue.api import CatalogueApi

_SAMPLES = Path(__file__).with_name("samples")
_REAL = {"english": "gcide", "there": "eng-ita", "back": "ita-eng"}
_SAMPLE = {
    "english": ("sample-en.tei", "en", None),
    "there": ("sample-eng-ita.tei", "en", "it"),
    "back": ("sample-ita-eng.tei", "it", "en"),
}

_log = logging.getLogger(__name__)


class DemoApi(CatalogueApi):
    def demo(self, *, sample: bool = False) -> dict[str, str]:
        """Load the demo's dictionaries, and give their names by role: `english there back`.

        They are GCIDE and FreeDict's English-Italian pair; with `sample`, or where those cannot be
        had, small ones that come with lexnet.
        """
        if not sample:
            try:
                self.get(_REAL.values())
            except NotFoundError as error:
                _log.warning("%s\nUsing the small sample dictionaries instead.", error)
            else:
                return dict(_REAL)
        return {role: self._load_sample(*described) for role, described in _SAMPLE.items()}

    def _load_sample(self, file: str, lang: str, to: str | None) -> str:
        name = Path(file).stem
        if not self._store.find(name):
            self.load(_SAMPLES / file, name, lang=lang, to=to)
        return name
