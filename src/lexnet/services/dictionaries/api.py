"""The lexicon's methods for whole dictionaries and their entries."""

from __future__ import annotations

import builtins
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from lexnet.ldb.tree import Tree
from lexnet.services.service import Row, Service, steady


class DictionariesApi(Service):
    def load(
        self,
        file: str | Path,
        name: str,
        *,
        format: str | None = None,
        grammar: str | Path | None = None,
        lang: str | None = None,
        to: str | None = None,
        columns: Mapping[str, str] | None = None,
        encoding: str | None = None,
        strict: bool = False,
        replace: bool = False,
    ) -> Row:
        """Load a dictionary file, all or nothing. Gives `name entries senses problems`."""
        from lexnet.cypher.writing import refuse_existing
        from lexnet.services.dictionaries.loading import load_staged
        from lexnet.services.dictionaries.reading import check_dictionary_name, read_file

        check_dictionary_name(name)
        reading = read_file(file, format, grammar, lang, to, columns, encoding, self._progress)
        with reading as opened:
            if not replace:
                refuse_existing(self._store, name)
            with opened.staged(strict) as staged:
                return load_staged(
                    self._store, name, opened.source, staged, replace, self._progress
                )

    def parse(
        self,
        file: str | Path,
        *,
        format: str | None = None,
        grammar: str | Path | None = None,
        lang: str | None = None,
        to: str | None = None,
        columns: Mapping[str, str] | None = None,
        encoding: str | None = None,
        strict: bool = False,
        problems: builtins.list[Row] | None = None,
    ) -> Iterator[Tree]:
        """The entries of a file, with no database. Its problems are appended to `problems`."""
        from lexnet.services.dictionaries.reading import problem_row, read_file, without_genus

        reading = read_file(file, format, grammar, lang, to, columns, encoding, self._progress)
        with reading as opened, opened.staged(strict) as staged:
            if problems is not None:
                problems.extend(map(problem_row, staged.problems))
            yield from map(without_genus, staged)

    @steady
    def list(self) -> builtins.list[Row]:
        """The loaded dictionaries: `name lang target_lang entries senses about`."""
        keys = ("name", "lang", "target_lang", "entries", "senses", "about")
        return [{key: getattr(d, key) for key in keys} for d in self._store.dictionaries()]

    def show(
        self, word: str | Iterable[str], *, dictionary: str | None = None
    ) -> builtins.list[Tree]:
        """A word's entries, each with `dictionary`. Of several words, unknown ones are left out."""
        from lexnet.services.dictionaries.look_up import look_up, look_up_many

        if isinstance(word, str):
            return look_up(self._store, word, dictionary)
        return look_up_many(self._store, word, dictionary)

    def senses(
        self, word: str | Iterable[str], *, dictionary: str | None = None
    ) -> builtins.list[Row]:
        """The senses of a word or of many: `dictionary word sense definition synonyms
        translations`. An unknown word has none."""
        from lexnet.services.dictionaries.look_up import senses_of

        return senses_of(self._store, [word] if isinstance(word, str) else word, dictionary)

    def design(self, dictionary: str) -> Row:
        """The nodes that its entries may have: `name repeats children`, nested."""
        return self._store.dictionary(dictionary).design.to_json()

    @steady
    def stats(self, dictionary: str) -> Row:
        """Its counts, with `parts_of_speech`, `links` and the table `senses_per_word`."""
        from lexnet.services.dictionaries.statistics import statistics

        return statistics(self._store, self._store.dictionary(dictionary))

    def drop(self, dictionary: str, *, addenda: bool = False) -> Row:
        """Remove a dictionary. Its addenda wait for its next load, unless `addenda` drops them."""
        from lexnet.services.dictionaries.loading import drop

        return drop(self._store, dictionary, addenda, self._progress)

    @steady
    def addenda(self, dictionary: str | None = None, *, lost: bool = False) -> builtins.list[Row]:
        """What people decided: `kind dictionary subject senses values`. `lost` keeps only those
        whose sense is gone."""
        from lexnet.cypher.addenda import read_addenda

        # A dropped dictionary still has addenda.
        loaded = self._store.find(dictionary) if dictionary else None
        found = read_addenda(self._store.graph, loaded.name if loaded else dictionary)
        return [addendum.to_json() for addendum in found if addendum.lost or not lost]
