"""Gathering what the addendum and the dictionaries say of words."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.english.morphology import FORMS, lemmas
from lexnet.english.wordlist import readings
from lexnet.ldb.errors import InputError
from lexnet.ldb.languages import may_be_english
from lexnet.ldb.limits import MAX_WORD_LENGTH
from lexnet.ldb.spelling import clean, closest_spellings, fold
from lexnet.ldb.tree import Tree
from lexnet.services.frames.sef import SefEntry
from lexnet.services.frames.sef_reader import stated_transfers, stored_entry
from lexnet.services.frames.transfers import Transfer, TransferReader
from lexnet.services.service import Row

MAX_WORDS = 10_000

RunLql: TypeAlias = Callable[..., list[Row]]


class Reading(NamedTuple):
    """A headword that a word may be, in one part of speech or in any."""

    lemma: str
    pos: str | None = None


@dataclass
class Material:
    """A dictionary's homographs and addenda, for some headwords."""

    dictionary: Dictionary
    homographs: dict[str, list[Tree]] = field(default_factory=lambda: defaultdict(list))
    addenda: dict[str, SefEntry] = field(default_factory=dict)

    def transfers(self, headword: str) -> list[Transfer]:
        """The addendum is consulted first, and speaks alone for the parts of speech that it has."""
        entry = self.addenda.get(headword)
        stated = list(stated_transfers(entry)) if entry else []
        settled = {transfer.pos for transfer in stated}
        reader = TransferReader(self.dictionary)
        homs = (hom for hom in self.homographs.get(headword, ()) if hom.get("pos") not in settled)
        return stated + [transfer for hom in homs for transfer in reader.transfers(headword, hom)]

    def readings(self, words: Iterable[str]) -> Iterator[Reading]:
        """Each word's own entry, and those of which it is an inflected form."""
        by_key = defaultdict(list)
        for headword in sorted({*self.homographs, *self.addenda}):
            by_key[fold(headword)].append(headword)
        for word in words:
            own, _ = closest_spellings(word, by_key[fold(word)])
            yield from map(Reading, own)
            # A guess from the ending is worth less than an entry: `seed` is no form of `see`.
            if may_be_english(self.dictionary.lang) and (readings(word.lower()) or not own):
                yield from (r for r in _inflected(word) if r.lemma in by_key[fold(r.lemma)])


def cleaned(words: Iterable[str]) -> list[str]:
    wanted = list(dict.fromkeys(clean(word)[: MAX_WORD_LENGTH + 1] for word in words))
    if len(wanted) > MAX_WORDS:
        raise InputError(f"ask for at most {MAX_WORDS:,} words at a time, or for the whole lexicon")
    return wanted


def look_up(store: Store, words: list[str], dictionary: str | None) -> Material:
    """The material for some words and their lemmas, in one round trip."""
    keys = {fold(form) for word in words for form in (word, *(r.lemma for r in _inflected(word)))}
    while True:
        (row,) = store.graph.read(statement("frames/look_up"), keys=list(keys), dict=dictionary)
        if not row["swapping"]:
            break
        store.settled_swaps()
    found = row["dictionaries"]
    fitting = [each for each in found if each["homographs"] or each["addenda"]] or found
    if len(fitting) != 1:
        names = {each["name"] for each in fitting}
        return Material(store.dictionary(dictionary, lambda loaded: loaded.name in names))
    return _material(fitting[0])


def _material(found: Row) -> Material:
    material = Material(Dictionary(found["name"], found["lang"], found["target_lang"]))
    for headword, (itself, *senses) in found["homographs"]:
        # The statement lists the homograph itself first, for translations that are in no sense.
        material.homographs[headword].append(itself | {"sens": senses})
    material.addenda = {entry.word: entry for entry in map(stored_entry, found["addenda"])}
    return material


def fetch_homographs(lql: RunLql, dictionary: Dictionary, headwords: list[str]) -> Material:
    """The material for exact headwords, as an LQL query finds it."""
    material = Material(dictionary)
    if headwords and dictionary.design.at("superhom", "hom"):
        query = "entry(.hdw: _word; .superhom.hom: _hom)"
        for row in lql(query, dictionary=dictionary.name, word=headwords):
            if row["hom"]:
                material.homographs[row["word"]].append(row["hom"])
    return material


@lru_cache(maxsize=1 << 14)
def _inflected(word: str) -> tuple[Reading, ...]:
    lowered = word.lower()
    return tuple(Reading(lemma, pos) for pos in FORMS for lemma in _lemmas(lowered, pos))


def _lemmas(word: str, pos: str) -> list[str]:
    if listed := readings(word):
        return [lemma for lemma in listed.get(pos, ()) if lemma != word]
    return [lemma for lemma in lemmas(word, pos) if lemma != word]
