"""TEI's `form`: the headword, its other spellings, its sounds and its inflections."""

from collections.abc import Iterator

from lexnet.ldb.tree import Tree
from lexnet.loaders.building import add, attach, join
from lexnet.loaders.tei import markup
from lexnet.loaders.tei.markup import GRAMMAR, kind, value
from lexnet.loaders.xmlfile import Element, content, local

_INFLECTED = ("infl", "inflected", "paradigm")
_PHRASES = ("collocation", "collocations")


def headword_element(entry: Element) -> Element | None:
    """The first spelling that is not empty, a lemma's before any other."""
    forms = [child for child in entry if local(child) in ("form", "orth")]
    forms.sort(key=lambda form: (kind(form) != "lemma", kind(form) in (*_INFLECTED, "variant")))
    spellings = (orth for form in forms if kind(form) not in _PHRASES for orth in orths(form))
    return next((orth for orth in spellings if spelling(orth)), None)


def orths(form: Element) -> Iterator[Element]:
    """The elements that spell a form. One with only text spells itself."""
    return form.iter("{*}orth") if len(form) and local(form) == "form" else iter([form])


def spelling(orth: Element) -> str:
    """A spelling in full, from its text or its segments."""
    if orth.get("expand") or not len(orth):
        return orth.get("expand") or content(orth) or orth.get("value", "")
    parts = [content(part) if local(part) != "ref" else _referred(part) for part in orth]
    if any(text and text.strip() for text in (orth.text, *(part.tail for part in orth))):
        return " ".join(markup.text_without(orth, "metamark", "lbl", "note").split())
    if orth.find("{*}ref") is not None:
        return " ".join(parts)
    return "".join(text + _gap_after(part) for text, part in zip(parts, orth, strict=True)).strip()


def _gap_after(segment: Element) -> str:
    """A line break between segments is only layout, unless a name goes on after it."""
    starts_word = local(segment) == "seg" and content(segment.getnext())[:1].isupper()
    return " " if segment.tail and (starts_word or "\n" not in segment.tail) else ""


def _referred(ref: Element) -> str:
    return ref.get("value") or markup.text_without(ref, "metamark").strip()


class FormReader:
    """Puts what forms say on a printed homograph and on one of its parts of speech."""

    def __init__(self, headword: str, superhom: Tree, hom: Tree) -> None:
        self._headword, self._superhom, self._hom = headword, superhom, hom

    def read(self, form: Element) -> None:
        if kind(form) in _INFLECTED:
            self._inflection(form, [])
        elif not len(form) or local(form) != "form":
            self._part(form, form)
        else:
            for child in form:
                self._part(child, form)

    def _part(self, part: Element, form: Element) -> None:
        name = local(part)
        if name == "form" and part is not form:
            self.read(part)
        elif name in ("orth", "form"):
            self._other_spelling(part, form)
        elif name == "pron":
            add(self._superhom, "pron", value(part))
        elif name in ("hyph", "syll"):
            join(self._superhom, "hyph", value(part))
        elif name in GRAMMAR:
            markup.read_grammar(part, self._hom)
        elif not (name in ("usg", "lbl") and self._is_variant(form)):
            markup.read_remark(part, self._superhom)

    def _is_variant(self, form: Element) -> bool:
        spellings = [spelling(orth) for orth in form.iterchildren("{*}orth")]
        return any(spellings) and self._headword not in spellings

    def _other_spelling(self, orth: Element, form: Element) -> None:
        spel = spelling(orth)
        if spel == self._headword:
            add(self._superhom, "extent", orth.get("extent"))
        elif spel:
            labels = form.iterchildren("{*}usg", "{*}lbl") if self._is_variant(form) else ()
            kinds = [name for name in (kind(form), kind(orth)) if name not in ("lemma", "variant")]
            note = "; ".join(filter(None, (*kinds, *map(value, labels))))
            attach(self._superhom, "altspel", {"spel": spel, "note": note})

    def _inflection(self, form: Element, inherited: list[str]) -> None:
        """The bare form goes in `morph`, to be found by; what is said of it, in `infl`."""
        described = [part for part in form if local(part) not in ("orth", "form")]
        facts = (fact for part in described for _, fact in markup.grammar_facts(part))
        labels = [*inherited, *map(value, facts)]
        for orth in form.iterchildren("{*}orth") if len(form) else [form]:
            add(self._hom, "morph", spelling(orth))
            if note := ", ".join(filter(None, (kind(orth) if orth is not form else "", *labels))):
                add(self._hom, "infl", f"{spelling(orth)} ({note})")
        for inner in form.iterchildren("{*}form"):
            self._inflection(inner, labels)
