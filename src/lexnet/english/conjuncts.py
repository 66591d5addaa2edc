"""Cutting the start of a noun phrase into conjuncts, up to what can only follow its head."""

from dataclasses import dataclass, field

from lexnet.english.head import spelled
from lexnet.english.words import (
    ADJECTIVE,
    ADJECTIVES,
    ADVERB,
    CLAUSE,
    COMMA,
    CONJUNCTION,
    CONNECTIVES,
    CONTENT,
    DETERMINER,
    END,
    ING,
    MOSTLY_ADJECTIVE,
    MOSTLY_NOUN,
    NOUN,
    NOUNS,
    PARTICIPLE,
    PREPOSITION,
    Word,
    word_set,
)

PRONOUNS = word_set("one anything something anyone someone somebody anybody everything nothing")
STAND_ALONE = word_set("that those any either each some he she what whatever")
_ALWAYS_FOLLOW = word_set("""having consisting containing resembling including comprising
    belonging pertaining relating extending occurring existing constituting denoting indicating
    representing expressing involving partaking admitting possessing inhabiting yielding affording
    accompanying arising forming producing using called named termed used made found""")
_OFTEN_FOLLOW = word_set("""native common present equal equivalent peculiar full free due parallel
    intermediate characteristic necessary essential subject akin opposite adjacent close short
    high worth incident relative preparatory prior subordinate superior inferior good fit
    sufficient indigenous round endemic expert active perpendicular proper requisite contrary""")
_BARE_PARTICIPLES = word_set("cut cast spread put split run thrust let shut read wound ground shot")
_TAKE_ADJECTIVES = word_set("making rendering becoming being")
_LIGHT_GERUNDS = _TAKE_ADJECTIVES | word_set("taking giving putting getting keeping causing")
_ALSO_ADJECTIVES = word_set("under outside inside opposite past near")
_AFTER_NOUNS = word_set("""two three four five six seven eight nine ten eleven twelve patent
    martial apparent errant politic elect laureate proper""")
_FEW = word_set("one two three")
_DIRECTIONS = word_set("round back forward backward")


@dataclass(slots=True)
class Conjunct:
    """A stretch of a noun phrase between commas and conjunctions."""

    start: int
    """Where its words begin, after any determiner."""
    words: list[Word] = field(default_factory=list)
    after_comma: bool = False
    after_conjunction: bool = False
    determined: bool = False

    @property
    def end(self) -> int:
        return self.start + len(self.words)


def read_conjuncts(words: list[Word], position: int) -> list[Conjunct]:
    """The conjuncts from a position on, whether they are modifiers or heads."""
    conjuncts: list[Conjunct] = []
    while True:
        conjunct = _read_conjunct(words, position)
        if not conjunct.words:
            return conjuncts
        conjuncts.append(conjunct)
        position = conjunct.end
        if words[position].lower == "but" and conjunct.words[-1].kind not in NOUNS:
            position += 1
        elif words[position].kind not in CONNECTIVES:
            return conjuncts


def _read_conjunct(words: list[Word], position: int) -> Conjunct:
    conjunct = Conjunct(position)
    if words[position].kind == COMMA:
        conjunct.after_comma = True
        position += 1
    if words[position].kind == CONJUNCTION:
        conjunct.after_conjunction = True
        position += 1
    if words[position].lower in _FEW and spelled(words[position + 1 : position + 3]) == "or more":
        position += 3
    while _is_determiner(words, position):
        conjunct.determined = True
        position += 1
    conjunct.start = position
    if _opens(conjunct, words[position], words[position + 1]):
        position += 1
        while _extends(words[position - 1], words[position], words[position + 1]):
            if _is_object_of_gerund(words, position):
                break
            position += 1
    conjunct.words = words[conjunct.start : position]
    return conjunct


def _is_object_of_gerund(words: list[Word], position: int) -> bool:
    """As in "a taking sides", "a making thick" or "a passing round"."""
    gerund, word = words[position - 1], words[position]
    if position == 1 and gerund.lower in _LIGHT_GERUNDS:
        return True
    if gerund.kind != ING or words[position - 2].lower not in ("a", "an", "or"):
        return False
    if words[position + 1].kind in CONTENT:
        return False
    disagrees = word.plural and words[position - 2].lower != "or"
    return disagrees or gerund.lower in _TAKE_ADJECTIVES or word.lower in _DIRECTIONS


def _is_determiner(words: list[Word], position: int) -> bool:
    word, following = words[position : position + 2]
    if word.lower == "one":
        noun = words[position + 2] if following.kind in ADJECTIVES else following
        return noun.kind in NOUNS and not noun.plural
    if word.lower in ("that", "such", "all"):
        return following.kind in CONTENT or following.kind == DETERMINER
    alone = word.lower in STAND_ALONE and following.kind in (PREPOSITION, CLAUSE)
    return word.kind == DETERMINER and not alone


def _opens(conjunct: Conjunct, word: Word, following: Word) -> bool:
    """Whether a conjunct can begin with this word."""
    if word.kind in CONTENT:
        opens_clause = word.lower in _ALWAYS_FOLLOW or (
            word.kind == ING and following.kind == DETERMINER
        )
        return conjunct.determined or not (conjunct.after_comma and opens_clause)
    if word.kind == ADVERB:
        return conjunct.determined or following.kind in CONTENT
    if word.lower in STAND_ALONE:
        return conjunct.after_conjunction or not conjunct.after_comma
    if word.lower in _ALSO_ADJECTIVES and following.kind == NOUN and not conjunct.after_comma:
        return True
    # "The inside of a cup", "a can for oil"
    return conjunct.determined and word.kind in (PREPOSITION, CLAUSE) and word.lower != "of"


def _extends(previous: Word, word: Word, following: Word) -> bool:
    """Whether a word goes on with the conjunct, rather than begin what follows the head."""
    kind = word.kind
    if previous.lower in PRONOUNS or previous.lower in STAND_ALONE:
        return False
    if kind in NOUNS:
        return not _begins_complement(previous, word, following)
    if kind in ADJECTIVES:
        return not previous.plural and not _begins_complement(previous, word, following)
    if kind == ING:
        return _ing_extends(previous, word, following)
    if kind == PARTICIPLE:
        return _participle_extends(previous, word, following)
    if kind == ADVERB and previous.kind not in NOUNS:
        return True
    # "A tin can", "the smooth inside of a cup"
    if word.lower in _ALSO_ADJECTIVES and following.kind == NOUN:
        return previous.kind == ADJECTIVE
    is_noun = word.lower in ("can", "inside", "outside", "down", "past", "well", "still")
    return is_noun and previous.kind != ING and (following.kind == END or following.lower == "of")


def _begins_complement(previous: Word, word: Word, following: Word) -> bool:
    """As in "a monkey native of Sumatra" or "a line equal to another"."""
    if previous.kind in NOUNS and (word.text[0].isdigit() or word.lower in _AFTER_NOUNS):
        return True
    if previous.kind not in NOUNS or following.kind not in (PREPOSITION, DETERMINER):
        return False
    if word.lower in _OFTEN_FOLLOW:
        return True
    adjective = word.kind == MOSTLY_ADJECTIVE and word.lower.endswith(("ble", "nt", "ic"))
    return (adjective or word.lower in _BARE_PARTICIPLES) and following.lower not in ("of", "for")


def _ing_extends(previous: Word, word: Word, following: Word) -> bool:
    if not previous.can_be_noun:
        return previous.kind != ADVERB or following.kind != DETERMINER
    if word.lower in _ALWAYS_FOLLOW or following.kind == DETERMINER or previous.plural:
        return False
    if following.lower == "of":
        return True
    if previous.kind not in NOUNS:
        return word.can_be_noun or following.kind not in (PREPOSITION, ADVERB)
    if following.kind in CONTENT:
        return previous.kind == MOSTLY_NOUN and not following.plural
    ends = following.kind in (END, COMMA, CLAUSE) or following.lower == "for"
    return word.can_be_noun and ends


def _participle_extends(previous: Word, word: Word, following: Word) -> bool:
    if not previous.can_be_noun:
        return True
    if word.can_be_noun and (following.kind == END or following.lower == "of"):
        return word.lower not in _ALWAYS_FOLLOW
    if word.lower in _ALWAYS_FOLLOW:
        return False
    if following.kind in NOUNS | ADJECTIVES and not previous.plural:
        return previous.kind != NOUN or (following.kind == NOUN and word.lower.endswith("ed"))
    return previous.kind not in NOUNS and following.kind in (*CONNECTIVES, ING, PARTICIPLE)
