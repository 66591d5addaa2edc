"""The heads of a phrase that defines a verb."""

from lexnet.english.head import Head
from lexnet.english.words import (
    ADJECTIVE,
    ADVERB,
    CLAUSE,
    COMMA,
    CONJUNCTION,
    CONTENT,
    DETERMINER,
    END,
    NOUN,
    PREPOSITION,
    Word,
    word_set,
)

PARTICLES = word_set("""up down out off away over in on back together apart aside forth about
    around round along through forward""")
_ALSO_VERBS = word_set("have like near down up off out till still well except last own long can")


def verb_heads(words: list[Word]) -> list[Head]:
    """The verb that opens the phrase, with or without `to`, and those conjoined with it."""
    marked = words[0].lower == "to"
    first = _skip_adverbs(words, int(marked))
    if not _may_be_verb(words[first], certain=marked):
        return []
    positions = [first]
    while position := _conjoined(words, positions[-1]) or _resumed(words, positions[-1]):
        positions.append(position)
    adverbs = words[int(marked) : first]
    return [Head(words[at], adverbs, _complement(words, at, positions)) for at in positions]


def _skip_adverbs(words: list[Word], position: int) -> int:
    while _is_adverb_before_verb(words[position], words[position + 1]):
        position += 2 if words[position + 1].kind == CONJUNCTION else 1
    return position


def _is_adverb_before_verb(word: Word, following: Word) -> bool:
    if word.kind == ADVERB and not word.can_be_verb:
        return following.kind != END
    return word.kind == ADJECTIVE and not word.can_be_verb and following.mostly_verb


def _may_be_verb(word: Word, *, certain: bool) -> bool:
    """After `to` any open-class word will do, as the tables lack many rare verbs."""
    if word.kind not in CONTENT:
        return word.lower in _ALSO_VERBS
    return word.can_be_verb or (word.text[0].isalpha() and (certain or not word.known))


def _conjoined(words: list[Word], verb: int) -> int | None:
    """The next verb of a list: "keep, feed, or manage", "cut off or remove"."""
    position = verb + 1
    bare = words[position].kind in (COMMA, CONJUNCTION)
    if words[position].kind in (PREPOSITION, ADVERB) or words[position].lower in PARTICLES:
        position += 1
    link = position
    while words[position].kind in (COMMA, CONJUNCTION):
        position += 1
    if position == link:
        return None
    conjunction = words[position - 1].kind == CONJUNCTION
    if words[position].lower == "to":
        position += 1
        return position if words[position].can_be_verb else None
    if words[position].kind == ADVERB:
        position = _skip_adverbs(words, position)
    word = words[position]
    if word.lower in PARTICLES and (not bare or word.kind not in CONTENT):
        return None
    if word.kind not in CONTENT and not (word.lower == "have" or (bare and conjunction)):
        return None
    if bare and conjunction and not word.lower.endswith(("ing", "ed", "ly")):
        return position if _may_be_verb(word, certain=word.kind != ADJECTIVE) else None
    return position if word.can_be_verb or (bare and _is_unknown_plain_form(word)) else None


def _is_unknown_plain_form(word: Word) -> bool:
    return not word.known and not word.lower.endswith(("ing", "ed", "ly"))


def _resumed(words: list[Word], verb: int) -> int | None:
    """A verb conjoined after a complement: "to take the lead, or to act as guide"."""
    for position in range(verb + 1, len(words) - 3):
        word, following = words[position], words[position + 1]
        if word.kind == CLAUSE or (word.lower == "to" and following.can_be_verb):
            return None
        if word.kind != CONJUNCTION:
            continue
        if following.lower == "to" and words[position + 2].mostly_verb:
            return position + 2
        commas = [at for at in range(verb, position) if words[at].kind == COMMA]
        set_off = commas == [position - 1] and following.kind == NOUN
        if following.mostly_verb and (set_off or _heads_own_phrase(following, words[position + 2])):
            return position + 1
    return None


def _heads_own_phrase(verb: Word, following: Word) -> bool:
    if verb.kind not in CONTENT:
        return verb.lower == "have"
    return following.kind == DETERMINER or not (verb.can_be_noun or verb.kind == ADJECTIVE)


def _complement(words: list[Word], verb: int, verbs: list[int]) -> list[Word]:
    """What follows a verb up to the next; a verb with nothing there shares the next one's."""
    for start, end in zip(verbs, [*verbs[1:], len(words)], strict=True):
        while words[end - 1].kind in (COMMA, CONJUNCTION) or (
            end < len(words) and words[end - 1].lower == "to"
        ):
            end -= 1
        if start >= verb and end > start + 1:
            return words[start + 1 : end]
    return []
