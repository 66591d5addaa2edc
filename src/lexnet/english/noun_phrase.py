"""Telling which conjuncts of a noun phrase end in a head, and which only modify one."""

from itertools import takewhile

from lexnet.english.conjuncts import PRONOUNS, STAND_ALONE, Conjunct, read_conjuncts
from lexnet.english.words import (
    ADJECTIVE,
    ADJECTIVES,
    ADVERB,
    COMMA,
    CONTENT,
    END,
    ING,
    MOSTLY_ADJECTIVE,
    NOUN,
    NOUNS,
    PARTICIPLE,
    Word,
    word_set,
)

_ATTRIBUTIVE = word_set("""iron steel metal brass copper gold silver tin stone brick wood leather
    silk cotton linen wool paper glass rubber clay earthen sea land water fresh-water mountain
    garden kitchen church state city town county road street railway railroad night day summer
    winter side animal vegetable""")


def read_noun_phrase(words: list[Word], start: int) -> list[Conjunct]:
    """The conjuncts that end in a head, each starting at the first of its modifiers."""
    conjuncts = read_conjuncts(words, start)
    if _has_glossed_modifier(conjuncts):
        return [Conjunct(conjuncts[0].start, words[conjuncts[0].start : conjuncts[2].end])]
    heads: list[Conjunct] = []
    first_modifier = None
    for position, conjunct in enumerate(conjuncts):
        if _is_modifier(conjunct, conjuncts[position + 1 :]):
            first_modifier = first_modifier or conjunct
            continue
        head = _ending_at_head(words, conjunct, first_modifier or conjunct, lenient=not heads)
        if head is None or (
            heads and not _continues(heads, head, conjuncts[position + 1 :], words)
        ):
            break
        heads.append(head)
        first_modifier = None
    return heads


def _has_glossed_modifier(conjuncts: list[Conjunct]) -> bool:
    """As in "the Guinea, or sphinx, baboon"."""
    if len(conjuncts) != 3:
        return False
    modifier, gloss, head = conjuncts
    return (
        gloss.after_comma
        and gloss.after_conjunction
        and not (gloss.determined or head.determined or head.after_conjunction)
        and (len(modifier.words) == 1 or gloss.words[-1].kind in ADJECTIVES)
        and len(head.words) == 1
        and head.words[0].kind in NOUNS
    )


def _is_modifier(conjunct: Conjunct, rest: list[Conjunct]) -> bool:
    """Whether it modifies a later head: "a grand or lofty style", but not "a native or citizen"."""
    if not rest or rest[0].determined:
        last = conjunct.words[-1]
        return bool(rest) and (last.kind == ADJECTIVE or last.lower in ("first", "second"))
    last, following = conjunct.words[-1], rest[0]
    reach = takewhile(lambda later: not later.determined, rest)
    if not any(word.can_be_noun or word.kind == ING for later in reach for word in later.words):
        return False
    if len(conjunct.words) > 1 and any(w.kind == NOUN and w.text.islower() for w in conjunct.words):
        return False
    if last.kind in (ADJECTIVE, ADVERB) or (last.kind == PARTICIPLE and not last.can_be_noun):
        return True
    if last.kind == ING and conjunct.words[0].kind == ADVERB:
        return True
    alone = len(following.words) == 1 or following.words[1].kind == ADVERB
    if alone and not _is_modifier(following, rest[1:]):
        return False
    return _is_like_modifier(last, following)


def _is_like_modifier(last: Word, following: Conjunct) -> bool:
    """Whether a word that might be a head is parallel to the next conjunct's first modifier."""
    first = following.words[0]
    if last.plural or last.lower in PRONOUNS:
        return False
    if last.kind in NOUNS and (first.lower == "other" or first.kind == ADVERB):
        return False
    if last.kind == NOUN and last.text.istitle() and first.text.istitle():
        return True
    if last.kind == NOUN:
        same_kind = first.lower in _ATTRIBUTIVE or first.lower in ("wooden", "metallic", "woolen")
        return last.lower in _ATTRIBUTIVE and (same_kind or first.kind == NOUN)
    if last.kind == MOSTLY_ADJECTIVE:
        return True
    if following.after_comma:
        return not following.after_conjunction
    return first.kind != NOUN or last.lower in _ATTRIBUTIVE


def _ending_at_head(
    words: list[Word], conjunct: Conjunct, opening: Conjunct, *, lenient: bool
) -> Conjunct | None:
    """The stretch from the opening modifier to the conjunct's last noun."""
    end = conjunct.end
    while end > conjunct.start and not _can_be_head(words, end - 1, conjunct.start):
        end -= 1
    if end == conjunct.start:
        stands_alone = end == 0 and words[1].lower in ("", "of") and words[0].kind != PARTICIPLE
        if not (conjunct.determined or stands_alone or (lenient and opening.determined)):
            return None
        end = conjunct.end
    return Conjunct(
        opening.start,
        words[opening.start : end],
        opening.after_comma,
        opening.after_conjunction,
        opening.determined,
    )


def _can_be_head(words: list[Word], position: int, start: int) -> bool:
    word = words[position]
    if word.kind == ING:
        return position == start or words[position - 1].kind != ADVERB
    if word.lower in ("well", "still"):
        return words[position + 1].kind not in CONTENT
    return word.can_be_noun or word.lower in STAND_ALONE


def _continues(
    heads: list[Conjunct], head: Conjunct, rest: list[Conjunct], words: list[Word]
) -> bool:
    """Whether a further head is conjoined to those before it, rather than describes them."""
    if head.after_conjunction:
        return head.words[-1].lower != "like"
    if heads[-1].after_conjunction:
        return False
    if head.words[-1].kind not in NOUNS | {heads[0].words[-1].kind}:
        return len(rest) == 1 and rest[0].after_conjunction and rest[0].words[-1].kind == NOUN
    if [word.lower for word in words[head.end : head.end + 4 : 3]] == ["of", "or"]:
        return words[head.end + 2].kind == COMMA  # "A talent, line of work, or habit"
    if head.determined and rest and not rest[-1].determined:
        return False
    names_members = heads[0].words[-1].plural and heads[0].determined and not head.words[-1].plural
    if names_members or head.words[0].kind in (ADVERB, PARTICIPLE):
        return False
    end = rest[-1].end if rest else head.end
    ends_list = words[head.end].kind == END or words[end + 1].lower == "etc"
    return ends_list or any(later.after_conjunction for later in rest)
