"""Reading a noun phrase as far as its heads: where they end, and which conjuncts are heads."""

from dataclasses import dataclass, field

from lexnet.english.words import (
    ADJECTIVE,
    ADJECTIVES,
    ADVERB,
    CLAUSE,
    COMMA,
    CONJUNCTION,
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
_STAND_ALONE = word_set("that those any either each some he she what whatever")
_ALWAYS_FOLLOW = word_set("""having consisting containing resembling including comprising
    belonging pertaining relating extending occurring existing constituting denoting indicating
    representing expressing involving partaking admitting possessing inhabiting yielding
    affording using called named termed used made found""")
_OFTEN_FOLLOW = word_set("""native common present equal equivalent peculiar full free due
    parallel intermediate characteristic necessary essential subject akin opposite adjacent
    close short high worth incident relative preparatory prior subordinate superior inferior
    good fit sufficient indigenous round endemic perpendicular proper requisite contrary""")
_BARE_PARTICIPLES = word_set("cut cast spread put split run thrust let shut wound ground shot")
_ATTRIBUTIVE = word_set("""iron steel metal brass copper gold silver tin stone brick wood leather
    silk cotton linen wool paper glass rubber clay earthen sea land water fresh-water mountain
    garden kitchen church state city town county road street railway railroad night day summer
    winter side""")
_TAKE_ADJECTIVES = word_set("making rendering becoming being")
_LIGHT_GERUNDS = _TAKE_ADJECTIVES | word_set("taking giving putting getting keeping causing")
_ALSO_ADJECTIVES = word_set("under outside inside opposite past near")
_DIRECTIONS = word_set("round back forward backward")
_CONNECTIVES = (COMMA, CONJUNCTION)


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


def read_noun_phrase(words: list[Word], start: int) -> list[Conjunct]:
    """The conjuncts that end in a head, each starting at the first of its modifiers."""
    conjuncts = _conjuncts(words, start)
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
        and len(modifier.words) == len(head.words) == 1
        and head.words[0].kind == NOUN
    )


def _conjuncts(words: list[Word], position: int) -> list[Conjunct]:
    conjuncts: list[Conjunct] = []
    while True:
        conjunct = _read_conjunct(words, position)
        if not conjunct.words:
            return conjuncts
        conjuncts.append(conjunct)
        position = conjunct.end
        if words[position].lower == "but" and conjunct.words[-1].kind not in NOUNS:
            position += 1
        elif words[position].kind not in _CONNECTIVES:
            return conjuncts


def _read_conjunct(words: list[Word], position: int) -> Conjunct:
    conjunct = Conjunct(position)
    if words[position].kind == COMMA:
        conjunct.after_comma = True
        position += 1
    if words[position].kind == CONJUNCTION:
        conjunct.after_conjunction = True
        position += 1
    while _is_determiner(words[position], words[position + 1]):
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


def _is_determiner(word: Word, following: Word) -> bool:
    if word.lower in ("that", "such", "all", "one"):
        if word.lower == "one":
            return following.kind in NOUNS and not following.plural
        return following.kind in CONTENT or following.kind == DETERMINER
    alone = word.lower in _STAND_ALONE and following.kind in (PREPOSITION, CLAUSE)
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
    if word.lower in _STAND_ALONE:
        return conjunct.after_conjunction or not conjunct.after_comma
    if word.lower in _ALSO_ADJECTIVES and following.kind == NOUN and not conjunct.after_comma:
        return True
    # "The inside of a cup", "a can for oil"
    return conjunct.determined and word.kind in (PREPOSITION, CLAUSE) and word.lower != "of"


def _extends(previous: Word, word: Word, following: Word) -> bool:
    """Whether a word goes on with the conjunct, rather than begin what follows the head."""
    kind = word.kind
    if previous.lower in PRONOUNS or previous.lower in _STAND_ALONE:
        return False
    if kind in NOUNS:
        return not _begins_complement(previous, word, following)
    if kind in ADJECTIVES:
        return not previous.plural and not _begins_complement(previous, word, following)
    if kind == ING:
        return _ing_extends(previous, word, following)
    if kind == PARTICIPLE:
        return _participle_extends(previous, word, following)
    if kind == ADVERB:
        return previous.kind not in NOUNS
    # "A tin can", "the smooth inside of a cup"
    is_noun = word.lower in ("can", "inside", "outside", "down", "past")
    return is_noun and previous.kind != ING and (following.kind == END or following.lower == "of")


def _begins_complement(previous: Word, word: Word, following: Word) -> bool:
    """As in "a monkey native of Sumatra" or "a line equal to another"."""
    if previous.kind in NOUNS and word.text[0].isdigit():
        return True
    if previous.kind not in NOUNS or following.kind not in (PREPOSITION, DETERMINER):
        return False
    if word.lower in _OFTEN_FOLLOW:
        return True
    verbal = word.kind == MOSTLY_ADJECTIVE and word.lower.endswith(("ble", "ent", "ant"))
    return (verbal or word.lower in _BARE_PARTICIPLES) and following.lower not in ("of", "for")


def _ing_extends(previous: Word, word: Word, following: Word) -> bool:
    if not previous.can_be_noun:
        return True
    if word.lower in _ALWAYS_FOLLOW or following.kind == DETERMINER or previous.plural:
        return False
    if following.lower == "of":
        return True
    if previous.kind not in NOUNS:
        noun_first = previous.kind == MOSTLY_ADJECTIVE and previous.lower.endswith(("er", "id"))
        return word.can_be_noun or following.kind != PREPOSITION or not noun_first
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
        return previous.kind != NOUN or following.kind == NOUN
    return previous.kind not in NOUNS and following.kind in (*_CONNECTIVES, ING, PARTICIPLE)


def _is_modifier(conjunct: Conjunct, rest: list[Conjunct]) -> bool:
    """Whether it modifies a later head: "a grand or lofty style", but not "a native or citizen"."""
    if not rest or rest[0].determined:
        return bool(rest) and conjunct.words[-1].kind == ADJECTIVE
    last, following = conjunct.words[-1], rest[0]
    if not any(word.can_be_noun or word.kind == ING for later in rest for word in later.words):
        return False
    if len(conjunct.words) > 1 and any(word.kind == NOUN for word in conjunct.words):
        return False
    if last.kind in (ADJECTIVE, ADVERB) or (last.kind == PARTICIPLE and not last.can_be_noun):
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
    if last.kind == NOUN:
        same_kind = first.lower in _ATTRIBUTIVE or first.lower in ("wooden", "metallic", "woolen")
        return last.lower in _ATTRIBUTIVE and (same_kind or first.kind == NOUN)
    if last.kind == MOSTLY_ADJECTIVE:
        return True
    set_off = following.after_comma and following.after_conjunction
    return not set_off and (first.kind != NOUN or last.lower in _ATTRIBUTIVE)


def _ending_at_head(
    words: list[Word], conjunct: Conjunct, opening: Conjunct, *, lenient: bool
) -> Conjunct | None:
    """The stretch from the opening modifier to the conjunct's last noun."""
    end = conjunct.end
    while end > conjunct.start and not _can_be_head(words, end - 1, conjunct.start):
        end -= 1
    if end == conjunct.start:
        if not (conjunct.determined or (lenient and opening.determined)):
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
    return word.can_be_noun or word.lower in _STAND_ALONE


def _continues(
    heads: list[Conjunct], head: Conjunct, rest: list[Conjunct], words: list[Word]
) -> bool:
    """Whether a further head is conjoined to those before it, rather than describes them."""
    if head.after_conjunction:
        return True
    if heads[-1].after_conjunction or head.words[-1].kind not in NOUNS | {heads[0].words[-1].kind}:
        return False
    names_members = heads[0].words[-1].plural and heads[0].determined and not head.words[-1].plural
    if names_members or head.words[0].kind in (ADVERB, PARTICIPLE):
        return False
    end = rest[-1].end if rest else head.end
    ends_list = words[head.end].kind == END or words[end + 1].lower == "etc"
    return ends_list or any(later.after_conjunction for later in rest)
