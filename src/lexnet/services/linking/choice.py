"""Which of its target's senses a synonym or translation means (Byrd et al. 1987, section 4.2)."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from lexnet.services.linking.survey import Answer, Link, Outline, Survey, likeness

SHAPES = ("one-to-one", "one-to-many", "many-to-many", "no-return", "no-entry")

# Without a reference back, one common word is too often chance.
_LEAST_SHARED_ONE_WAY = 2


class Choice(NamedTuple):
    target: str
    method: str
    score: float


def shape(link: Link, survey: Survey) -> str:
    """How many senses of each of the two words name the other: one of `SHAPES`."""
    if link.target not in survey.back_entries:
        return "no-entry"
    back = len({answer.sense for answer in link.answers if answer.returns})
    if not back:
        return "no-return"
    there = sum(link.target in outline.words for outline in survey.entries[link.headword])
    return SHAPES[(there > 1) + (back > 1)]


def choose(link: Link, pos: str, survey: Survey) -> list[Choice]:
    """The senses that a link from a sense of that part of speech means; none if it is unclear."""
    senses = {o.id: o for o in survey.back_entries.get(link.target, ()) if o.id}
    fitting = [sense for sense, outline in senses.items() if is_compatible(pos, outline.pos)]
    answers = [answer for answer in link.answers if answer.sense in senses]
    returning = [answer for answer in answers if answer.returns]
    if len(senses) == 1 and (fitting or returning):
        return [Choice(next(iter(senses)), "monosemy", 1.0 if returning else 0.8)]
    if returning:
        return _by_reference(
            [a for a in returning if a.sense in fitting] or returning, link, survey
        )
    if len(fitting) == 1:
        return [Choice(fitting[0], "monosemy", 0.7)]
    close = [a for a in answers if a.sense in fitting and len(a.shared) >= _LEAST_SHARED_ONE_WAY]
    return _by_intersection(close, link, survey)


def is_compatible(pos: str, other: str) -> bool:
    return pos == other or not pos or not other


def _by_reference(returning: list[Answer], link: Link, survey: Survey) -> list[Choice]:
    method = shape(link, survey)
    if method == "many-to-many":
        return _by_intersection(returning, link, survey)
    score = 1.0 if method == "one-to-one" else 0.9
    return [Choice(sense, method, score) for sense in sorted(str(a.sense) for a in returning)]


def _by_intersection(answers: list[Answer], link: Link, survey: Survey) -> list[Choice]:
    """The one sense with most words in common; of equals, the one with fewest others."""
    ranks = {str(a.sense): (len(a.shared), likeness(link, a, survey.back_entries)) for a in answers}
    top = max(ranks.values(), default=(0, 0.0))
    best = [sense for sense, rank in ranks.items() if rank == top]
    if len(best) != 1 or (len(ranks) > 1 and not top[0]):
        return []
    return [Choice(best[0], "intersection", round(0.5 + 0.4 * top[1], 2))]


def inferred_parts_of_speech(survey: Survey) -> dict[str, str | None]:
    """For each sense that has no part of speech, the one that most of its words have."""
    votes: dict[str, dict[str, float]] = {}
    for link in survey.all_links():
        if link.sense.id and not link.sense.pos:
            tally = votes.setdefault(link.sense.id, defaultdict(float))
            parts = {outline.pos for outline in _likely_senses(link, survey) if outline.pos}
            for pos in parts:
                tally[pos] += 1 / len(parts)
    return {sense: _winner(tally) for sense, tally in votes.items()}


def _likely_senses(link: Link, survey: Survey) -> Iterator[Outline]:
    returning = {answer.sense for answer in link.answers if answer.returns}
    outlines = survey.back_entries.get(link.target, ())
    return (outline for outline in outlines if not returning or outline.id in returning)


def _winner(tally: dict[str, float]) -> str | None:
    leading = Counter(tally).most_common(2)
    is_tie = len(leading) == 2 and abs(leading[0][1] - leading[1][1]) < 1e-9
    return leading[0][0] if leading and not is_tie else None
