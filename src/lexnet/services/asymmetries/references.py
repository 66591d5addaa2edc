"""What other loaded dictionaries say of words: their hypernyms, synonyms and labels."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from sys import intern
from typing import NamedTuple

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.ldb.languages import UNDETERMINED
from lexnet.ldb.progress import Progress
from lexnet.services.asymmetries.notation import rare_label
from lexnet.services.linking.directions import may_be_same_language
from lexnet.services.taxonomy.senses import has_hypernyms, pos_of, texts

SYMMETRIZED_FROM = "symmetrized_from"
"""The key in `about` of a dictionary that `symmetrize` made."""

_WORDS_A_READ = 5_000


class Testimony(NamedTuple):
    """A dictionary, and the word or label that it supplies."""

    dictionary: str
    word: str


class _Sense(NamedTuple):
    dictionary: str
    pos: str
    rare: str
    hypernyms: tuple[str, ...]
    synonyms: tuple[str, ...]


def witnesses(store: Store, reported: Collection[str], using: list[str] | None) -> list[Dictionary]:
    """The dictionaries to ask: the named ones, else all monolingual ones of a known language.

    A reported dictionary is asked if it has hypernyms of its own.
    """
    loaded = store.dictionaries()
    own = [d for d in loaded if d.name in reported and has_hypernyms(d)]
    if using is None:
        others = [d for d in loaded if _is_impartial(d)]
    else:
        others = [store.dictionary(name) for name in using]
    return own + [d for d in others if d.name not in reported]


def _is_impartial(dictionary: Dictionary) -> bool:
    is_monolingual = dictionary.target_lang is None and dictionary.lang != UNDETERMINED
    return is_monolingual and SYMMETRIZED_FROM not in dictionary.about


class References:
    """The senses that some dictionaries have for the words of one language."""

    def __init__(self, dictionaries: Iterable[Dictionary], lang: str) -> None:
        self.dictionaries = [d for d in dictionaries if _speaks(d, lang)]
        self._senses: dict[str, list[_Sense]] = defaultdict(list)

    def read(self, store: Store, words: Iterable[str], progress: Progress) -> None:
        wanted = list(set(words)) if self.dictionaries else []
        for lang in dict.fromkeys(dictionary.lang for dictionary in self.dictionaries):
            names = [d.name for d in self.dictionaries if d.lang == lang]
            for start in range(0, len(wanted), _WORDS_A_READ):
                progress("Asking other dictionaries", start, len(wanted))
                self._read(store, names, lang, wanted[start : start + _WORDS_A_READ])

    def _read(self, store: Store, names: list[str], lang: str, words: list[str]) -> None:
        (row,) = store.graph.read(
            statement("asymmetries/references"), dicts=names, lang=lang, words=words
        )
        for word, name, sense, notes, hypernyms, synonyms in sorted(row["found"]):
            rare = rare_label("; ".join(texts(notes)))
            above, beside = tuple(map(intern, hypernyms)), tuple(map(intern, synonyms))
            said = _Sense(intern(name), intern(pos_of(sense)), rare, above, beside)
            self._senses[intern(word)].append(said)

    def entering(self, word: str) -> str | None:
        """A dictionary that has an entry for the word."""
        return next((sense.dictionary for sense in self._senses.get(word, ())), None)

    def may_be_noun(self, word: str) -> bool:
        """False if the word is known only as other parts of speech."""
        parts = {sense.pos for sense in self._senses.get(word, ())} - {""}
        return not parts or "n" in parts

    def synonym_among(self, word: str, others: Iterable[str]) -> Testimony | None:
        """One of the others whose entry gives the word as a synonym."""
        for other in others:
            for sense in self._senses.get(other, ()):
                if word in sense.synonyms:
                    return Testimony(sense.dictionary, other)
        return None

    def kinds_among(self, words: Iterable[str], general: str) -> list[Testimony]:
        """Those of the words that some dictionary calls a kind of `general`."""
        stating = ((self.calling_a_kind(word, general), word) for word in words)
        return [Testimony(dictionary, word) for dictionary, word in stating if dictionary]

    def calling_a_kind(self, narrow: str, general: str) -> str | None:
        """A dictionary in which the one noun is a kind of the other, and not the reverse too."""
        stating = self._stating_hypernym(narrow, general)
        return stating if stating and not self._stating_hypernym(general, narrow) else None

    def _stating_hypernym(self, word: str, hypernym: str) -> str | None:
        # The genus of a verb or an adjective is too often just a synonym.
        for sense in self._senses.get(word, ()):
            if hypernym in sense.hypernyms and sense.pos in ("n", "") and not sense.rare:
                return sense.dictionary
        return None

    def rarity(self, word: str, meaning: Collection[str]) -> Testimony | None:
        """A label on all of a word's senses that speak of `meaning`, or else on all its senses."""
        senses = self._senses.get(word, [])
        for name in dict.fromkeys(sense.dictionary for sense in senses if sense.rare):
            own = [sense for sense in senses if sense.dictionary == name]
            meant = [s for s in own if any(w in meaning for w in s.hypernyms + s.synonyms)] or own
            if all(sense.rare for sense in meant):
                return Testimony(name, meant[0].rare)
        return None


def _speaks(dictionary: Dictionary, lang: str) -> bool:
    """Words of no stated language are not looked up in dictionaries of every language."""
    if lang == UNDETERMINED:
        return dictionary.lang == lang
    return may_be_same_language(dictionary.lang, lang)
