"""Sprouting by word: the closure of genus terms and stated hypernyms."""

from collections.abc import Sequence

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.ldb.errors import InputError
from lexnet.ldb.spelling import alphabetical
from lexnet.services.dictionaries.look_up import unknown_word
from lexnet.services.service import Row

_STATEMENTS = {"hyponym": "taxonomy/words_down", "hypernym": "taxonomy/words_up"}
_NO_LIMIT = 1_000_000


def sprout_words(
    store: Store,
    dictionary: Dictionary,
    roots: Sequence[str],
    pos: str | None,
    by: str,
    depth: int | None,
) -> list[Row]:
    if by not in _STATEMENTS:
        raise InputError(f"cannot sprout by {by!r}; choose {' or '.join(_STATEMENTS)}")
    headwords = [hdw for root in roots for hdw in _headwords(store, dictionary, root)]
    (found,) = store.graph.read(
        statement(_STATEMENTS[by]),
        dict=dictionary.name,
        lang=dictionary.lang,
        roots=headwords,
        pos=pos,
        steps=2 * (_NO_LIMIT if depth is None else depth),
    )
    depths = dict.fromkeys(headwords, 0) | {word: level for word, level, _ in found["words"]}
    rows: list[Row] = [{"word": h, "sense": None, "parent": None, "depth": 0} for h in headwords]
    for word, level, links in found["words"]:
        parent, sense = min(link for link in links if depths.get(link[0]) == level - 1)
        rows.append({"word": word, "sense": sense, "parent": parent, "depth": level})
    return sorted(rows, key=lambda row: (row["depth"], alphabetical(row["word"])))


def _headwords(store: Store, dictionary: Dictionary, word: str) -> list[str]:
    headwords, _ = store.spellings(dictionary, word)
    if not headwords:
        raise unknown_word(store, word, [dictionary])
    return headwords
