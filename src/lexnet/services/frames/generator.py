"""Frames for some words or for a whole dictionary, with monolingual lexicons unified in."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.store import Store
from lexnet.cypher.trees import read_headwords
from lexnet.ldb.errors import InputError
from lexnet.ldb.progress import Progress
from lexnet.ldb.standard import SENSE_PATH
from lexnet.ldb.tree import text_of
from lexnet.services.frames import addenda
from lexnet.services.frames.gathering import Material, Reading, RunLql, fetch_homographs
from lexnet.services.frames.monolingual import Valency, differences, unified
from lexnet.services.frames.patterns import grammar
from lexnet.services.frames.rows import frame_rows
from lexnet.services.frames.transfers import ADDENDUM, FRAME, Transfer
from lexnet.services.service import Row

_WORDS_A_QUERY = 1_000
_FEATURES = """entry(.hdw: _word; .superhom.hom(.pos: _pos;
    .sens.feature(.name: _name; .value: "yes")))"""

_Valencies = dict[tuple[str, str], list[Valency]]
"""By word and part of speech."""


class Generator:
    def __init__(self, store: Store, lql: RunLql, monolingual: str | Iterable[str]) -> None:
        self._store = store
        self._lql = lql
        names = [monolingual] if isinstance(monolingual, str) else monolingual
        self._lexicons = [store.dictionary(name) for name in names]

    def rows(self, material: Material, readings: Iterable[Reading]) -> Iterator[Row]:
        found = _transfers(material, readings)
        valencies = self._valencies(material.dictionary, list(found))
        for headword, by_pos in found.items():
            for pos in by_pos:
                for valency in valencies.get((headword, pos), ()):
                    by_pos[pos] = _unified(headword, by_pos[pos], valency)
            yield from frame_rows(material, [t for group in by_pos.values() for t in group])

    def differences(self, material: Material, readings: Iterable[Reading]) -> Iterator[Row]:
        found = _transfers(material, readings)
        for (headword, pos), valencies in self._valencies(material.dictionary, list(found)).items():
            frames = [t for t in found[headword].get(pos, ()) if _is_frame_of(t, headword)]
            for valency in valencies:
                yield from differences(frames, valency)

    def whole(
        self, dictionary: Dictionary, pos: str | None, progress: Progress
    ) -> Iterator[tuple[Material, list[Reading]]]:
        """All the headwords, a batch at a time."""
        stated = addenda.entries(self._store.graph, dictionary)
        headwords = list(dict.fromkeys((*self._headwords(dictionary, pos), *stated)))
        for start in range(0, len(headwords), _WORDS_A_QUERY):
            progress("Generating frames", start, len(headwords))
            batch = headwords[start : start + _WORDS_A_QUERY]
            material = fetch_homographs(self._lql, dictionary, batch)
            material.addenda = stated
            yield material, [Reading(headword, pos) for headword in batch]
        progress("Generating frames", len(headwords), len(headwords))

    def _headwords(self, dictionary: Dictionary, pos: str | None) -> list[str]:
        if pos is None:
            return read_headwords(self._store.graph, dictionary)
        query = "entry(.hdw: _word; .superhom.hom.pos: _pos)"
        rows = self._lql(query, dictionary=dictionary.name, time_limit=None, pos=pos)
        return [row["word"] for row in rows]

    def _valencies(self, bilingual: Dictionary, headwords: list[str]) -> _Valencies:
        valencies: _Valencies = defaultdict(list)
        for lexicon in self._lexicons:
            if "und" not in (lexicon.lang, bilingual.lang) and lexicon.lang != bilingual.lang:
                raise InputError(
                    f"{lexicon.name} describes {lexicon.lang} words; "
                    f"name a lexicon of {bilingual.lang}, the language of {bilingual.name}"
                )
            for key, valency in self._read_valencies(lexicon, headwords).items():
                valencies[key].append(valency)
        return valencies

    def _read_valencies(
        self, lexicon: Dictionary, headwords: list[str]
    ) -> dict[tuple[str, str], Valency]:
        found: dict[tuple[str, str], Valency] = defaultdict(lambda: Valency(lexicon.name))
        for word, homs in fetch_homographs(self._lql, lexicon, headwords).homographs.items():
            for hom in homs:
                found[word, text_of(hom, "pos")].add_homograph(word, hom, grammar(lexicon.lang))
        if found and lexicon.design.at(*SENSE_PATH) and lexicon.design.at(*SENSE_PATH[:2], "pos"):
            for row in self._lql(_FEATURES, dictionary=lexicon.name, word=headwords):
                found[row["word"], row["pos"] or ""].add_features([row["name"]])
        return found


def _transfers(
    material: Material, readings: Iterable[Reading]
) -> dict[str, dict[str, list[Transfer]]]:
    """By headword and part of speech."""
    wanted = defaultdict(set)
    for lemma, pos in readings:
        wanted[lemma].add(pos)
    found: dict[str, dict[str, list[Transfer]]] = {}
    for lemma, parts in wanted.items():
        by_pos = found[lemma] = defaultdict(list)
        for transfer in material.transfers(lemma):
            if None in parts or transfer.pos in parts:
                by_pos[transfer.pos].append(transfer)
    return found


def _unified(headword: str, transfers: list[Transfer], valency: Valency) -> list[Transfer]:
    """What a person wrote stays as it is."""
    own = [t for t in transfers if _is_frame_of(t, headword) and t.origin != ADDENDUM]
    return unified(own, valency) + [transfer for transfer in transfers if transfer not in own]


def _is_frame_of(transfer: Transfer, headword: str) -> bool:
    """Collocations also give frames to phrasal verbs, which a lexicon lists apart."""
    return transfer.status == FRAME and transfer.word == headword
