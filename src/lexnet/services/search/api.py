"""The lexicon's methods for searching, and for what surrounds a word."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property, partial
from typing import TYPE_CHECKING

from lexnet.ldb.errors import InputError
from lexnet.ldb.limits import MAX_WORD_LENGTH
from lexnet.ldb.spelling import clean
from lexnet.services.dictionaries.api import DictionariesApi
from lexnet.services.features.api import FeaturesApi
from lexnet.services.frames.api import FramesApi
from lexnet.services.service import Row, steady

if TYPE_CHECKING:
    from lexnet.cypher.dictionary import Dictionary
    from lexnet.services.lql.query import LqlQuery
    from lexnet.services.search.headwords import Headwords
    from lexnet.services.search.kept import Kept

WAYS = ("headword", "prefix", "definition", "ending", "rhyme", "alphabet")
_MOST_ROWS = 10**9
_KEPT_DICTIONARIES = 64
_SECONDS_A_VIEW = 10


class SearchApi(DictionariesApi, FramesApi, FeaturesApi):
    @steady
    def search(
        self, text: str, *, dictionary: str | None = None, by: str = "headword", limit: int = 100
    ) -> list[Row]:
        """Find words: `word lang dictionaries`.

        By `headword` the text may have the wildcards * and ?; `prefix` completes it; `ending`,
        `rhyme` and `alphabet` give words that end like it, rhyme with it or stand around it.
        By `definition` the rows are `word sense dictionary definition`.
        """
        from lexnet.services.search import definitions, words

        text, limit = clean(text), min(limit, _MOST_ROWS)
        _check_search(text, by, limit)
        graph, among = self._store.graph, self._among(dictionary)
        if by == "headword":
            return words.matching(graph, among, text)[:limit]
        if by == "prefix":
            return words.completions(graph, among, text, limit)
        if by == "definition":
            return definitions.defining(graph, among, text, limit)
        find = {"ending": words.same_ending, "rhyme": words.rhymes, "alphabet": words.neighbours}
        return find[by](self._headwords(among), text, limit)

    @steady
    def overview(
        self, word: str, *, dictionary: str | None = None, parts: Iterable[str] = ()
    ) -> Row:
        """A word's `entries features frames views neighbourhood neighbours endings rhymes`, or
        only some of these `parts`, each a list of rows; and as `word` the headword found."""
        from lexnet.services.search.overview import Overview

        entries = self.show(word, dictionary=dictionary)
        graph, among = self._store.graph, self._among(dictionary)
        overview = Overview(self, graph, entries, among, self._headwords, self._view_query)
        return overview.tell([parts] if isinstance(parts, str) else parts)

    def view_save(self, name: str, query: str, *, dictionary: str | None = None) -> Row:
        """Keep an LQL query, in place of any of that name, for `overview` to answer with each
        word as `_word`. Gives `name dictionary query`."""
        from lexnet.services.search import views

        return views.save(self._store, self._view_query, name, query, dictionary)

    def view_list(self, *, dictionary: str | None = None) -> list[Row]:
        """The saved views: `name dictionary query`."""
        from lexnet.services.search import views

        return views.listed(self._store, dictionary)

    def view_remove(self, name: str) -> Row:
        """Forget a view, and give it."""
        from lexnet.services.search import views

        return views.remove(self._store, name)

    def _view_query(self, text: str, dictionary: str, word: str | None) -> LqlQuery:
        return self.lql_query(
            text,
            None if word is None else {"word": word},
            dictionary=dictionary,
            time_limit=_SECONDS_A_VIEW,
            read_only=True,
            write_files=False,
        )

    def _among(self, dictionary: str | None) -> list[Dictionary]:
        return [self._store.dictionary(dictionary)] if dictionary else self._store.dictionaries()

    def _headwords(self, among: Iterable[Dictionary]) -> list[Headwords]:
        from lexnet.services.search.headwords import Headwords

        store, kept = self._store, self._kept_headwords
        return [kept.get(store, d.name, partial(Headwords, store.graph, d)) for d in among]

    @cached_property
    def _kept_headwords(self) -> Kept[Headwords]:
        from lexnet.services.search.kept import Kept

        return Kept(_KEPT_DICTIONARIES)


def _check_search(text: str, by: str, limit: int) -> None:
    if by not in WAYS:
        raise InputError(f"cannot search by {by!r}; choose from {', '.join(WAYS)}")
    if not 0 < len(text) <= MAX_WORD_LENGTH:
        raise InputError(f"give a text of 1 to {MAX_WORD_LENGTH:,} characters to search for")
    if limit < 1:
        raise InputError(f"the limit is {limit}; give 1 or more")
