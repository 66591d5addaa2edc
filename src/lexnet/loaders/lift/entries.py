"""A LIFT entry as a tree."""

from dataclasses import dataclass

from lexnet.ldb.tree import Tree
from lexnet.loaders.building import add, attach, join, language, set_pos, subsense_number
from lexnet.loaders.lift.parts import (
    forms,
    identity,
    own_traits,
    read_extra,
    read_relation,
    wording,
)
from lexnet.loaders.xmlfile import Element, local


@dataclass(frozen=True)
class EntryReader:
    lang: str | None
    target_lang: str | None

    def read(self, entry: Element) -> Tree:
        superhom = {"num": entry.get("order"), **identity(entry)}
        hdw = self._headword(entry, superhom)
        is_numbered = entry.find("{*}sense/{*}subsense") is not None
        for position, sense in enumerate(entry.iterchildren("{*}sense"), 1):
            self._sense(sense, superhom, str(position) if is_numbered else "", {})
        for part in entry:
            name = local(part)
            if name == "variant":
                _variant(part, superhom)
            elif name == "pronunciation":
                _pronunciation(part, superhom)
            elif name == "etymology":
                join(superhom, "etym", _etymology(part))
            elif name not in ("lexical-unit", "citation", "sense"):
                read_extra(part, superhom)
        return {"hdw": hdw, "superhom": [superhom]}

    def _headword(self, entry: Element, superhom: Tree) -> str:
        """The citation form is the headword where there is one, as FieldWorks prints it."""
        cited, lexemes = forms(entry.find("{*}citation")), forms(entry.find("{*}lexical-unit"))
        spellings = [*cited, *lexemes]
        own = [text for lang, text in spellings if lang == self.lang]
        hdw = own[0] if own else spellings[0][1] if spellings else ""
        for lang, text in dict.fromkeys(spellings):
            if text != hdw:
                note = "lexeme form" if lang == self.lang else lang
                attach(superhom, "altspel", {"spel": text, "note": note})
        return hdw

    def _sense(self, element: Element, superhom: Tree, number: str, above: Tree) -> None:
        """Add a sense and its sub-senses, which have its grammar unless they have their own."""
        grammar = _grammar(element.find("{*}grammatical-info")) or above
        sense: Tree = {}
        for part in element:
            self._sense_part(part, sense)
        subsenses = list(element.iterchildren("{*}subsense"))
        if sense or not subsenses:
            attach(
                _hom_for(superhom, grammar), "sens", {"snum": number, **identity(element), **sense}
            )
        for position, subsense in enumerate(subsenses, 1):
            self._sense(subsense, superhom, subsense_number(number, str(position)), grammar)

    def _sense_part(self, part: Element, sense: Tree) -> None:
        name = local(part)
        if name == "gloss":
            self._gloss(part, sense)
        elif name == "definition":
            self._definition(part, sense)
        elif name == "example":
            self._example(part, attach(sense, "xmp", {}))
        elif name not in ("grammatical-info", "subsense"):
            read_extra(part, sense)

    def _gloss(self, gloss: Element, sense: Tree) -> None:
        lang = language(gloss.get("lang"))
        if lang == self.lang != self.target_lang:
            add(sense, "gloss", wording(gloss))
            return
        said: Tree = {}
        own_traits(gloss, said)
        for spel in filter(str.strip, [wording(gloss)] if said else wording(gloss).split(";")):
            attach(sense, "xlat", {"spel": spel, "lang": self._unless_target(lang), **said})

    def _definition(self, definition: Element, sense: Tree) -> None:
        """`def` is the one in the dictionary's language or, failing that, its target language."""
        texts = forms(definition)
        langs = [lang for lang, _ in texts]
        main = self.lang if self.lang in langs else self.target_lang
        for lang, text in texts:
            if lang == main and "def" not in sense:
                sense["def"] = text
            else:
                attach(sense, "otherdef", {"text": text, "lang": lang})

    def _example(self, element: Element, example: Tree) -> None:
        example["cite"] = element.get("source")
        for _, text in forms(element):
            join(example, "gloss", text)
        for part in own_traits(element, example):
            if local(part) != "translation":
                read_extra(part, example, join)
                continue
            for lang, text in forms(part):
                tran = {"text": text, "lang": self._unless_target(lang), "type": part.get("type")}
                attach(example, "tran", tran)

    def _unless_target(self, lang: str | None) -> str | None:
        return None if lang == self.target_lang else lang


def _grammar(info: Element | None) -> Tree:
    grammar: Tree = {}
    if info is not None:
        set_pos(grammar, info.get("value", ""))
        for trait in own_traits(info, grammar):
            is_gender = "gender" in trait.get("name", "").lower()
            (join if is_gender else add)(
                grammar, "gnd" if is_gender else "feat", trait.get("value")
            )
    return grammar


def _hom_for(superhom: Tree, grammar: Tree) -> Tree:
    """LIFT gives each sense its own grammar. Neighbours that agree share a `hom`."""
    homs: list[Tree] = superhom.setdefault("hom", [])
    if not homs or {name: fact for name, fact in homs[-1].items() if name != "sens"} != grammar:
        homs.append(dict(grammar))
    return homs[-1]


def _variant(variant: Element, superhom: Tree) -> None:
    if variant.get("ref"):
        read_relation(variant, superhom, "variant")
        for _, text in forms(variant):
            attach(superhom, "altspel", {"spel": text})
        return
    said: Tree = {}
    for part in own_traits(variant, said):
        if local(part) == "trait":
            join(said, "note", f"{part.get('name')}: {part.get('value')}")
        else:
            read_extra(part, superhom if local(part) == "relation" else said, join)
    for _, text in forms(variant):
        attach(superhom, "altspel", {"spel": text, **said})


def _pronunciation(element: Element, superhom: Tree) -> None:
    for _, text in forms(element):
        add(superhom, "pron", text)
    for part in own_traits(element, superhom):
        read_extra(part, superhom)


def _etymology(element: Element) -> str:
    glosses = [f"‘{wording(gloss)}’" for gloss in element.iterchildren("{*}gloss")]
    remarks = [text for field in element.iterchildren("{*}field") for _, text in forms(field)]
    words = [text for _, text in forms(element)]
    return " ".join(
        filter(None, (element.get("type"), element.get("source"), *words, *glosses, *remarks))
    )
