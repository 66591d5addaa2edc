"""What is known around the one-way links of one direction, and what is found of each."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from lexnet.services.asymmetries.causes import Cause
from lexnet.services.asymmetries.references import References
from lexnet.services.asymmetries.tallies import Tallies
from lexnet.services.asymmetries.vocabulary import Vocabulary, words_of
from lexnet.services.linking.survey import Survey

_WORDS_IN_A_SENTENCE = 4


class Finding(NamedTuple):
    cause: Cause
    evidence: str
    place: str | None = None
    """The target's sense that should name the headword; None if it needs a new one."""
    respelling: str = ""
    """A better fix than adding the link, where there is one."""
    near_entry: str | None = None
    """The entry that stands in for a target which has none."""


class Given(NamedTuple):
    """The words that an entry gives, and those words by their keys, lemmas and heads."""

    words: list[str]
    by_key: dict[str, str]
    by_base: dict[str, str]
    by_head: dict[str, str]


@dataclass(frozen=True)
class Side:
    """One dictionary of the report, with the words of its headwords' language."""

    survey: Survey
    tallies: Tallies
    vocabulary: Vocabulary
    references: References


class Setting:
    """The two sides that links run between. In a thesaurus they are the same."""

    def __init__(self, here: Side, there: Side) -> None:
        self.here = here
        self.there = there
        self.is_thesaurus = here is there
        self._last: tuple[str, Given] | None = None

    def given_by(self, target: str) -> Given:
        """Links are judged target by target, so only the last answer is worth its memory."""
        if self._last is None or self._last[0] != target:
            words = words_of(self.there.survey.entries[target])
            forms = [(word, self.here.vocabulary.form(word)) for word in reversed(words)]
            given = Given(
                words,
                {form.key: word for word, form in forms},
                {base: word for word, form in forms for base in form.bases},
                {head: word for word, form in forms for head in form.heads},
            )
            self._last = target, given
        return self._last[1]

    def sense_giving(self, target: str, word: str) -> str | None:
        return next(s.id for s in self.there.survey.entries[target] if word in s.words)


def listed(words: Sequence[str]) -> str:
    """The first few of some words, for a sentence."""
    shown = ", ".join([f"“{word}”" for word in words[:_WORDS_IN_A_SENTENCE]])
    rest = len(words) - _WORDS_IN_A_SENTENCE
    return f"{shown} and {rest:,} more" if rest > 0 else shown
