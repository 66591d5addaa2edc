"""TEI Lex-0. A printed homograph is an entry, and each of several parts of speech a nested one."""

from pathlib import Path

from lexnet.ldb.tree import Tree, children, text_of
from lexnet.loaders.export.edition import Edition, Writer, take, take_all, take_rest
from lexnet.loaders.export.identifiers import Identifiers
from lexnet.loaders.export.markup import document, element, is_language_tag, serialised
from lexnet.loaders.export.tei_header import header
from lexnet.loaders.xmlfile import Element

_GRAMMAR = {"pos": "pos", "gnd": "gender", "feat": "subc", "comp": "valency"}
_LABELS = {"domain": ("usg", "domain"), "tsubj": ("note", "subj"), "tobj": ("note", "obj")}
_REFERENCE_TYPES = {
    "antonym": "antonymy",
    "hypernym": "hypernymy",
    "instance_hypernym": "hypernymy",
    "hyponym": "hyponymy",
    "instance_hyponym": "hyponymy",
    "meronym": "meronymy",
}
_POINTERS = {"xlat", "syn", "rel"}
_FITS_IN_THE_ENTRY = {"pos", "gnd", "feat", "morph", "sens", *_POINTERS}


def _write(edition: Edition, path: Path) -> None:
    writer = _EntryWriter(edition)
    root = '<TEI xmlns="http://www.tei-c.org/ns/1.0" type="lex-0">'
    opening = f"{root}\n{serialised(header(edition))}<text><body>"
    with document(path, opening, "</body></text></TEI>") as add:
        for entry in edition.entries():
            for homograph in writer.homographs(entry):
                add(homograph)
        if not edition.size:
            add(element(None, "p"))  # A body may not be empty.


class _EntryWriter:
    def __init__(self, edition: Edition) -> None:
        self._lang, self._target_lang = edition.lang, edition.target_lang
        self._ids = Identifiers(edition.read())
        self._sense_ids: dict[int, str] = {}

    def homographs(self, entry: Tree) -> list[Element]:
        self._sense_ids = self._ids.of_senses(entry)
        hdw = take(entry, "hdw")
        return [self._superhom(hdw, superhom) for superhom in children(entry, "superhom") or [{}]]

    def _superhom(self, hdw: str, superhom: Tree) -> Element:
        entry = self._entry(None, superhom, n=take(superhom, "num"))
        _forms(entry, hdw, superhom)
        for etym in take_all(superhom, "etym"):
            element(entry, "etym", etym)
        self._pointers(entry, superhom)
        _attributes(entry, superhom)
        for hom in children(superhom, "hom"):
            if _needs_no_nesting(superhom, hom):
                self._hom(entry, hom)
            else:
                nested = self._entry(entry, hom, type="homonymicEntry", n=take(hom, "hnum"))
                _forms(nested, hdw, {})
                self._hom(nested, hom)
        return entry

    def _entry(self, parent: Element | None, node: Tree, **attributes: str) -> Element:
        return element(
            parent, "entry", xml_id=self._ids.new(node), xml_lang=self._lang, **attributes
        )

    def _hom(self, entry: Element, hom: Tree) -> None:
        _grammar(entry, hom, "pos", "gnd", "feat")
        _inflections(entry, hom)
        _attributes(entry, hom)
        self._pointers(entry, hom)
        for sense in children(hom, "sens"):
            self._sense(entry, sense)

    def _sense(self, entry: Element, sense: Tree) -> None:
        made = element(entry, "sense", xml_id=self._sense_ids[id(sense)], n=take(sense, "snum"))
        _grammar(made, sense, "comp")
        _labels(made, sense)
        for note in take_all(sense, "note"):
            element(made, "note", note)
        # In a bilingual dictionary, a `def` of no language would pass for a translation.
        for definition in take_all(sense, "def"):
            element(made, "def", definition, xml_lang=self._target_lang and self._lang)
        for other in children(sense, "otherdef"):
            element(made, "def", take(other, "text"), xml_lang=_take_language(other))
        self._pointers(made, sense)
        for genus in children(sense, "genus"):
            self._reference(made, genus, type="hypernymy", subtype="genus")
        for example in children(sense, "xmp"):
            self._example(made, example)
        _attributes(made, sense)

    def _pointers(self, parent: Element, node: Tree) -> None:
        for xlat in children(node, "xlat"):
            self._translation(parent, xlat)
        for syn in children(node, "syn"):
            self._reference(parent, syn, type="synonymy")
        for rel in children(node, "rel"):
            relation = take(rel, "type")
            # A subtype may hold no space.
            naming = {"subtype" if relation.isidentifier() else "expand": relation}
            self._reference(parent, rel, type=_REFERENCE_TYPES.get(relation, "related"), **naming)

    def _translation(self, parent: Element, xlat: Tree) -> None:
        lang = _take_language(xlat) or self._target_lang
        cit = element(parent, "cit", type="translationEquivalent", xml_lang=lang)
        element(element(cit, "form"), "orth", take(xlat, "spel"))
        _grammar(cit, xlat, "gnd", "comp")
        _inflections(cit, xlat)
        _labels(cit, xlat)
        if note := take(xlat, "note"):
            element(cit, "note", note)
        _attributes(cit, xlat)

    def _reference(self, parent: Element, pointer: Tree, **attributes: str) -> None:
        xr = element(parent, "xr", **attributes)
        target = self._ids.target_of(pointer)
        kind = "sense" if target else "entry"
        element(xr, "ref", take(pointer, "spel"), type=kind, target=target and f"#{target}")
        if note := take(pointer, "note"):
            element(xr, "lbl", note)
        _attributes(xr, pointer)

    def _example(self, sense: Element, example: Tree) -> None:
        cit = element(sense, "cit", type="example")
        element(cit, "quote", take(example, "gloss"))
        for name, tag in (("expl", "gloss"), ("note", "note")):
            if text := take(example, name):
                element(cit, tag, text)
        if cite := take(example, "cite"):
            element(element(cit, "bibl"), "author", cite)
        for tran in children(example, "tran"):
            lang = _take_language(tran) or self._target_lang
            translation = element(cit, "cit", type="translation", xml_lang=lang)
            element(translation, "quote", take(tran, "text"))
            if note := take(tran, "note"):
                element(translation, "note", note)
        _attributes(cit, example)


def _needs_no_nesting(superhom: Tree, hom: Tree) -> bool:
    """Whether a reader could still tell what is the homograph's from what is the `hom`'s."""
    is_alone = len(children(superhom, "hom")) == 1 and not superhom.keys() & _POINTERS
    return is_alone and hom.keys() <= _FITS_IN_THE_ENTRY


def _forms(entry: Element, hdw: str, superhom: Tree) -> None:
    lemma = element(entry, "form", type="lemma")
    element(lemma, "orth", hdw)
    for name in ("hyph", "pron"):
        for text in take_all(superhom, name):
            element(lemma, name, text)
    for altspel in children(superhom, "altspel"):
        variant = element(entry, "form", type="variant")
        element(variant, "orth", take(altspel, "spel"))
        if note := take(altspel, "note"):
            element(variant, "lbl", note)


def _inflections(parent: Element, node: Tree) -> None:
    for morph in take_all(node, "morph"):
        element(element(parent, "form", type="inflected"), "orth", morph)


def _grammar(parent: Element, node: Tree, *names: str) -> None:
    if facts := [(name, text) for name in names for text in take_all(node, name)]:
        group = element(parent, "gramGrp")
        for name, text in facts:
            element(group, "gram", text, type=_GRAMMAR[name])


def _labels(parent: Element, node: Tree) -> None:
    for name, (tag, kind) in _LABELS.items():
        for text in take_all(node, name):
            element(parent, tag, text, type=kind)


def _attributes(parent: Element, node: Tree) -> None:
    """What Lex-0 has no element for, as notes from which lexnet reads it back."""
    for name, text in take_rest(node, but="id"):
        element(parent, "note", text, type="attribute", n=name)


def _take_language(node: Tree) -> str:
    return take(node, "lang") if is_language_tag(text_of(node, "lang")) else ""


WRITER = Writer("tei", (".tei", ".xml"), _write)
