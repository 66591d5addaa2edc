"""Parsing a pattern such as `to ~ sb. with sth.` by the grammar of its language."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import lark

from lexnet.services.frames.slots import CLAUSES, Frame, Slot

GRAMMARS = Path(__file__).with_name("grammars")
_LONGEST_PATTERN = 300
_OBJECTS = {"acc": "obj", "dat": "iobj", "gen": "gen"}

_Node = lark.Tree[lark.Token]


class Pattern(NamedTuple):
    slots: Frame = ()
    words: tuple[str, ...] = ()
    """What is neither a slot nor `~`: a target's verb, or the fixed part of an idiom."""
    particles: tuple[str, ...] = ()
    passive: bool = False


class Grammar:
    """The patterns of one language. With no grammar file, only the bare word is a pattern."""

    def __init__(self, file: Path | None) -> None:
        self._parser = file and lark.Lark(file.read_text(encoding="utf-8"), parser="lalr")
        terminals = self._parser.terminals if self._parser else []
        rules = self._parser.rules if self._parser else []
        self.has_cases = any("DAT" in terminal.name.split("_") for terminal in terminals)
        self.verb_last = any(rule.alias == "verb_last" for rule in rules)
        self.parse = lru_cache(maxsize=1 << 14)(self._parse)
        self.abstract = lru_cache(maxsize=1 << 14)(self._abstract)

    def divide(self, verb: str) -> tuple[str, str]:
        """A verb's fixed part and the word that inflects, in a language that puts that last."""
        fixed, _, word = verb.rpartition(" ")
        return (fixed, word) if self.verb_last else ("", verb)

    def _abstract(self, text: str, lemma: str) -> str:
        """The pattern with `~` for its lemma, whose words may stand apart: `to set sth. free`."""
        if "~" in text:
            return text
        pieces = re.split(r"((?<!\S)\([^()]*\)(?!\S)|[ ,])", text)
        places = _places_of(re.findall(r"[^ ,]+", lemma), pieces)
        for place in places:
            pieces[place] = "~" if place == places[-1 if self.verb_last else 0] else ""
        return " ".join("".join(pieces).split())

    def _parse(self, text: str) -> Pattern | None:
        if not self._parser:
            return Pattern() if text == "~" else None
        if len(text) > _LONGEST_PATTERN:
            return None
        try:
            return _pattern(self._parser.parse(text))
        except lark.UnexpectedInput:
            return None


@cache
def grammar(lang: str | None) -> Grammar:
    """The grammar of a language. One that nobody named is taken for English."""
    code = (lang or "").partition("-")[0].replace("und", "en")
    file = GRAMMARS / f"{code}.lark"
    return Grammar(file if len(code) <= 3 and code != "sef" and file.is_file() else None)


def _places_of(words: list[str], pieces: list[str]) -> list[int]:
    """Where the words stand, in order; as close to the next word as they can, for `in Ordnung`."""
    places, end = [], len(pieces)
    for word in reversed(words):
        found = [index for index in range(end) if pieces[index] == word]
        if not found:
            return []
        end = found[-1]
        places.append(end)
    return places[::-1]


def _pattern(tree: _Node) -> Pattern:
    slots, words, particles = [], [], []
    for node, obligatory in _parts(tree, True):
        tokens = [child for child in node.children if isinstance(child, lark.Token)]
        if node.data == "particle":
            particles += [str(tokens[0])] * obligatory
        elif node.data == "word" or tokens[-1].type == "WORD":
            words += [str(token) for token in tokens] * obligatory
        else:
            slots.append(_slot(tokens)._replace(obligatory=obligatory))
    passive = any(getattr(child, "type", "") == "PASSIVE" for child in tree.children)
    return Pattern(_told_apart(slots), tuple(words), tuple(particles), passive)


def _parts(tree: _Node, obligatory: bool) -> Iterator[tuple[_Node, bool]]:
    for child in tree.children:
        if isinstance(child, lark.Tree):
            yield from _parts(child, False) if child.data == "optional" else [(child, obligatory)]


def _slot(tokens: list[lark.Token]) -> Slot:
    """A terminal's name lists its traits: PERSON_DAT is a person, in the dative."""
    traits = [trait for token in tokens for trait in token.type.lower().split("_")]
    clauses = tuple(clause for clause in CLAUSES if clause in traits)
    kinds = [kind for kind in ("person", "thing") if kind in traits]
    filler = kinds[0] if len(kinds) == 1 else "any" if kinds or clauses or "refl" in traits else ""
    if "prep" in traits:
        cases = dict(_governed(tokens))
        known = tuple((prep, case) for prep, case in cases.items() if case)
        return Slot("p", tuple(cases), clauses, known, filler=filler)
    if "refl" in traits and not kinds:
        return Slot("refl")
    marks = [token.type.lower() for token in tokens]
    name = next((_OBJECTS[trait] for trait in marks + traits if trait in _OBJECTS), "")
    return Slot(name, (), clauses, nominal=bool(kinds or name), filler=filler or "any")


def _governed(tokens: list[lark.Token]) -> Iterator[tuple[str, str]]:
    """Each preposition with its case: its own, else the next one that a filler or a mark shows."""
    for index, token in enumerate(tokens):
        if token.type.startswith("PREP"):
            showing = [token, *(t for t in tokens[index:] if not t.type.startswith("PREP"))]
            traits = (trait for each in showing for trait in each.type.lower().split("_"))
            yield token.rstrip("."), next((trait for trait in traits if trait in _OBJECTS), "")


def _told_apart(slots: list[Slot]) -> Frame:
    """Name the objects that show no case: of two, the first is indirect."""
    named = []
    for index, slot in enumerate(slots):
        others = slots[:index] + slots[index + 1 :]
        if slot.name:
            name = slot.name
        elif not slot.nominal:
            name = "comp" if any(o.name in ("", "obj") and o.nominal for o in others) else "obj"
        else:
            name = "iobj" if any(not o.name and o.nominal for o in slots[index + 1 :]) else "obj"
        named.append(slot._replace(name=name))
    return tuple(named)
