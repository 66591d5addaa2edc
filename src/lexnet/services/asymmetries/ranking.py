"""How surely a one-way link is an oversight.

A gap among links that are otherwise returned is more surely one than a gap among gaps. The weights
are rounded from logistic regressions on back links that were removed at random, in the way of
benchmarks/asymmetries.py.
"""

from math import exp, log, log1p

from lexnet.services.asymmetries.causes import Cause
from lexnet.services.asymmetries.setting import Setting
from lexnet.services.linking.survey import Answer, Link, likeness

_MENTIONS_FOR_EVEN_ODDS = 3


def no_return_score(link: Link, closest: Answer | None, cause: Cause, setting: Setting) -> float:
    weigh = _among_synonyms if setting.is_thesaurus else _among_translations
    return _within(cause, 1 / (1 + exp(-weigh(link, closest, setting))))


def no_entry_score(link: Link, cause: Cause, setting: Setting) -> float:
    """The more entries give a word, the more surely it should have one of its own."""
    mentions = setting.there.vocabulary.mentions[link.target]
    return _within(cause, mentions / (mentions + _MENTIONS_FOR_EVEN_ODDS))


def _among_synonyms(link: Link, closest: Answer | None, setting: Setting) -> float:
    """Log odds. A word that very many entries give cannot be expected to give them all back."""
    tallies = setting.here.tallies
    naming_headword, naming_target = tallies.naming(link.headword), tallies.naming(link.target)
    ways_back = naming_headword.intersection(setting.given_by(link.target).words)
    return (
        -1.0
        + 1.4 * _likeness(link, closest, setting)
        + 1.0 * log1p(len(ways_back))
        + 0.9 * log1p(len(naming_headword & naming_target))
        - 1.2 * log(len(naming_target))
        + 0.35 * log(tallies.ignored_by[link.target])
        - 0.2 * log(tallies.of_sense(link.headword, link.sense.id).unreturned)
    )


def _among_translations(link: Link, closest: Answer | None, setting: Setting) -> float:
    """Log odds."""
    here = setting.here.tallies
    of_sense = here.of_sense(link.headword, link.sense.id)
    returned_of_target = setting.there.tallies.returned_of_entry[link.target]
    unreturned_of_target = max(len(setting.given_by(link.target).words) - returned_of_target, 0)
    return (
        -0.8
        + 2.0 * _likeness(link, closest, setting)
        + 0.3 * log1p(len(closest.shared) if closest else 0)
        + 1.6 * log1p(of_sense.returned)
        - 1.8 * log(of_sense.unreturned)
        - 0.9 * log(here.unreturned_of_entry[link.headword])
        + 0.6 * log1p(returned_of_target)
        - 2.5 * log1p(unreturned_of_target)
        - 1.4 * log(here.ignored_by[link.target])
    )


def _likeness(link: Link, closest: Answer | None, setting: Setting) -> float:
    if closest:
        return likeness(link, closest, setting.there.survey.entries)
    return 2 / (len(link.sense.words) + len(setting.given_by(link.target).words) + 2)


def _within(cause: Cause, strength: float) -> float:
    return round(cause.lowest + (cause.highest - cause.lowest) * strength, 3)
