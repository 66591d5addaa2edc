"""What the noun and verb rules find in a defining phrase."""

from typing import NamedTuple

from lexnet.english.words import Word


class Head(NamedTuple):
    """A genus term among the words of its phrase."""

    word: Word
    before: list[Word]
    """Its modifiers."""
    after: list[Word]
    """What follows it and the heads conjoined with it."""


def spelled(words: list[Word]) -> str:
    """Words as running text again."""
    text = " ".join([word.text for word in words]).replace(" ,", ",")
    return text.strip(" ,")
