"""Storing entries that were derived from other dictionaries."""

from collections.abc import Iterable
from typing import NamedTuple

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.store import Store
from lexnet.cypher.writing import refuse_existing
from lexnet.ldb.errors import InputError
from lexnet.ldb.progress import Progress
from lexnet.ldb.tree import Tree
from lexnet.loaders.source import Record, Source
from lexnet.services.dictionaries.loading import load_source
from lexnet.services.dictionaries.reading import check_dictionary_name
from lexnet.services.service import Row


class Derived(NamedTuple):
    """A dictionary to be made."""

    name: str
    lang: str
    target_lang: str | None
    sources: list[Dictionary]
    replacing: bool

    def check(self, store: Store) -> None:
        """Refuse a bad name before the work is done."""
        check_dictionary_name(self.name)
        if self.name.casefold() in (source.name.casefold() for source in self.sources):
            raise InputError(f"{self.name} is one of the sources; give the result another name")
        if not self.replacing:
            refuse_existing(store, self.name)

    def store(self, store: Store, entries: Iterable[Tree], progress: Progress) -> Row:
        records = list(map(Record, entries))
        if not records:
            raise InputError(
                f"too few translations lead back to make {self.name}; try a lower --least, or "
                "larger dictionaries"
            )
        about = {"derived_from": ", ".join(source.name for source in self.sources)}
        source = Source(iter(records), self.lang, self.target_lang, about)
        loaded = load_source(store, self.name, source, self.replacing, progress)
        return {key: loaded[key] for key in ("name", "lang", "target_lang", "entries", "senses")}
