"""A dictionary's headwords in the orders that no index of Neo4j gives."""

from bisect import bisect_left
from collections import defaultdict
from functools import cached_property

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.graph import Runner
from lexnet.cypher.statements import statement
from lexnet.cypher.trees import read_headwords
from lexnet.ldb.spelling import fold
from lexnet.services.search.alphabet import order_of
from lexnet.services.search.rhymes import rhyme_of


def backwards(word: str) -> tuple[bool, str]:
    """Phrases stand apart, or those that end with a word would crowd out all that end like it."""
    return " " in word, fold(word)[::-1]


class Headwords:
    """Each order is made when it is first asked for."""

    def __init__(self, graph: Runner, dictionary: Dictionary) -> None:
        self._graph = graph
        self.dictionary = dictionary

    def around(self, word: str, count: int) -> list[str]:
        """So many before and after the word's place in the alphabet, and the word if it is one."""
        order = order_of(self.dictionary.lang)
        return _near(self._forwards, bisect_left(self._forwards, order(word), key=order), count)

    def ending_like(self, word: str, count: int) -> list[str]:
        """The same in a reverse dictionary. They include those that share most of its ending."""
        place = bisect_left(self._backwards, backwards(word), key=backwards)
        return [
            hdw for hdw in _near(self._backwards, place, count) if (" " in hdw) == (" " in word)
        ]

    def rhyming_with(self, word: str) -> list[str]:
        key = fold(word)
        groups = (words for words in self._rhymes.values() if key in words)
        return [hdw for words in groups for other, hdw in words.items() if other != key]

    @cached_property
    def _all(self) -> list[str]:
        return read_headwords(self._graph, self.dictionary)

    @cached_property
    def _forwards(self) -> list[str]:
        return sorted(self._all, key=order_of(self.dictionary.lang))

    @cached_property
    def _backwards(self) -> list[str]:
        return sorted(self._all, key=backwards)

    @cached_property
    def _rhymes(self) -> dict[str, dict[str, str]]:
        """For each rhyme, its headwords by their keys."""
        rhymes: dict[str, dict[str, str]] = defaultdict(dict)
        if self.dictionary.design.at("superhom", "pron"):
            (row,) = self._graph.read(statement("search/pronunciations"), dict=self.dictionary.name)
            for hdw, pronunciation in row["found"]:
                if rhyme := rhyme_of(pronunciation, self.dictionary.lang):
                    rhymes[rhyme][fold(hdw)] = hdw
        return rhymes


def _near(words: list[str], place: int, count: int) -> list[str]:
    return words[max(place - count, 0) : place + count + 1]
