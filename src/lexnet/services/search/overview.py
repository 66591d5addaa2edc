"""All that a look-up can tell about a word beside its entries."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from statistics import mode
from typing import TYPE_CHECKING

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.graph import Runner
from lexnet.ldb.errors import InputError, NotFoundError
from lexnet.ldb.tree import Tree, senses
from lexnet.services.search import views, words
from lexnet.services.search.headwords import Headwords
from lexnet.services.search.neighbourhood import linked_words
from lexnet.services.service import Row

if TYPE_CHECKING:
    from lexnet.services.search.api import SearchApi

_NEIGHBOURS, _ENDINGS, _RHYMES = 15, 20, 60


@dataclass
class Overview:
    """The parts are about the headwords found: those of "mice" are about "mouse"."""

    lexicon: SearchApi
    graph: Runner
    entries: list[Tree]
    among: list[Dictionary]
    headwords_of: Callable[[list[Dictionary]], list[Headwords]]
    prepare_view: views.Prepare

    def tell(self, wanted: Iterable[str]) -> Row:
        parts: dict[str, Callable[[], list[Row]]] = {
            "entries": lambda: self.entries,
            "features": self._features,
            "frames": self._frames,
            "views": self._views,
            "neighbourhood": lambda: linked_words(self.graph, self.entries, self.among),
            "neighbours": lambda: words.neighbours(self._lists(), self._word, _NEIGHBOURS),
            "endings": lambda: words.same_ending(self._lists(), self._word, _ENDINGS),
            "rhymes": lambda: words.rhymes(self._lists(), self._word, _RHYMES),
        }
        names = list(wanted) or list(parts)
        if unknown := [name for name in names if name not in parts]:
            raise InputError(f"there is no part {unknown[0]!r}; choose from {', '.join(parts)}")
        return {"word": self._word} | {name: parts[name]() for name in names}

    @property
    def _word(self) -> str:
        """The spelling that most dictionaries have."""
        return mode(str(entry["hdw"]) for entry in self.entries)

    def _holders(self) -> list[Dictionary]:
        names = {entry["dictionary"] for entry in self.entries}
        return [dictionary for dictionary in self.among if dictionary.name in names]

    def _lists(self) -> list[Headwords]:
        langs = {dictionary.lang for dictionary in self._holders()}
        return self.headwords_of([d for d in self.among if d.lang in langs])

    def _features(self) -> list[Row]:
        return [
            {"dictionary": entry["dictionary"], **row}
            for entry in self.entries
            if (ids := [str(sense_id) for sense_id, _ in senses(entry)])
            for row in self.lexicon.feature_show(*ids, dictionary=entry["dictionary"])
        ]

    def _frames(self) -> list[Row]:
        rows = []
        for name in (dictionary.name for dictionary in self._holders() if dictionary.target_lang):
            # No frames can be made for a language that has no grammar of patterns.
            with suppress(NotFoundError, InputError):
                found = self.lexicon.frames(self._word, dictionary=name)
                rows += [{"dictionary": name, **row} for row in found if _has_slots(row)]
        return rows

    def _views(self) -> list[Row]:
        names = {dictionary.name for dictionary in self.among}
        saved = [view for view in self.lexicon.view_list() if view["dictionary"] in names]
        spellings = list(dict.fromkeys(entry["hdw"] for entry in self.entries))
        found = (views.answered(view, self.prepare_view, spellings) for view in saved)
        return [view for view in found if view["rows"] or view["lines"] or view["problem"]]


def _has_slots(row: Row) -> bool:
    """A frame without any says no more than the entry does."""
    return row["status"] == "frame" and bool(
        row["source_slots"] or row["target_slots"] or row["tests"]
    )
