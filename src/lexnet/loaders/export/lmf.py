"""WN-LMF 1.1, the Global WordNet Association's XML, which the `wn` package loads."""

import re
from collections.abc import Iterator
from pathlib import Path

from lxml.etree import register_namespace

from lexnet.ldb.tree import Tree, children, senses, text_of
from lexnet.loaders.export.edition import Edition, Writer, take, take_all
from lexnet.loaders.export.identifiers import Identifiers
from lexnet.loaders.export.markup import annotate, document, element, require, start_tag
from lexnet.loaders.export.synsets import BETWEEN_SENSES, Synset, Synsets
from lexnet.loaders.xmlfile import Element

_SCHEMAS = "https://globalwordnet.github.io/schemas"
_DC = f"{_SCHEMAS}/dc/"
_OPENING = f"""\
<!DOCTYPE LexicalResource SYSTEM "{_SCHEMAS}/WN-LMF-1.1.dtd">
<LexicalResource xmlns:dc="{_DC}">
"""
_POS_CODES = {
    "n": "n",
    "v": "v",
    "adj": "a",
    "adv": "r",
    "conj": "c",
    "prep": "p",
    "phrase": "t",
    "": "u",
}
_OTHER_POS = "x"


def _write(edition: Edition, path: Path) -> None:
    register_namespace("dc", _DC)
    writer = _LexiconWriter(edition)
    opening = _OPENING + start_tag(_lexicon(edition))
    with document(path, opening, "</Lexicon></LexicalResource>") as add:
        for entry in edition.entries():
            for lexical_entry in writer.lexical_entries(entry):
                add(lexical_entry)
        for synset in writer.synsets:
            add(writer.synset(synset))


def _lexicon(edition: Edition) -> Element:
    about = edition.about
    name = re.sub(r"[^A-Za-z0-9_.-]+", "-", edition.name)
    lexicon = element(
        None,
        "Lexicon",
        id=name if name[0].isalpha() else f"dictionary-{name}",
        label=take(about, "title") or edition.name,
        language=edition.lang,
        license=take(about, "licence") or "unknown",
        version=take(about, "edition") or "1",
        email=take(about, "email"),
        url=take(about, "url"),
        citation=take(about, "citation"),
    )
    return require(lexicon, "email")


class _LexiconWriter:
    def __init__(self, edition: Edition) -> None:
        self._ids = Identifiers(edition.read())
        self.synsets = Synsets(edition, self._ids)
        self._sense_ids: dict[int, str] = {}

    def lexical_entries(self, entry: Tree) -> Iterator[Element]:
        self._sense_ids = {id(sense): str(sense_id) for sense_id, sense in senses(entry)}
        self._ids.of_senses(entry)
        hdw = take(entry, "hdw")
        for superhom in children(entry, "superhom") or [{}]:
            for hom in children(superhom, "hom") or [{}]:
                yield self._lexical_entry(hdw, superhom, hom)

    def synset(self, synset: Synset) -> Element:
        made = element(
            None,
            "Synset",
            id=synset.id,
            ili=synset.ili,
            partOfSpeech=_POS_CODES.get(synset.pos, _OTHER_POS),
            members=" ".join(map(self._ids.of_sense, synset.members)),
            lexfile=synset.domain,
        )
        require(made, "ili")
        for text, lang in synset.definitions:
            element(made, "Definition", text, language=lang)
        for (kind, target), score in self.synsets.relations(synset).items():
            element(made, "SynsetRelation", relType=kind, target=target, confidenceScore=score)
        for example in filter(None, synset.examples):
            element(made, "Example", example)
        return made

    def _lexical_entry(self, hdw: str, superhom: Tree, hom: Tree) -> Element:
        made = element(None, "LexicalEntry", id=self._ids.new(hom))
        pos = _POS_CODES[take(hom, "pos")] if text_of(hom, "pos") in _POS_CODES else _OTHER_POS
        lemma = element(made, "Lemma", writtenForm=hdw, partOfSpeech=pos)
        for pron in take_all(superhom, "pron"):
            element(lemma, "Pronunciation", pron)
        for morph in dict.fromkeys(take_all(hom, "morph")):
            element(made, "Form", writtenForm=morph)
        frames: dict[str, list[str]] = {}
        for sense in children(hom, "sens"):
            sense_id = self._sense(made, sense)
            for frame in dict.fromkeys(take_all(sense, "comp")):
                frames.setdefault(frame, []).append(sense_id)
        for frame, ids in frames.items():
            element(made, "SyntacticBehaviour", subcategorizationFrame=frame, senses=" ".join(ids))
        return made

    def _sense(self, parent: Element, sense: Tree) -> str:
        sense_id = self._sense_ids[id(sense)]
        synset, own_id = self.synsets.of_sense[sense_id], self._ids.of_sense(sense_id)
        made = element(parent, "Sense", id=own_id, synset=synset.id, note=take(sense, "note"))
        _dublin_core(made, identifier=take(sense, "sensekey") or take(sense, "identifier"))
        _dublin_core(made, source=take(sense, "source"))
        _take_shared(sense, synset)
        self._relations(made, sense, synset)
        for example in children(sense, "xmp"):
            if (gloss := take(example, "gloss")) and gloss not in synset.examples:
                element(made, "Example", gloss)
        if text_of(sense, "count").isdecimal():
            element(made, "Count", take(sense, "count"))
        return own_id

    def _relations(self, made: Element, sense: Tree, synset: Synset) -> None:
        """A relation needs a sense at its far end: one that names only a word is left out."""
        for syn in children(sense, "syn"):
            if self._ids.target_of(syn):
                take(syn, "spel")
        for rel in children(sense, "rel"):
            senseno = text_of(rel, "senseno")
            if target := self._ids.target_of(rel):
                take(rel, "spel")
                if not self.synsets.holds(synset, kind := take(rel, "type"), senseno):
                    _sense_relation(made, kind, target)


def _take_shared(sense: Tree, synset: Synset) -> None:
    """Take from a sense what is written on its synset."""
    take(sense, "synset")
    take(sense, "def")
    for other in children(sense, "otherdef"):
        take(other, "text")
        take(other, "lang")
    for name, text in (("ili", synset.ili), ("domain", synset.domain)):
        if text_of(sense, name) == text:
            take(sense, name)


def _sense_relation(sense: Element, kind: str, target: str) -> None:
    is_known = kind in BETWEEN_SENSES
    made = element(sense, "SenseRelation", relType=kind if is_known else "other", target=target)
    _dublin_core(made, type="" if is_known else kind)


def _dublin_core(made: Element, **facts: str) -> None:
    annotate(made, **{f"{{{_DC}}}{name}": text for name, text in facts.items()})


WRITER = Writer("lmf", (".lmf",), _write)
