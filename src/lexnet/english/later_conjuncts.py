"""Heads that are conjoined after a complement: "the act of x, or the state of y"."""

from lexnet.english.conjuncts import Conjunct
from lexnet.english.head import spelled
from lexnet.english.noun_phrase import read_noun_phrase
from lexnet.english.words import (
    ADVERB,
    CLAUSE,
    COMMA,
    DETERMINER,
    END,
    NOUNS,
    PARTICIPLE,
    PREPOSITION,
    Word,
    word_set,
)

_ABSTRACT = word_set("act state quality condition process result product art practice power")


def conjoined_later(words: list[Word], conjuncts: list[Conjunct]) -> list[Conjunct]:
    """The noun phrase that resumes after the complement of these conjuncts, if any."""
    start = conjuncts[-1].end
    for position in range(start + 1, len(words) - 2):
        if words[position].lower == "or":
            later = read_noun_phrase(words, position)
            if later and _is_parallel(conjuncts[-1], words[start:position], later, words):
                return later
    return []


def _is_parallel(
    first: Conjunct, between: list[Word], later: list[Conjunct], words: list[Word]
) -> bool:
    """Whether the later phrase is conjoined with the first, and not with a noun between them."""
    head, follower = later[-1].words[-1], words[later[-1].end]
    set_off = between[-1].kind == COMMA
    if head.lower in ("that", "one") and follower.lower in ("which", "who"):
        return (set_off or len(between) == 1) and spelled(between[:3]) != "of one who"
    if {first.words[-1].lower, head.lower} <= _ABSTRACT and follower.lower == "of":
        return True
    if between[0].kind == PREPOSITION and len(between) == 1 + set_off:
        # "A native of, or dweller in, Wales"
        return later[0].determined or (head.kind in NOUNS and follower.kind == PREPOSITION)
    if not set_off or head.lower == "like":
        return False
    if later[0].determined:
        return _is_free_of_rivals(between[:-1], words[later[0].start - 1], follower)
    return _ends_list(first, between[:-1], head, follower)


def _is_free_of_rivals(complement: list[Word], article: Word, follower: Word) -> bool:
    """Whether nothing in the complement is a likelier partner for a phrase with this article."""
    if any(word.kind in (COMMA, CLAUSE) or word.lower == "as" for word in complement):
        return False
    articles = [word.lower[0] for word in complement if word.kind == DETERMINER]
    if follower.kind in (COMMA, END):
        return not articles
    echoes = [word.lower for word in complement[:1]] == [follower.lower]
    return article.lower[0] not in articles or echoes or follower.kind in (PARTICIPLE, ADVERB)


def _ends_list(first: Conjunct, complement: list[Word], head: Word, follower: Word) -> bool:
    """As in "a talent, line of work, or habit" and "feats of skill, or tricks"."""
    if first.after_comma and not first.after_conjunction:
        return len(complement) == 2
    if any(word.plural or word.kind == COMMA for word in complement):
        return False
    return first.words[-1].plural and head.plural and follower.kind == END
