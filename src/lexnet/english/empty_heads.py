"""Looking through heads that say little: "a kind of", "one of the", "a name given to"."""

from lexnet.english.conjuncts import Conjunct
from lexnet.english.head import Head, spelled
from lexnet.english.noun_phrase import read_noun_phrase
from lexnet.english.words import (
    ADJECTIVE,
    ADJECTIVES,
    ADVERB,
    COMMA,
    DETERMINER,
    NOUNS,
    PARTICIPLE,
    Word,
    word_set,
)

_EMPTY = word_set("""one any either each some kind kinds sort sorts type types species genus
    genera subgenus variety varieties breed breeds brand subspecies suborder subclass subfamily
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
_TAXA = word_set("genus subgenus family subfamily order suborder class subclass phylum")
_NAMES = word_set("name names term")
_NAMING = word_set("given applied for of")
_ATTITUDES = word_set("reproach contempt endearment address abuse respect derision")


def heads_at(words: list[Word], position: int) -> list[Head]:
    """The heads of the noun phrase that starts at a position."""
    conjuncts = read_noun_phrase(words, position)
    return full_heads(words, conjuncts) if conjuncts else []


def full_heads(
    words: list[Word], conjuncts: list[Conjunct], *, partitive: bool = False
) -> list[Head]:
    """The conjuncts' heads, with what an empty one stands for in its place."""
    end = conjuncts[-1].end
    after = words[end:]
    heads = [Head(conjunct.words[-1], conjunct.words[:-1], after) for conjunct in conjuncts]
    last = heads[-1].word.lower
    if last in _NAMES and (named := _things_named(words, end)):
        return named + heads
    if last in _TAXA and (members := _members_listed(words, end)):
        return members if last in _EMPTY else members + heads
    may_be_empty = last in _EMPTY_OR_COLLECTION or _selects(heads[-1])
    if not may_be_empty or not (inner := _complement(words, end)):
        return heads
    if _is_empty(heads[-1], inner, partitive):
        others = [head for head in heads[:-1] if head.word.lower not in _EMPTY_OR_COLLECTION]
        members = full_heads(words, inner, partitive=True)
        return [head for head in others if head.word.kind in NOUNS] + members
    return full_heads(words, inner) + heads if _is_half_empty(heads, inner) else heads


def _is_empty(head: Head, inner: list[Conjunct], partitive: bool) -> bool:
    noun = head.word.lower
    if noun == "genus":
        return not inner[0].determined  # Not so in "type genus of the family Anatidae".
    if noun in _EMPTY or (partitive and noun in _COLLECTIONS):
        return True
    return _selects(head) and inner[-1].words[-1].plural


def _is_half_empty(heads: list[Head], inner: list[Conjunct]) -> bool:
    noun = heads[-1].word.lower
    return _are_members(inner) if noun in _GROUPS else noun in _HALF_EMPTY and len(heads) == 1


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


def _members_listed(words: list[Word], position: int) -> list[Head]:
    """The ants of "a genus comprising the carpenter ants"."""
    position += words[position].kind == COMMA
    if spelled(words[position : position + 2]) == "consisting of":
        return heads_at(words, position + 2)
    if words[position].lower not in ("comprising", "including", "containing"):
        return []
    return [head for head in heads_at(words, position + 1) if head.word.plural]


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
