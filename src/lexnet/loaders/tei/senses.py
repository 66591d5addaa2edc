"""What a TEI sense holds: definitions, translations, examples and references."""

from dataclasses import dataclass

from lexnet.ldb.tree import Tree
from lexnet.loaders.building import add, attach, join, split_list, word_with_note
from lexnet.loaders.tei import markup
from lexnet.loaders.tei.forms import orths, spelling
from lexnet.loaders.tei.markup import GRAMMAR, is_translation, kind, language_of, value
from lexnet.loaders.xmlfile import Element, content, local

_LONGEST_TRANSLATION = 6
"""In words. A bilingual dictionary's `def` with a longer item is an explanation."""
_WORDING = ("quote", "q", "tr")
_ASIDES = ("note", "usg", "gramGrp", "lbl", "gloss")


@dataclass(frozen=True)
class SenseReader:
    """Reads the parts of one headword's senses."""

    headword: str
    lang: str | None
    target_lang: str | None
    defs_translate: bool

    def read(self, part: Element, node: Tree) -> None:
        name = local(part)
        if is_translation(part):
            self._translation(part, node)
        elif name in ("cit", "eg"):
            self._example(part, node)
        elif name == "def":
            self._definition(part, node)
        elif name == "xr":
            markup.read_reference(part, node)
        elif name in GRAMMAR:
            markup.read_grammar(part, node)
        elif name == "form":
            self._form(part, node)
        elif name in ("etym", "pron"):
            join(node, name, value(part))
        elif name == "bibl":
            join(node, "source", value(part))
        else:
            markup.read_remark(part, node)

    def _definition(self, part: Element, sense: Tree) -> None:
        lang, text = language_of(part), content(part)
        if words := self._translations_in(part):
            self._attach_words(sense, words, self._said_of(part, _ASIDES), None)
        elif "def" in sense or (lang and self.lang and lang != self.lang):
            attach(sense, "otherdef", {"text": text, "lang": text and lang})
        elif text:
            sense["def"] = text

    def _translations_in(self, definition: Element) -> list[str]:
        """The items of a `def` that stands for the translations of a bilingual dictionary."""
        siblings = (*definition.itersiblings(preceding=True), *definition.itersiblings())
        if self.target_lang in (None, self.lang) or any(map(is_translation, siblings)):
            return []
        if not all(self._is_in_target(d) for d in (definition, *siblings) if local(d) == "def"):
            return []
        items = split_list(" ".join(markup.text_without(definition, *_ASIDES).split()))
        words = [word_with_note(item)["spel"] for item in items]
        if any(len(word.split()) > _LONGEST_TRANSLATION or word[0] == "(" for word in words):
            return []
        return items

    def _is_in_target(self, definition: Element) -> bool:
        lang = language_of(definition)
        return lang == self.target_lang if lang else self.defs_translate

    def _translation(self, cit: Element, node: Tree) -> None:
        said = self._said_of(cit, None)
        if not len(cit):
            self._attach_words(node, self._listed(cit), said, language_of(cit))
        for part in cit:
            lang = language_of(part) or language_of(cit)
            if local(part) in _WORDING:
                self._attach_words(
                    node, self._listed(part), said | self._said_of(part, _ASIDES), lang
                )
            elif local(part) in ("form", "orth") and not _is_inflected(part):
                own = said | self._said_of(part, None) if local(part) == "form" else said
                for orth in orths(part):
                    self._attach(node, {"spel": spelling(orth), **own}, lang)
            elif local(part) in ("cit", "xr"):
                self.read(part, node)

    def _listed(self, quote: Element) -> list[str]:
        text = " ".join(markup.text_without(quote, *_ASIDES).split())
        # A headword with a comma is a saying, and so is its translation.
        return [text] if "," in self.headword else split_list(text)

    def _attach_words(self, node: Tree, items: list[str], said: Tree, lang: str | None) -> None:
        for item in items:
            self._attach(node, {**said, "spel": item}, lang)

    def _attach(self, node: Tree, xlat: Tree, lang: str | None) -> None:
        if xlat["spel"]:
            attach(node, "xlat", xlat | self._foreign(lang))

    def _foreign(self, lang: str | None) -> Tree:
        return {"lang": lang} if lang and lang != self.target_lang else {}

    def _said_of(self, element: Element, only: tuple[str, ...] | None) -> Tree:
        """The grammar and usage inside a translation."""
        said: Tree = {}
        for part in element:
            name = local(part)
            if only and name not in only:
                continue
            if name in GRAMMAR:
                markup.read_grammar(part, said)
            elif _is_inflected(part):
                for orth in orths(part):
                    add(said, "morph", spelling(orth))
            elif name == "pron":
                add(said, "pron", value(part))
            elif name not in (*_WORDING, "form", "orth", "cit", "xr"):
                markup.read_remark(part, said, join)
        return said

    def _example(self, cit: Element, sense: Tree) -> None:
        example = attach(sense, "xmp", {} if len(cit) else {"gloss": content(cit)})
        for part in cit:
            name = local(part)
            if name in (*_WORDING, "form"):
                join(example, "gloss", content(part))
            elif is_translation(part):
                self._example_translation(part, example)
            elif name == "cit":
                self._example(part, sense)
            elif name in ("def", "gloss") or kind(part) == "def":
                join(example, "expl", content(part))
            elif name in ("bibl", "author"):
                join(example, "cite", value(part))
            else:
                markup.read_remark(part, example, join)

    def _example_translation(self, cit: Element, example: Tree) -> None:
        wordings = [part for part in cit if local(part) in (*_WORDING, "form")]
        for wording in wordings or [cit]:
            if text := content(wording):
                lang = self._foreign(language_of(wording) or language_of(cit))
                said = self._said_of(cit, _ASIDES) if wordings else {}
                attach(example, "tran", {"text": text, **lang, **said})

    def _form(self, form: Element, sense: Tree) -> None:
        """A form that only this sense has: a collocation, an inflection or a spelling."""
        for orth in orths(form):
            if kind(form).startswith("colloc"):
                attach(sense, "xmp", {"gloss": spelling(orth)})
            else:
                add(sense, "morph" if _is_inflected(form) else "form", spelling(orth))
        for part in form.iter("{*}pron", "{*}gramGrp", "{*}usg", "{*}lbl", "{*}note"):
            self.read(part, sense)


def _is_inflected(form: Element) -> bool:
    return local(form) == "form" and kind(form).startswith("infl")
