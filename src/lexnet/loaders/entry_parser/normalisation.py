"""One printed entry as the entries under which people will look for its words."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass

from lexnet.ldb.tree import Tree, children, text_of, values
from lexnet.loaders.building import attach
from lexnet.loaders.entry_parser.levels import standardised
from lexnet.loaders.entry_parser.shapes import SUBENTRY
from lexnet.loaders.entry_parser.shorthand import full_forms, spellings

_SWUNG_DASH = re.compile("[~⁓∼]")
_SUPERSCRIPT = re.compile(r"(.*[^\W\d_]{2}.*?) ?([¹²³⁴⁵⁶⁷⁸⁹][⁰¹²³⁴⁵⁶⁷⁸⁹]?)")
_BREAK = "|"


@dataclass(frozen=True)
class Normaliser:
    """The languages tell gender shorthand from spelling variants where the print does not."""

    lang: str | None
    target_lang: str | None

    def entries(self, parsed: Tree, parent: str = "") -> Iterator[Tree]:
        """The entry itself, then those for its other spellings and for the words nested in it."""
        nested = _take_subentries(parsed)
        printed = [word for word in values(parsed, "hdw") if isinstance(word, str)]
        if not printed:
            yield parsed
            return
        if raised := _SUPERSCRIPT.fullmatch(printed[0]):
            printed[0] = raised[1]
            parsed.setdefault("num", unicodedata.normalize("NFKC", raised[2]))
        broken = [s for word in printed for s in spellings(_compound(word, parent), self.lang)]
        del parsed["hdw"]
        entry = standardised(parsed)
        yield from self._under_each_spelling(entry, list(dict.fromkeys(broken)), parent)
        for subentry in nested:
            yield from self.entries(subentry, entry["hdw"])

    def _under_each_spelling(self, entry: Tree, broken: list[str], parent: str) -> list[Tree]:
        """The entry under its first spelling, and for each other one an entry that refers to it."""
        found = [entry, *({} for _ in broken[1:])]
        for spelled, word in zip(found, broken, strict=True):
            spelled["hdw"] = word.replace(_BREAK, "") if parent else word
            superhom = spelled.setdefault("superhom", [{}])[0]
            if forms := full_forms(spelled["hdw"], self.lang):
                spelled["form"] = [*values(spelled, "form"), *forms]
            if parent and _BREAK in word:
                superhom["compound"] = word
            if spelled is not entry:
                _refer(entry, spelled)
        if parent:
            kind = "compound of" if _BREAK in broken[0] else "phrase of"
            attach(entry["superhom"][0], "rel", {"type": kind, "spel": parent})
        self._expand(entry, text_of(entry, "form") or entry["hdw"])
        return found

    def _expand(self, node: Tree, hdw: str) -> None:
        """Spell out the swung dashes, and the translations that are shorthand."""
        for name in list(node):
            for child in children(node, name):
                if _SWUNG_DASH.search(gloss := text_of(child, "gloss")):
                    child["expanded"] = _with_headword(gloss, hdw)
                if isinstance(child.get("spel"), str):
                    child["spel"] = _with_headword(child["spel"], hdw)
                if name == "xlat" and (
                    forms := full_forms(text_of(child, "spel"), self.target_lang)
                ):
                    child["form"] = forms
                self._expand(child, hdw)


def _take_subentries(node: Tree) -> list[Tree]:
    taken = []
    for name in list(node):
        if name == SUBENTRY:
            found = values(node, name)
            taken += [{"hdw": item} if isinstance(item, str) else item for item in found]
            del node[name]
        else:
            taken += [
                nested for child in children(node, name) for nested in _take_subentries(child)
            ]
    return taken


def _compound(word: str, parent: str) -> str:
    """A nested word in full, with a mark where it was joined to its parent's headword."""
    if not parent:
        return word
    stem = parent.rstrip(":").removesuffix("-")
    if word[:1] == "-" or (_SWUNG_DASH.match(word) and word[1:2].isalpha()):
        hyphen = "-" if word[1:2].isupper() else ""
        return f"{stem}{hyphen}{_BREAK}{word[1:]}"
    return _with_headword(word, stem)


def _with_headword(text: str, hdw: str) -> str:
    return _SWUNG_DASH.sub(lambda _: hdw.removesuffix("-"), text)


def _refer(entry: Tree, variant: Tree) -> None:
    attach(entry["superhom"][0], "altspel", {"spel": variant["hdw"]})
    attach(entry["superhom"][0], "rel", {"type": "see", "spel": variant["hdw"]})
    attach(variant["superhom"][0], "rel", {"type": "see", "spel": entry["hdw"]})
