"""Searches that find headwords. Each gives `word lang dictionaries`."""

import re
from collections import defaultdict
from collections.abc import Iterable
from fnmatch import translate
from itertools import takewhile

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.graph import Runner
from lexnet.cypher.statements import statement
from lexnet.ldb.spelling import fold
from lexnet.services.search.alphabet import order_of
from lexnet.services.search.headwords import Headwords, backwards
from lexnet.services.service import Row

WILDCARD = re.compile(r"[*?]")
_SHORTEST_ENDING = 2


def completions(graph: Runner, among: list[Dictionary], prefix: str, limit: int) -> list[Row]:
    names = [dictionary.name for dictionary in among]
    (row,) = graph.read(statement("search/complete"), prefix=fold(prefix), dicts=names, limit=limit)
    rows = _rows(row["found"], among)
    return sorted(rows, key=lambda row: (fold(row["word"]), row["word"].swapcase()))[:limit]


def matching(graph: Runner, among: list[Dictionary], pattern: str) -> list[Row]:
    """`*` stands for any letters and `?` for one. Case and accents are ignored."""
    key = fold(pattern)
    pieces = WILDCARD.split(key)
    (row,) = graph.read(
        statement("search/wildcards"),
        prefix=pieces[0],
        suffix=pieces[-1],
        pieces=list(set(pieces[1:-1])),
        dicts=[dictionary.name for dictionary in among],
    )
    # fnmatch writes expressions that cannot backtrack for ever.
    fits = re.compile(translate(key.replace("[", "[[]"))).match
    # The ß of Straße is one letter, though its key has two.
    return _rows(((w, name) for w, name in row["found"] if fits(fold(w)) or fits(w.lower())), among)


def neighbours(lists: list[Headwords], word: str, limit: int) -> list[Row]:
    """In each language, the word between those that stand before and after it."""
    count = limit // 2
    found = ((hdw, each.dictionary.name) for each in lists for hdw in each.around(word, count))
    by_language = defaultdict(list)
    for row in _rows(found, [each.dictionary for each in lists]):
        by_language[row["lang"]].append(row)
    rows = []
    for lang, own in by_language.items():
        order = order_of(lang)
        place = sum(order(row["word"]) < order(word) for row in own)
        rows += own[max(place - count, 0) :][:limit]
    return rows


def same_ending(lists: list[Headwords], word: str, limit: int) -> list[Row]:
    """Those that share the longest ending come first. Each row has it as `ending`."""
    found = ((hdw, each.dictionary.name) for each in lists for hdw in each.ending_like(word, limit))
    rows = [
        row | {"ending": _shared_ending(word, row["word"])}
        for row in _rows(found, [each.dictionary for each in lists])
        if fold(row["word"]) != fold(word)
    ]
    rows = [row for row in rows if len(row["ending"]) >= min(_SHORTEST_ENDING, len(word))]
    return sorted(rows, key=lambda row: (-len(row["ending"]), backwards(row["word"])))[:limit]


def _shared_ending(word: str, other: str) -> str:
    pairs = zip(reversed(fold(word)), reversed(fold(other)), strict=False)
    return "".join(letter for letter, _ in takewhile(lambda pair: pair[0] == pair[1], pairs))[::-1]


def rhymes(lists: list[Headwords], word: str, limit: int) -> list[Row]:
    """Pronunciations are compared within a dictionary, since each has its own notation."""
    found = ((hdw, each.dictionary.name) for each in lists for hdw in each.rhyming_with(word))
    return _rows(found, [each.dictionary for each in lists])[:limit]


def _rows(found: Iterable[tuple[str, str]], among: list[Dictionary]) -> list[Row]:
    """A row a word, language by language, each in its own alphabetical order."""
    langs = {dictionary.name: dictionary.lang for dictionary in among}
    holders = defaultdict(set)
    for word, name in found:
        holders[langs[name], word].add(name)
    return [
        {"word": word, "lang": lang, "dictionaries": sorted(holders[lang, word])}
        for lang, word in sorted(holders, key=lambda key: (key[0], order_of(key[0])(key[1])))
    ]
