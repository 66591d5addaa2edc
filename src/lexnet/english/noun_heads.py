"""The heads of a phrase that defines a noun."""

from lexnet.english.conjuncts import Conjunct
from lexnet.english.empty_heads import full_heads
from lexnet.english.head import Head
from lexnet.english.later_conjuncts import conjoined_later
from lexnet.english.noun_phrase import read_noun_phrase
from lexnet.english.wordlist import readings
from lexnet.english.words import (
    ADJECTIVES,
    ADVERB,
    CLAUSE,
    COMMA,
    CONJUNCTION,
    END,
    ING,
    NOUNS,
    PREPOSITION,
    Word,
)


def noun_heads(words: list[Word], *, main: bool) -> list[Head]:
    """The heads of one defining phrase. After the main one, a doubtful phrase gives none."""
    conjuncts = read_noun_phrase(words, 0)
    if not conjuncts or not (main or _is_defining(conjuncts, words)):
        return []
    if _is_name_with_gloss(conjuncts[0], words):
        conjuncts = read_noun_phrase(words, conjuncts[0].end + 1) or conjuncts
    heads = full_heads(words, conjuncts)
    while conjuncts := conjoined_later(words, conjuncts):
        heads += full_heads(words, conjuncts)
    return heads


def _is_name_with_gloss(first: Conjunct, words: list[Word]) -> bool:
    """As in "Jane Doe, an American painter"."""
    is_name = len(first.words) > 1 and all(word.text.istitle() for word in first.words)
    glossed = words[first.end].kind == COMMA and words[first.end + 1].lower in ("a", "an")
    return is_name and glossed and not first.determined


def _opens_remark(word: Word, following: Word) -> bool:
    """As in "...; yields a dye" or "...; used as fodder"."""
    if word.kind in (ADVERB, PREPOSITION) or word.lower in ("called", "used", "having"):
        return True
    if len(word.text) == 1 and word.text.isupper():  # A species, as in "esp. M. gunnellus"
        return True
    has_complement = following.kind not in (END, COMMA, CONJUNCTION) and following.lower != "of"
    return word.plural and has_complement and "v" in readings(word.lower)


def _is_defining(conjuncts: list[Conjunct], words: list[Word]) -> bool:
    """Whether a later phrase names the thing again, rather than remarks on it."""
    first, follower = conjuncts[0], words[conjuncts[-1].end]
    if follower.lower in ("is", "are", "was", "were", "has", "have", "may", "can"):
        return False
    head = first.words[-1]
    if head.lower in ("that", "those", "one") and follower.kind != CLAUSE:
        return head.lower == "one" and follower.lower == "of"
    if first.determined:
        return True
    if first.words[0].kind == ING and len(first.words) > 1 and not first.words[0].can_be_noun:
        return False
    if _opens_remark(words[0], words[1]) or any(word.plural for word in first.words[:-1]):
        return False
    if head.kind == ING or head.kind in ADJECTIVES:
        return follower.kind == END and head.can_be_noun
    return head.kind in NOUNS or head.lower in ("that", "any")
