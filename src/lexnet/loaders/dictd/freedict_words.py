"""Words in a FreeDict article with their marks: `/pronunciation/`, `<grammar>`, `[label]`."""

import re

from lexnet.ldb.standard import standard_pos
from lexnet.ldb.tree import Tree
from lexnet.loaders.building import add, attach, join, set_pos

_PRONUNCIATION = re.compile(r"(?<!\S)/([^/\s][^/]*)/(?![^\s,)])")
_GRAMMAR = re.compile(r"<([^<>]*)>")
_LABEL = re.compile(r"\[([^\[\]]*)\]")
_LEADING_LABELS = re.compile(r"(?:\s*\[[^\[\]]*\])+")
_ITEM = re.compile(r"(?:<[^<>]*>|\[[^\[\]]*\]|\([^()]*\)|(?<=\d),(?=\d)|[^,])+")
_ASIDE = re.compile(r"\(((?:[^()]|\([^()]*\))*)\)")
_GENDERS = {"masc": "m", "fem": "f", "neut": "n", "m": "m", "f": "f"}
_NUMBERS = ("pl", "sg")
_FEATURES = ("trans", "intrans", "refl")


def read_heading(line: str, superhom: Tree, hom: Tree) -> str:
    """Record what an article's first line says, and return its headword."""
    marks = (mark.search(line) for mark in (_PRONUNCIATION, _GRAMMAR))
    end = min((mark.start() for mark in marks if mark), default=len(line))
    rest = line[end:]
    for aside in _ASIDE.findall(_PRONUNCIATION.sub("", rest)):
        add(hom, "morph", aside.strip())
    rest = _ASIDE.sub(lambda aside: "" if aside[0] not in _prons(rest) else aside[0], rest)
    for grammar in _GRAMMAR.findall(rest):
        add_grammar(hom, grammar)
    for pronunciation in _PRONUNCIATION.findall(rest):
        add(superhom, "pron", pronunciation)
    for spelling in _PRONUNCIATION.sub("", _GRAMMAR.sub("", rest)).split(","):
        if spelling.strip():
            attach(superhom, "altspel", {"spel": spelling})
    return line[:end].strip()


def _prons(text: str) -> str:
    return " ".join(_PRONUNCIATION.findall(text))


def add_grammar(hom: Tree, grammar: str) -> None:
    for label in filter(None, map(str.strip, grammar.split(","))):
        if label in _GENDERS:
            join(hom, "gnd", _GENDERS[label])
        elif label in _NUMBERS or label in _FEATURES or "pos" in hom:
            add(hom, "feat", label)
        else:
            set_pos(hom, label)


def translations(line: str, sense: Tree) -> list[Tree]:
    """The translations in a line. Labels before the first belong to the sense."""
    if leading := _LEADING_LABELS.match(line):
        for label in _LABEL.findall(leading[0]):
            add(sense, "note", label)
        line = line[leading.end() :]
    found = map(_translation, _ITEM.findall(line))
    return [xlat for xlat in found if xlat["spel"]]


def _translation(item: str) -> Tree:
    xlat: Tree = {"spel": _GRAMMAR.sub("", _LABEL.sub("", item)).strip()}
    for grammar in _GRAMMAR.findall(item):
        for label in map(str.strip, grammar.split(",")):
            if label in _GENDERS:
                join(xlat, "gnd", _GENDERS[label])
            else:
                add(xlat, "morph", standard_pos(label))
    for label in _LABEL.findall(item):
        join(xlat, "note", label)
    return xlat
