"""MyThes, the thesaurus format of LibreOffice."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path

from lexnet.ldb.errors import InputError, Problem
from lexnet.ldb.tree import Tree
from lexnet.loaders.building import attach, known_language, point, set_pos, word_with_note
from lexnet.loaders.source import Format, Options, Record, Source
from lexnet.loaders.text import Text, opening

_DATA_START = re.compile(r"\s*+[A-Za-z][\w -]{2,30}\n\s*+[^|\n]*\| *\d+ *\n\s*+[^\n]*\|")
_INDEX_START = re.compile(r"[A-Za-z][\w -]{2,30}\n\d+\n[^|\n]*\|\d+\n")
_HEADING = re.compile(r"([^|]*)\| *([0-9]{1,6})")
_LABEL = re.compile(r"-?|\([^()]*\)|\[.*\]")
_FILE_NAME = re.compile(r"th(?:es)?_([a-z]{2,3})[_.-]")
_MARK = re.compile(r"\(([^()]*)\)")
_MARKS_OF_RELATIONS = {
    "hypernym": "generic term, oberbegriff, hypernym, pojęcie nadrzędne, terme générique",
    "hyponym": "specific term, unterbegriff, hyponym",
    "antonym": "antonym, gegenteil, gegenwort, antonim, antónimo, antonyme, contrario, антоним",
    "similar": "similar term",
    "related": "related term, assoziation",
}
_RELATIONS = {
    mark: kind for kind, marks in _MARKS_OF_RELATIONS.items() for mark in marks.split(", ")
}
_POS_NAMES = {
    "s": "n",
    "nom": "n",
    "verbe": "v",
    "agg": "adj",
    "adjectif": "adj",
    "avv": "adv",
    "adverbe": "adv",
    "cong": "conj",
    "inter": "intj",
}
_FEATURES = {"tr": "trans", "intr": "intrans", "rifl": "refl"}


@dataclass
class _Article:
    word: str
    count: int
    line: int
    senses: list[str] = field(default_factory=list)

    def is_continued_by(self, heading: re.Match[str]) -> bool:
        """`(noun)|12` is a sense whose one synonym is a number, if a sense is still due."""
        return len(self.senses) < self.count and bool(_LABEL.fullmatch(heading[1]))


def _recognises(path: Path, head: bytes) -> bool:
    text = opening(head)
    return bool(_DATA_START.match(text) or _INDEX_START.match(text))


def _read(path: Path, options: Options) -> Source:
    data = path.with_suffix(".dat") if path.suffix == ".idx" else path
    with data.open("rb") as file:
        declared = opening(file.read(200)).strip().partition("\n")[0].strip()
    named = _FILE_NAME.match(path.name)
    text = Text(data, options, declared)
    return Source(_records(text), known_language(named[1]) if named else None)


def _records(text: Text) -> Iterator[Record | Problem]:
    for article in _articles(text):
        if len(article.senses) != article.count:
            message = (
                f"{article.word!r} announces {article.count} senses and has "
                f"{len(article.senses)}; those it has were kept"
            )
            yield Problem("sense-count", message, text.place(article.line))
        yield Record({"hdw": article.word, "superhom": [_superhom(article)]}, article.line)
    yield from text.problems


def _articles(text: Text) -> Iterator[_Article]:
    """Articles are told apart by the look of their first line, since counts may be wrong."""
    lines = ((number, line) for number, line in enumerate(text, 1) if line.strip())
    number, line = next(lines, (0, ""))
    article = None
    for number, line in lines:
        heading = _HEADING.fullmatch(line.strip())
        if heading and not (article and article.is_continued_by(heading)):
            yield from [article] if article else []
            article = _Article(heading[1], int(heading[2]), number)
        elif article and "|" in line:
            article.senses.append(line.strip())
        elif line.endswith("\n"):
            message = f"{line.strip()[:60]!r} is neither a headword nor a sense, and was skipped"
            text.problems.append(Problem("bad-line", message, text.place(number)))
    if not line.endswith("\n") and (
        "|" not in line or (article and len(article.senses) < article.count)
    ):
        raise InputError("the file is cut off here; get a whole copy", text.place(number))
    yield from [article] if article else []


def _superhom(article: _Article) -> Tree:
    superhom: Tree = {}
    current, hom = None, superhom
    for line in article.senses:
        label, *items = line.split("|")
        grammar, note = _read_label(label.strip())
        if grammar != current:
            current, hom = grammar, attach(superhom, "hom", dict(grammar))
        sense = attach(hom, "sens", {"note": note} if note else {})
        for item in items:
            point(sense, *_read_item(item.strip()))
    return superhom


@lru_cache(maxsize=1024)
def _read_label(label: str) -> tuple[Tree, str]:
    """The grammar in a label such as `(noun)` or `(s.m. gloss)`, and the rest of it."""
    text = label.strip("()[]- ")
    first, _, rest = text.partition(" ")
    pos, *details = first.lower().strip(".").split(".")
    grammar: Tree = {}
    set_pos(grammar, _POS_NAMES.get(pos, pos))
    is_known = pos in _POS_NAMES or grammar.get("pos") != pos
    if rest and not (is_known or first.endswith(".")):
        return {}, text
    if genders := [detail for detail in details if detail in ("m", "f")]:
        grammar["gnd"] = "/".join(genders)
    if features := [_FEATURES.get(detail, detail) for detail in details if detail not in genders]:
        grammar["feat"] = features
    return grammar, rest


def _read_item(item: str) -> tuple[str, Tree]:
    """The kind of pointer that an item is, and the pointer."""
    if "(" not in item:
        return "synonym", {"spel": item}
    for mark in _MARK.finditer(item):
        if kind := _RELATIONS.get(mark[1].lower()):
            return kind, word_with_note(f"{item[: mark.start()]} {item[mark.end() :]}".strip())
    return "synonym", word_with_note(item)


FORMAT = Format("mythes", _recognises, _read)
