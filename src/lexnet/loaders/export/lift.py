"""LIFT 0.15. A printed homograph is an entry, and each sense carries its part of speech."""

import re
from pathlib import Path

from lexnet.ldb.languages import UNDETERMINED
from lexnet.ldb.tree import Tree, children, text_of
from lexnet.loaders.export.edition import Edition, Writer, take, take_all, take_rest
from lexnet.loaders.export.identifiers import Identifiers
from lexnet.loaders.export.markup import document, element, require
from lexnet.loaders.xmlfile import Element

_OWN_TRAIT = "lexnet:"
_DATE = re.compile(r"\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\dZ?)?")


def _write(edition: Edition, path: Path) -> None:
    writer = _EntryWriter(edition)
    with document(path, '<lift version="0.15" producer="lexnet">', "</lift>") as add:
        if title := take(edition.about, "title"):
            header = element(None, "header")
            _multitext(header, "description", edition.lang, title)
            add(header)
        for entry in edition.entries():
            for homograph in writer.homographs(entry):
                add(homograph)


class _EntryWriter:
    def __init__(self, edition: Edition) -> None:
        self._lang, self._target_lang = edition.lang, edition.target_lang or UNDETERMINED
        self._ids = Identifiers(edition.read(), is_valid=bool)
        self._entry_ids = {
            entry["hdw"]: [self._ids.new(superhom) for superhom in _superhoms(entry)]
            for entry in edition.read()
        }
        self._sense_ids: dict[int, str] = {}

    def homographs(self, entry: Tree) -> list[Element]:
        self._sense_ids = self._ids.of_senses(entry)
        hdw = take(entry, "hdw")
        named = zip(_superhoms(entry), self._entry_ids[hdw], strict=True)
        return [self._entry(hdw, superhom, entry_id) for superhom, entry_id in named]

    def _entry(self, hdw: str, superhom: Tree, entry_id: str) -> Element:
        made = element(None, "entry", id=entry_id, **_bookkeeping(superhom, entry_id))
        _multitext(made, "lexical-unit", self._lang, hdw)
        for pron in take_all(superhom, "pron"):
            _multitext(made, "pronunciation", self._lang, pron)
        for altspel in children(superhom, "altspel"):
            _traits(_multitext(made, "variant", self._lang, take(altspel, "spel")), altspel)
        for etym in take_all(superhom, "etym"):
            require(_multitext(made, "etymology", self._lang, etym), "type", "source")
        for hom in children(superhom, "hom"):
            self._hom(made, hom)
        self._relations(made, superhom)
        self._notes(made, superhom)
        _traits(made, superhom)
        return made

    def _hom(self, entry: Element, hom: Tree) -> None:
        self._relations(entry, hom)
        if not children(hom, "sens"):
            return
        pos, facts = take(hom, "pos"), take_rest(hom)
        for sense in children(hom, "sens"):
            made = element(entry, "sense", id=self._sense_ids[id(sense)])
            if pos or facts:
                grammar = require(element(made, "grammatical-info", value=pos), "value")
                for name, text in facts:
                    element(grammar, "trait", name=_OWN_TRAIT + name, value=text)
            self._meaning(made, sense)

    def _meaning(self, made: Element, sense: Tree) -> None:
        for xlat in children(sense, "xlat"):
            gloss = element(made, "gloss", lang=take(xlat, "lang") or self._target_lang)
            # A semicolon would make it two glosses, so such a one is given as a trait too.
            spel = text_of(xlat, "spel")
            element(gloss, "text", spel if ";" in spel else take(xlat, "spel"))
            _traits(gloss, xlat)
        self._definition(made, sense)
        for example in children(sense, "xmp"):
            self._example(made, example)
        self._relations(made, sense)
        for genus in children(sense, "genus"):
            self._relation(made, _OWN_TRAIT + "genus", genus)
        self._notes(made, sense)
        for domain in take_all(sense, "domain"):
            element(made, "trait", name="semantic-domain", value=domain)
        _traits(made, sense)

    def _definition(self, made: Element, sense: Tree) -> None:
        """LIFT has room for one definition in each language."""
        texts = {self._lang: take(sense, "def")} if text_of(sense, "def") else {}
        for other in children(sense, "otherdef"):
            if (text_of(other, "lang") or self._lang) not in texts:
                texts[take(other, "lang") or self._lang] = take(other, "text")
        if texts:
            definition = element(made, "definition")
            for lang, text in texts.items():
                _form(definition, lang, text)

    def _example(self, sense: Element, example: Tree) -> None:
        gloss, cite = take(example, "gloss"), take(example, "cite")
        made = _multitext(sense, "example", self._lang, gloss, source=cite)
        for tran in children(example, "tran"):
            lang = take(tran, "lang") or self._target_lang
            _multitext(made, "translation", lang, take(tran, "text"), type=take(tran, "type"))
        self._notes(made, example)
        _traits(made, example)

    def _relations(self, parent: Element, node: Tree) -> None:
        for syn in children(node, "syn"):
            self._relation(parent, "synonym", syn)
        for rel in children(node, "rel"):
            self._relation(parent, take(rel, "type") or "see", rel)

    def _relation(self, parent: Element, kind: str, pointer: Tree) -> None:
        """It refers to a sense or an entry. A word with neither stays as a trait too."""
        spel = text_of(pointer, "spel")
        target = self._ids.target_of(pointer)
        if not target and spel in self._entry_ids and "senseno" not in pointer:
            target = self._entry_ids[spel][0]
        if target:
            take(pointer, "spel")
        _traits(require(element(parent, "relation", type=kind, ref=target or spel), "ref"), pointer)

    def _notes(self, parent: Element, node: Tree) -> None:
        """Notes must differ in type, so any after the first become traits."""
        if note := take(node, "note"):
            _multitext(parent, "note", self._lang, note)


def _superhoms(entry: Tree) -> list[Tree]:
    return children(entry, "superhom") or [{}]


def _bookkeeping(superhom: Tree, entry_id: str) -> dict[str, str]:
    """The attributes by which FieldWorks knows an entry again, and its homograph number."""
    if text_of(superhom, "id") == entry_id:
        take(superhom, "id")
    found = {"guid": take(superhom, "guid")}
    if text_of(superhom, "num").isdecimal():
        found["order"] = take(superhom, "num")
    for name in ("dateCreated", "dateModified"):
        if _DATE.fullmatch(text_of(superhom, name.lower())):
            found[name] = take(superhom, name.lower())
    return found


def _multitext(parent: Element, tag: str, lang: str, text: str, **attributes: str) -> Element:
    made = element(parent, tag, **attributes)
    if text:
        _form(made, lang, text)
    return made


def _form(parent: Element, lang: str, text: str) -> None:
    element(element(parent, "form", lang=lang), "text", text)


def _traits(parent: Element, node: Tree) -> None:
    """What LIFT has no element for, as traits from which lexnet reads it back."""
    for name, text in take_rest(node, but="id"):
        element(parent, "trait", name=_OWN_TRAIT + name, value=text)


WRITER = Writer("lift", (".lift",), _write)
