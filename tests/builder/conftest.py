from pathlib import Path

import pytest

STROKE = Path(__file__).with_name("stroke.txt")


class Builder:
    """A sitting, with short ways to look at it."""

    def __init__(self, lexicon, name, **options):
        self.name, self.sitting = name, lexicon.build(name, **options)
        self.run = self.sitting.run

    def rows(self, line):
        return self.run(line)[-1]["rows"]

    def entry(self, word):
        (row,) = self.rows(f"SHOW {word}")
        return row

    def arcs(self, word):
        return {row["relation"]: row["targets"] for row in self.entry(word)["relations"]}

    def names(self, line="LIST"):
        return [row["name"] for row in self.rows(line)]

    def everything(self):
        return [self.rows(line) for line in ("SHOW *", "RELATIONS", "ATTRIBUTES", "UNDEF --list")]


@pytest.fixture
def begin(lexicon, new_name):
    return lambda name=None, **options: Builder(lexicon, name or new_name("built"), **options)


@pytest.fixture
def empty(begin):
    return begin()


@pytest.fixture
def stroke_script():
    return STROKE


@pytest.fixture
def stroke(empty):
    empty.run(STROKE)
    return empty
