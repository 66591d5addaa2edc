"""Which of a group's senses belong together, by all the evidence there is."""

from typing import NamedTuple

import numpy as np

from lexnet.services.features.marks import LIKELY, NO, YES
from lexnet.services.linking.choice import is_compatible
from lexnet.services.mapping.groups import Group, Pair
from lexnet.services.mapping.likeness import english_measures, spelling_measures
from lexnet.services.mapping.model import shipped_model
from lexnet.services.mapping.profiles import Profile
from lexnet.services.mapping.vectors import Array
from lexnet.services.taxonomy.senses import pos_of

LEAST_SCORE = 0.35
"""F1 is highest where links are kept that are at least half as likely as F1 is high."""

# Log odds. There are no labelled cases to fit these to.
_BY_COUNTS = 0.0
_UNKNOWN = -1.0
_SHARED_WORDS = 2.0
_SHARED_FEATURE = 1.0
_OTHER_FEATURES = -1.0
_CONTRARY_FEATURE = -4.0


class Link(NamedTuple):
    method: str
    score: float


def infer(
    group: Group, left: list[Profile], right: list[Profile], by_text: Array
) -> dict[Pair, Link]:
    """The links of a group, whose senses have these profiles and these odds by their texts."""
    links = {
        pair: _judged(left[row], right[column], float(by_text[row, column]), group.type != 4)
        for pair, (row, column) in zip(group.pairs(), np.ndindex(by_text.shape), strict=True)
        if is_compatible(*map(pos_of, pair))
    }
    kept = {pair: link for pair, link in links.items() if link.score >= LEAST_SCORE}
    if kept or group.type == 4:
        return kept
    return _by_counts(group, left, right, links)


def odds_by_text(left: list[Profile], right: list[Profile], english: bool) -> Array:
    """The log odds of each pair, by its definitions and their genus terms."""
    measure = english_measures if english else spelling_measures
    measures = measure([sense.gloss for sense in left], [sense.gloss for sense in right])
    return shipped_model("english" if english else "spelling").log_odds(measures)


def _judged(one: Profile, other: Profile, by_text: float, has_lone_sense: bool) -> Link:
    method, log_odds = "definitions", by_text
    if not (one.is_defined and other.is_defined):
        # Labels and synonyms say too little for their unlikeness to count against a link.
        by_default = _BY_COUNTS if has_lone_sense else _UNKNOWN
        is_hinted = one.gloss.text and other.gloss.text and by_text > by_default
        method, log_odds = ("hints", by_text) if is_hinted else ("counts", by_default)
    further = {
        "translations": _overlap(one.translations, other.translations),
        "synonyms": _overlap(one.synonyms, other.synonyms),
        "features": _agreement(one, other),
    }
    strongest = max(further, key=further.__getitem__)
    if further[strongest] > max(log_odds, 0):
        method = strongest
    return Link(method, round(float(1 / (1 + np.exp(-log_odds - sum(further.values())))), 3))


def _overlap(one: frozenset[object], other: frozenset[object]) -> float:
    shared = len(one & other)
    return _SHARED_WORDS * (1 + shared / len(one | other)) if shared else 0.0


def _agreement(one: Profile, other: Profile) -> float:
    if _are_contrary(one, other):
        return _CONTRARY_FEATURE
    ours, theirs = ({name for name, v in p.features.items() if v != NO} for p in (one, other))
    if not ours or not theirs:
        return 0.0
    return _SHARED_FEATURE if ours & theirs else _OTHER_FEATURES


def _are_contrary(one: Profile, other: Profile) -> bool:
    shared = one.features.keys() & other.features.keys()
    values = ({one.features[name], other.features[name]} for name in shared)
    return any(len(both) > 1 and both != {YES, LIKELY} for both in values)


def _by_counts(
    group: Group, left: list[Profile], right: list[Profile], links: dict[Pair, Link]
) -> dict[Pair, Link]:
    """A word's only sense is most likely among the other dictionary's, whatever the wording."""
    ours, theirs = (
        dict(zip(group.left, left, strict=True)),
        dict(zip(group.right, right, strict=True)),
    )
    possible = [pair for pair in links if not _are_contrary(ours[pair[0]], theirs[pair[1]])]
    best = sorted(possible, key=lambda pair: -links[pair].score)[:1]
    return {pair: Link("counts", LEAST_SCORE) for pair in best}
