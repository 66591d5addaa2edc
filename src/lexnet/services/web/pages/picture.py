"""Where a word's neighbours stand in its picture: a branch for each relation, on either side."""

from dataclasses import dataclass

from lexnet.services.search.neighbourhood import by_relation
from lexnet.services.service import Row

_WORDS_A_BRANCH = 8
_MOST_BRANCHES = 8
_LINE = 21
_GAP = 16


@dataclass
class Branch:
    relation: str
    words: list[str]
    more: int
    """How many words are left out."""
    side: int = 1
    """-1 on the left, 1 on the right."""
    top: float = 0

    @property
    def height(self) -> float:
        return (len(self.words) + bool(self.more)) * _LINE + _GAP

    @property
    def middle(self) -> float:
        return self.top + self.height / 2

    def line(self, number: int) -> float:
        return self.top + _GAP / 2 + (number + 0.5) * _LINE


@dataclass
class Picture:
    """The word is at the origin."""

    word: str
    branches: list[Branch]
    height: float


def picture(word: str, links: list[Row]) -> Picture:
    branches = [
        Branch(relation, words[:_WORDS_A_BRANCH], len(words[_WORDS_A_BRANCH:]))
        for relation, words in list(by_relation(links).items())[:_MOST_BRANCHES]
    ]
    heights = {-1: 0.0, 1: 0.0}
    for branch in branches:
        branch.side = min(heights, key=heights.__getitem__)
        branch.top = heights[branch.side]
        heights[branch.side] += branch.height
    for branch in branches:
        branch.top -= heights[branch.side] / 2
    return Picture(word, branches, max(*heights.values(), 3 * _LINE))
