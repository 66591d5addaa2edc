"""The senses that may be mapped onto each other: those of one word and part of speech."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias

from lexnet.ldb.spelling import alphabetical
from lexnet.services.taxonomy.senses import in_order, pos_of, word_of

Pair: TypeAlias = tuple[str, str]
"""The ids of a left and a right sense."""


class Group(NamedTuple):
    """If a sense has no part of speech, `pos` is empty and all the word's senses are together."""

    word: str
    pos: str
    left: list[str]
    right: list[str]

    @property
    def type(self) -> int | None:
        """As in Figure 7 of Byrd et al. 1987: 1:1, 1:several, several:1, several:several."""
        if not self.left or not self.right:
            return None
        return 1 + (len(self.right) > 1) + 2 * (len(self.left) > 1)

    def pairs(self) -> list[Pair]:
        return [(left, right) for left in self.left for right in self.right]


def grouped(left: Iterable[str], right: Iterable[str]) -> list[Group]:
    """Two dictionaries' sense ids in groups, in alphabetical order."""
    ours, theirs = _by_word(left), _by_word(right)
    for their_word, our_word in _differing_in_case(ours, theirs):
        theirs[our_word] = theirs.pop(their_word)
    return [
        group
        for word in sorted(ours.keys() | theirs.keys(), key=alphabetical)
        for group in _by_pos(word, ours.get(word, []), theirs.get(word, []))
    ]


def _by_word(senses: Iterable[str]) -> dict[str, list[str]]:
    by_word = defaultdict(list)
    for sense in sorted(senses, key=in_order):
        by_word[word_of(sense)].append(sense)
    return by_word


def _differing_in_case(
    ours: dict[str, list[str]], theirs: dict[str, list[str]]
) -> list[tuple[str, str]]:
    """Headwords that have no match but each other, in another case."""
    unmatched = defaultdict(list)
    for word in (*(theirs.keys() - ours.keys()), *(ours.keys() - theirs.keys())):
        unmatched[word.casefold()].append(word)
    return [
        (words[0], words[1])
        for words in unmatched.values()
        if len(words) == 2 and words[0] in theirs and words[1] in ours
    ]


def _by_pos(word: str, left: list[str], right: list[str]) -> Iterator[Group]:
    ours, theirs = set(map(pos_of, left)), set(map(pos_of, right))
    if ours and theirs and "" in ours | theirs:
        yield Group(word, "", left, right)
        return
    for pos in sorted(ours | theirs):
        yield Group(word, pos, *([s for s in side if pos_of(s) == pos] for side in (left, right)))
