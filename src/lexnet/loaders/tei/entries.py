"""A TEI entry as trees: its own, and one for each entry nested in it."""

from collections.abc import Iterator

from lexnet.ldb.tree import Tree, values
from lexnet.loaders.building import add, attach, join, language, point, subsense_number
from lexnet.loaders.tei import markup
from lexnet.loaders.tei.forms import FormReader, headword_element, spelling
from lexnet.loaders.tei.header import Conventions
from lexnet.loaders.tei.markup import GRAMMAR, kind, value
from lexnet.loaders.tei.senses import SenseReader
from lexnet.loaders.xmlfile import XML_ID, XML_LANG, Element, content, local

_NESTED = ("entry", "re", "entryFree")
_FORMS = ("form", "orth", "pron", "hyph", "syll")
_TRUE_OF_ALL = {"xlat", "syn", "rel", "note", "domain"}
"""What stands before the parts of speech of an entry belongs to none of them."""
_MEANING = {"def", "otherdef", "xlat", "syn", "rel", "xmp"}


class EntryReader:
    """Reads one entry. `outer` is the headword of the entry that it stands in."""

    def __init__(self, entry: Element, usage: Conventions, outer: str = "") -> None:
        orth = headword_element(entry)
        self.headword = outer if orth is None else _expanded(spelling(orth), outer)
        self._printed = outer if orth is None else spelling(orth)
        self._entry, self._usage = entry, usage
        if not outer and self.headword:
            markup.spell_out(entry, self.headword)
        own_lang = language(entry.get(XML_LANG))
        defs_translate = _may_translate_by_def(entry, usage)
        self._senses = SenseReader(
            self.headword, own_lang or usage.lang, usage.target_lang, defs_translate
        )
        self._superhom: Tree = {"num": entry.get("n"), "id": entry.get(XML_ID), "hom": []}
        if own_lang != usage.lang:
            self._superhom["lang"] = own_lang
        if kind(entry) not in ("", "mainEntry", "relatedEntry", "homonymicEntry", "hom"):
            self._superhom["type"] = kind(entry)
        self._nested: list[EntryReader] = []

    def trees(self) -> Iterator[Tree]:
        self._homograph(self._entry, {})
        first, *inner = self._superhom["hom"]
        if inner and first.keys() <= _TRUE_OF_ALL:
            for name in first:
                self._superhom[name] = values(self._superhom, name) + values(first, name)
            first.clear()
        self._superhom["hom"] = [hom for hom in (first, *inner) if any(hom.values())]
        is_frame = not self.headword or local(self._entry) == "superEntry"
        if not (self._nested and is_frame and self._is_bare()):
            yield {"hdw": self.headword, "superhom": [self._superhom]}
        for nested in self._nested:
            yield from nested.trees()

    def _is_bare(self) -> bool:
        return not self._superhom["hom"] and not {"pron", "etym"} & self._superhom.keys()

    def _homograph(self, element: Element, first: Tree) -> None:
        """An entry or a `hom`. A further part of speech in it starts a further `hom`."""
        hom = attach(self._superhom, "hom", first)
        parts = list(_parts(element))
        unmarked = attach(hom, "sens", {}) if any(map(_needs_a_sense, parts)) else None
        for position, part in _numbered(parts):
            name = local(part)
            if name == "sense":
                hom = self._sense(part, hom, "", position, {})
            elif name in GRAMMAR:
                if "pos" in hom and "sens" in hom and not unmarked and _has_pos([part]):
                    hom = attach(self._superhom, "hom", {})
                markup.read_grammar(part, hom)
            elif name == "hom" or name in _NESTED:
                self._inner(part, hom, self._superhom)
            else:
                self._entry_part(part, hom, hom if unmarked is None else unmarked)
        add(self._superhom, "note", markup.loose_text(element))

    def _entry_part(self, part: Element, hom: Tree, holder: Tree) -> None:
        name = local(part)
        if name in _FORMS:
            FormReader(self._printed, self._superhom, hom).read(part)
        elif markup.is_attribute(part):
            markup.read_remark(part, self._superhom if self._superhom["hom"][0] is hom else hom)
        elif name == "etym":
            join(self._superhom, "etym", content(part))
        elif name == "num" and self._superhom["hom"][0] is not hom:
            hom["hnum"] = hom.get("hnum") or content(part)
        elif name == "num" or (name == "lbl" and _is_homograph_number(part)):
            self._superhom["num"] = content(part)
        else:
            self._senses.read(part, holder)

    def _inner(self, element: Element, hom: Tree, holder: Tree) -> None:
        """A nested entry: another part of speech of this headword, or an entry of its own."""
        nested = EntryReader(element, self._usage, self.headword)
        is_grouped = local(self._entry) == "superEntry" or not self.headword
        if local(element) == "hom" or (nested.headword == self.headword and not is_grouped):
            shared = {name: hom[name] for name in ("pos", "gnd") if name in hom}
            own = {"hnum": element.get("n"), "id": element.get(XML_ID)}
            self._homograph(element, own if _has_pos(list(element)) else shared | own)
            return
        self._nested.append(nested)
        if self.headword and nested.headword != self.headword:
            point(holder, "subentry", {"spel": nested.headword})
            point(nested._superhom, "main", {"spel": self.headword})

    def _sense(self, element: Element, hom: Tree, above: str, position: int, labels: Tree) -> Tree:
        """Add a sense and its sub-senses, flattened, and return the `hom` that is then open."""
        parts = list(_parts(element))
        subsenses = [part for part in parts if local(part) == "sense"]
        number = _printed_number(element)
        if above or subsenses:
            number = subsense_number(above, number or str(position))
        if _has_pos(parts):
            hom = self._hom_for(parts, hom)
            parts = [part for part in parts if local(part) not in GRAMMAR]
        sense = self._meaning(element, parts, hom, labels)
        # A sense that only groups others is none itself, but its labels are true of them all.
        is_group = bool(subsenses) and not _MEANING & sense.keys()
        if not is_group:
            attach(hom, "sens", {"snum": number, "id": element.get(XML_ID), **sense})
        for place, subsense in enumerate(subsenses, 1):
            hom = self._sense(subsense, hom, number, place, sense if is_group else {})
        return hom

    def _meaning(self, element: Element, parts: list[Element], hom: Tree, labels: Tree) -> Tree:
        sense = dict(labels)
        for part in parts:
            if local(part) in _NESTED:
                self._inner(part, hom, sense)
            elif local(part) not in ("sense", "num"):
                self._senses.read(part, sense)
        if text := markup.loose_text(element):
            add(sense, "note" if "def" in sense else "def", text)
        return sense

    def _hom_for(self, parts: list[Element], hom: Tree) -> Tree:
        """The `hom` for a sense that has a part of speech of its own."""
        grammar: Tree = {}
        for part in parts:
            if local(part) in GRAMMAR:
                markup.read_grammar(part, grammar)
        if all(values(hom, name) == values(grammar, name) for name in grammar):
            return hom
        if "sens" in hom or hom.get("pos", grammar.get("pos")) != grammar.get("pos"):
            return attach(self._superhom, "hom", grammar)
        for name in grammar:
            for text in values(grammar, name):
                (join if name == "gnd" else add)(hom, name, text)
        return hom


def _may_translate_by_def(entry: Element, usage: Conventions) -> bool:
    """Not beside marked translations, nor where a `def` inherits the headword's language."""
    if entry.get(XML_LANG) and usage.cites_translations:
        return False
    return not any(map(markup.is_translation, entry.iter("{*}cit", "{*}trans")))


def _parts(element: Element) -> Iterator[Element]:
    """The children, looking through TEI's meaningless wrapper."""
    for child in element:
        yield from _parts(child) if local(child) == "dictScrap" else [child]


def _numbered(parts: list[Element]) -> Iterator[tuple[int, Element]]:
    """Each part with the count of senses so far."""
    count = 0
    for part in parts:
        count += local(part) == "sense"
        yield count, part


def _needs_a_sense(part: Element) -> bool:
    return local(part) in ("def", "eg") or (
        local(part) == "cit" and not markup.is_translation(part)
    )


def _has_pos(parts: list[Element]) -> bool:
    facts = (markup.grammar_facts(part) for part in parts if local(part) in GRAMMAR)
    return any(category == "pos" for group in facts for category, _ in group)


def _is_homograph_number(part: Element) -> bool:
    return kind(part) == "homNum" or (content(part).isdigit() and part.get("rend") == "sup")


def _printed_number(sense: Element) -> str:
    printed = sense.find("{*}num")
    return (sense.get("n") or ("" if printed is None else value(printed))).strip(" .()")


def _expanded(printed: str, outer: str) -> str:
    """A nested headword with the outer one in place of its swung dash."""
    return printed.translate(dict.fromkeys(map(ord, "~⁓_"), outer)) if outer else printed
