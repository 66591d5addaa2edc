"""The layout in which FreeDict prints its dictionaries for dictd.

headword /pronunciation/ <grammar>
1. [label] translation <grammar>, translation
      "an example"  - its translation
   Synonyms: {word}, {word}
 see: {word}
"""

import re
from collections.abc import Iterator

from lexnet.ldb.errors import Problem
from lexnet.ldb.tree import Tree
from lexnet.loaders.building import add, attach, join, known_language, point, relation_type
from lexnet.loaders.dictd.database import Article, Database, unindexed
from lexnet.loaders.dictd.freedict_words import (
    add_grammar,
    add_translations,
    read_heading,
    split_note,
)
from lexnet.loaders.source import Options, Record, Source

_FILE_LANGUAGES = re.compile(r"(?<![a-z])([a-z]{3})-([a-z]{3})\.")
_TITLE_LANGUAGES = re.compile(r"(\w+) ?- ?(\w+)")
_HOMOGRAPH = re.compile(r"([IVX]+)\.(?:\s+(?:<([^<>]*)>)?|$)(.*)")
_SENSE = re.compile(r" ?(\d+)\.(?:\s+|$)(.*)")
_EXAMPLE = re.compile(r'\s+"(.*)"(?:\s+- (.*))?')
_POINTERS = re.compile(r"\s+([\w ]+):\s*(\{.*)")
_NOTE = re.compile(r"\s+Note:\s*(.*)")
_EXPLANATION = re.compile(r" [^\s\[]")
_BRACED = re.compile(r"\{([^{}]*)\}")


def is_freedict(database: Database) -> bool:
    described = (database.headers.get("short", ""), database.headers.get("url", ""))
    return any("freedict" in text.lower() for text in (*described, database.index.name))


def read(database: Database, options: Options, about: dict[str, str]) -> Source:
    lang, target_lang = _languages(database)
    return Source(_records(database, options), lang, target_lang, about)


def _languages(database: Database) -> tuple[str | None, str | None]:
    title = _TITLE_LANGUAGES.match(database.headers.get("short", ""))
    for pair in filter(None, (title, _FILE_LANGUAGES.search(database.index.name))):
        lang, target_lang = map(known_language, pair.groups())
        if lang and target_lang:
            return lang, target_lang
    return None, None


def _records(database: Database, options: Options) -> Iterator[Record | Problem]:
    yield from database.problems
    for article in database.articles(options.progress):
        yield Record(_Article(article).entry, article.line)
        yield from unindexed(article)


class _Article:
    """Builds the entry for an article, line by line."""

    def __init__(self, article: Article) -> None:
        heading, *lines = article.text.strip("\n").split("\n")
        self._hom: Tree = {}
        self._sense: Tree | None = None
        self._superhom: Tree = {"hom": [self._hom]}
        hdw = read_heading(heading, self._superhom, self._hom)
        self.entry = {"hdw": hdw or article.words[0], "superhom": [self._superhom]}
        self._number = 0
        for line in lines:
            if line := line.rstrip():
                self._read(line)

    def _read(self, line: str) -> None:
        if (homograph := _HOMOGRAPH.fullmatch(line)) and (homograph[2] or not homograph[3]):
            self._start_homograph(homograph[1], homograph[2] or "")
            line = homograph[3].lstrip()
        # An ordinal may open a translation ("3. Fall"), so a number counts only in its turn.
        if (sense := _SENSE.fullmatch(line)) and int(sense[1][:9]) == self._number + 1:
            self._number += 1
            self._sense = attach(self._hom, "sens", {"snum": sense[1]})
            line = sense[2]
        if line:
            self._read_content(line)

    def _start_homograph(self, number: str, grammar: str) -> None:
        if "sens" in self._hom:
            self._hom = attach(self._superhom, "hom", {})
        self._hom["hnum"] = number
        add_grammar(self._hom, grammar)
        self._sense, self._number = None, 0

    def _read_content(self, line: str) -> None:
        if pointers := _POINTERS.fullmatch(line):
            kind = relation_type(pointers[1])
            for word in _BRACED.findall(pointers[2]):
                point(self._sense or self._hom, kind, {"spel": word})
            return
        if self._sense is None:
            self._sense = attach(self._hom, "sens", {})
        if example := _EXAMPLE.fullmatch(line):
            xmp = attach(self._sense, "xmp", {"gloss": example[1]})
            if example[2]:
                xmp["tran"] = [{"text": example[2]}]
        elif note := _NOTE.fullmatch(line):
            self._read_note(note[1], self._sense)
        elif _EXPLANATION.match(line) and "xmp" in self._sense:
            join(self._sense["xmp"][-1], "expl", line)
        else:
            add_translations(self._sense, line)

    def _read_note(self, line: str, sense: Tree) -> None:
        """A note that interrupts the translations is about the one before it."""
        is_among_them = "xlat" in sense and sense.keys().isdisjoint(("xmp", "syn", "rel"))
        text, rest = split_note(line) if is_among_them else (line, "")
        if rest:
            join(sense["xlat"][-1], "note", text)
            add_translations(sense, rest)
        else:
            add(sense, "note", text)
