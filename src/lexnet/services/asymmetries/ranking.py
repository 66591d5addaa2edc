"""How surely a one-way link is an oversight.

A gap among links that are otherwise returned is more surely one than a gap among gaps. The weights
are rounded from logistic regressions on back links that were removed at random, in the way of
benchmarks/asymmetries.py.
"""

from math import exp, log, log1p
from typing import NamedTuple

from lexnet.services.asymmetries.causes import Cause
from lexnet.services.asymmetries.setting import Setting
from lexnet.services.linking.survey import Answer, Link, likeness


class _Signs(NamedTuple):
    """Counts are taken as logarithms."""

    base: float
    likeness: float
    shared_words: float
    returned_of_sense: float
    unreturned_of_sense: float
    unreturned_of_headword: float
    returned_of_target: float
    unreturned_of_target: float
    ignored_by_target: float


_THESAURUS = _Signs(-0.8, 1.1, 0.7, 0.6, -0.5, -0.1, -0.2, -0.1, -0.4)
_BILINGUAL = _Signs(-0.8, 2.0, 0.3, 1.6, -1.8, -0.9, 0.6, -2.5, -1.4)
_MENTIONS_FOR_EVEN_ODDS = 3


def no_return_score(link: Link, closest: Answer | None, cause: Cause, setting: Setting) -> float:
    weights = _THESAURUS if setting.is_thesaurus else _BILINGUAL
    signs = _signs(link, closest, setting)
    log_odds = sum([weight * sign for weight, sign in zip(weights, signs, strict=True)])
    return _within(cause, 1 / (1 + exp(-log_odds)))


def no_entry_score(link: Link, cause: Cause, setting: Setting) -> float:
    """The more entries give a word, the more surely it should have one of its own."""
    mentions = setting.there.vocabulary.mentions[link.target]
    return _within(cause, mentions / (mentions + _MENTIONS_FOR_EVEN_ODDS))


def _signs(link: Link, closest: Answer | None, setting: Setting) -> _Signs:
    here, there = setting.here.tallies, setting.there.tallies
    sense = link.headword, link.sense.id
    given = len(setting.given_by(link.target).words)
    returned = there.returned_of_entry[link.target]
    if closest:
        alike = likeness(link, closest, setting.there.survey.entries)
    else:
        alike = 2 / (len(link.sense.words) + given + 2)
    return _Signs(
        base=1.0,
        likeness=alike,
        shared_words=log1p(len(closest.shared)) if closest else 0.0,
        returned_of_sense=log1p(here.returned_of_sense[sense]),
        unreturned_of_sense=log(here.unreturned_of_sense[sense]),
        unreturned_of_headword=log(here.unreturned_of_entry[link.headword]),
        returned_of_target=log1p(returned),
        unreturned_of_target=log1p(max(given - returned, 0)),
        ignored_by_target=log(here.ignored_by[link.target]),
    )


def _within(cause: Cause, strength: float) -> float:
    return round(cause.lowest + (cause.highest - cause.lowest) * strength, 3)
