"""The heads of a phrase that defines a noun."""

from lexnet.english.conjuncts import Conjunct
from lexnet.english.head import Head, spelled
from lexnet.english.noun_phrase import read_noun_phrase
from lexnet.english.wordlist import readings
from lexnet.english.words import (
    ADJECTIVE,
    ADJECTIVES,
    ADVERB,
    CLAUSE,
    COMMA,
    CONJUNCTION,
    DETERMINER,
    END,
    ING,
    NOUNS,
    PARTICIPLE,
    PREPOSITION,
    Word,
    word_set,
)

_EMPTY = word_set("""one any either each some kind kinds sort sorts type types species genus
    genera subgenus variety varieties breed breeds subspecies suborder subclass subfamily
    superfamily subkingdom phylum""")
"""Heads that say nothing themselves: the genus follows their `of`."""
_GROUPS = word_set("class family race group order tribe division subdivision section")
_HALF_EMPTY = _GROUPS | word_set("manner form complex")
"""Heads that may be empty ("a family of birds") or not ("a group of islands"). Both count."""
_COLLECTIONS = _HALF_EMPTY | word_set("""series set number pair body two three four
    classes groups families orders""")
"""Empty after another empty head: "one of a series of berths"."""
_EMPTY_OR_COLLECTION = _EMPTY | _COLLECTIONS
_SELECTORS = word_set("first second third fourth fifth last middle inner outer upper lower")
_NAMES = word_set("name names term")
_NAMING = word_set("given applied for of")
_ATTITUDES = word_set("reproach contempt endearment address abuse respect derision")
_ABSTRACT = word_set("act state quality condition process result product art practice power")


def noun_heads(words: list[Word], *, main: bool) -> list[Head]:
    """The heads of one defining phrase. After the main one, a doubtful phrase gives none."""
    conjuncts = read_noun_phrase(words, 0)
    if not conjuncts or not (main or _is_defining(conjuncts, words)):
        return []
    heads = _heads(words, conjuncts)
    while conjuncts := _conjoined_later(words, conjuncts):
        heads += _heads(words, conjuncts)
    return heads


def heads_at(words: list[Word], position: int) -> list[Head]:
    """The heads of the noun phrase that starts at a position."""
    conjuncts = read_noun_phrase(words, position)
    return _heads(words, conjuncts) if conjuncts else []


def _heads(words: list[Word], conjuncts: list[Conjunct], *, partitive: bool = False) -> list[Head]:
    end = conjuncts[-1].end
    after = words[end:]
    heads = [Head(conjunct.words[-1], conjunct.words[:-1], after) for conjunct in conjuncts]
    last = heads[-1].word.lower
    if last in _NAMES and (named := _things_named(words, end)):
        return named + heads
    empty = last in _EMPTY or (partitive and last in _COLLECTIONS) or _selects(heads[-1])
    if not (empty or last in _HALF_EMPTY) or not (inner := _complement(words, end)):
        return heads
    if last in _GROUPS and not empty and not _are_members(inner):
        return heads
    if _selects(heads[-1]) and not inner[-1].words[-1].plural:
        return heads
    if last == "genus" and inner[0].determined:  # "Type genus of the family Anatidae"
        return heads
    members = _heads(words, inner, partitive=empty)
    if empty:
        full = [head for head in heads[:-1] if head.word.lower not in _EMPTY_OR_COLLECTION]
        return [head for head in full if head.word.kind in NOUNS] + members
    return members + heads


def _selects(head: Head) -> bool:
    """As in "the first of the months" or "the highest of the voices"."""
    word = head.word
    if word.kind not in ADJECTIVES or head.after[1].kind not in (DETERMINER, ADJECTIVE):
        return False
    return word.lower in _SELECTORS or (word.kind == ADJECTIVE and word.lower != "young")


def _complement(words: list[Word], position: int) -> list[Conjunct]:
    """The noun phrase after an `of` that stands here."""
    if words[position].kind == COMMA and words[position - 2].lower == "or":
        position += 1
    if words[position].lower != "of":
        return []
    return read_noun_phrase(words, position + 1)


def _are_members(conjuncts: list[Conjunct]) -> bool:
    """True of "an order of birds" or "of Insecta", but not of "the order of succession"."""
    head = conjuncts[-1].words[-1]
    return head.plural or (head.text[0].isupper() and not head.known)


def _things_named(words: list[Word], position: int) -> list[Head]:
    """The fishes of "a name given to several fishes"."""
    while words[position].kind in (ADVERB, COMMA):
        position += 1
    if words[position].lower not in _NAMING or words[position + 1].lower in _ATTITUDES:
        return []
    if words[position].kind == PARTICIPLE:
        links = (at for at in range(position, len(words)) if words[at].lower == "to")
        position = next(links, len(words) - 3)
    return heads_at(words, position + 1)


def _conjoined_later(words: list[Word], conjuncts: list[Conjunct]) -> list[Conjunct]:
    """The noun phrase that resumes after a complement: "the act of x, or the state of y"."""
    start = conjuncts[-1].end
    for position in range(start + 1, len(words) - 2):
        if words[position].lower == "or":
            later = read_noun_phrase(words, position)
            if later and _is_parallel(conjuncts, later, words, words[start:position]):
                return later
    return []


def _is_parallel(
    first: list[Conjunct], later: list[Conjunct], words: list[Word], between: list[Word]
) -> bool:
    head, follower = later[-1].words[-1].lower, words[later[-1].end]
    set_off = between[-1].kind == COMMA
    if head in ("that", "one") and follower.lower in ("which", "who"):
        is_complement = spelled(between[:3]) == "of one who"
        return (set_off or len(between) == 1) and not is_complement
    if head in _ABSTRACT and follower.lower == "of" and first[-1].words[-1].lower in _ABSTRACT:
        return True
    if not (set_off and later[0].determined):
        return False
    if any(word.kind in (COMMA, CLAUSE) or word.lower == "as" for word in between[:-1]):
        return False
    article = words[later[0].start - 1].lower
    rival = any(word.lower[:1] == article[:1] and word.kind == DETERMINER for word in between)
    if follower.kind in (COMMA, END):
        return not any(word.kind == DETERMINER for word in between)
    return not rival or follower.lower == between[0].lower or follower.kind in (PARTICIPLE, ADVERB)


def _opens_remark(word: Word, following: Word) -> bool:
    """As in "...; yields a dye" or "...; used as fodder"."""
    if word.kind in (ADVERB, PREPOSITION) or word.lower in ("called", "used", "having"):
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
    if _opens_remark(words[0], words[1]) or any(word.plural for word in first.words[:-1]):
        return False
    if head.kind == ING or head.kind in ADJECTIVES:
        return follower.kind == END and head.can_be_noun
    return head.kind in NOUNS or head.lower in ("that", "any")
