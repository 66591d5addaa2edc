"""Finding the relations that defining formulas state: "made of wood", "full of holes"."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from lexnet.english.conjuncts import PRONOUNS, STAND_ALONE
from lexnet.english.empty_heads import heads_at
from lexnet.english.morphology import lemmas
from lexnet.english.noun_phrase import read_noun_phrase
from lexnet.english.phrases import defining_phrases
from lexnet.english.relation_table import Rule
from lexnet.english.words import (
    ADVERB,
    CLAUSE,
    COMMA,
    CONJUNCTION,
    CONNECTIVES,
    CONTENT,
    DETERMINER,
    END,
    ING,
    PARTICIPLE,
    PREPOSITION,
    Tagger,
    Word,
)


class Relation(NamedTuple):
    relation: str
    target: str
    formula: str


class _Match(NamedTuple):
    rule: Rule
    end: int


class RelationFinder:
    """Finds a formula only where it speaks of the word defined, not of another in the text.

    The longest formula wins, and of two rules for one formula the later.
    """

    def __init__(self, rules: Iterable[Rule]) -> None:
        self._tagger = Tagger({})
        by_formula = {(rule.pos, rule.formula): rule for rule in rules}
        self._by_first_word: dict[tuple[str, str], list[tuple[list[str], Rule]]] = defaultdict(list)
        for rule in sorted(by_formula.values(), key=lambda rule: -len(rule.formula)):
            keys = [_key(word) for word in self._tagger.words(rule.formula) if word.text]
            self._by_first_word[rule.pos, keys[0]].append((keys, rule))

    def relations(self, pos: str, definition: str) -> list[Relation]:
        """An empty `pos` is taken for a noun, as most unmarked phrases are."""
        found: dict[tuple[str, str], Relation] = {}
        for phrase in defining_phrases(definition):
            for relation in self._in_phrase(pos or "n", self._tagger.words(phrase)):
                found.setdefault((relation.relation, relation.target), relation)
        return list(found.values())

    def _in_phrase(self, pos: str, words: list[Word]) -> Iterator[Relation]:
        reached = 0
        for start in _starts(pos, words):
            if start >= reached and (match := self._match(pos, words, start)):
                rule, reached = match
                for target in _targets(rule, words, self._after_formulas(pos, words, reached)):
                    yield Relation(rule.relation, target, rule.formula)

    def _match(self, pos: str, words: list[Word], start: int) -> _Match | None:
        for keys, rule in self._by_first_word.get((pos, _key(words[start])), ()):
            if [_key(word) for word in words[start : start + len(keys)]] == keys:
                return _Match(rule, start + len(keys))
        return None

    def _after_formulas(self, pos: str, words: list[Word], position: int) -> int:
        """Past those conjoined with it, to what they share: "made of, or like, wax"."""
        while words[position].kind in CONNECTIVES:
            while words[position].kind in CONNECTIVES:
                position += 1
            if match := self._match(pos, words, position):
                position = match.end
            elif words[position - 1].kind == CONJUNCTION and words[position].kind != END:
                position = _past_unlisted_formula(words, position)
        return position


def _past_unlisted_formula(words: list[Word], start: int) -> int:
    """It runs to the next comma if it is set off; else it is a word and its prepositions."""
    if words[start - 2].kind == COMMA:
        commas = (at for at in range(start, len(words)) if words[at].kind == COMMA)
        if comma := next(commas, None):
            return comma
    position = start + 1
    while words[position].kind == PREPOSITION:
        position += 1
    return position


def _key(word: Word) -> str:
    return "a" if word.lower == "an" else word.singular.lower() or word.lower


def _starts(pos: str, words: list[Word]) -> Iterator[int]:
    """Where a formula would speak of the word defined."""
    opening = int(pos == "v" and words[0].lower == "to")
    if pos == "n":
        conjuncts = read_noun_phrase(words, 0)
        if not conjuncts:
            return
        yield conjuncts[-1].end - 1
        opening = conjuncts[-1].end
        if words[opening].lower in ("which", "that") and words[opening + 1].lower in ("is", "are"):
            opening += 2
    yield _past_adverbs(words, opening)
    if words[opening].lower != "not":
        yield from _resumptions(words, opening, only_participles=pos == "n")


def _resumptions(words: list[Word], start: int, *, only_participles: bool) -> Iterator[int]:
    """The places after commas and conjunctions, until a clause brings in another subject."""
    for position in range(start, len(words) - 2):
        if words[position].kind == CLAUSE and words[position].lower != "etc":
            return
        if words[position].kind in CONNECTIVES:
            following = _past_adverbs(words, position + 1)
            if not only_participles or words[following].kind in (ING, PARTICIPLE):
                yield following


def _past_adverbs(words: list[Word], position: int) -> int:
    while words[position].kind == ADVERB and words[position].lower not in ("not", "never"):
        position += 1
    return position


def _targets(rule: Rule, words: list[Word], position: int) -> list[str]:
    position = _past_adverbs(words, position)
    if rule.formula.endswith((" being", " be", " become")):
        return [_predicate(word, rule) for word in _conjoined(words, position)]
    first = words[position]
    if rule.verb_target and (first.kind == ING or (first.can_be_verb and _ends_in_to(rule))):
        if first.lower == "being":
            return [_predicate(word, rule) for word in _conjoined(words, position + 1)]
        return [lemmas(word.lower, "v")[0] for word in _conjoined(words, position)]
    heads = (head.word for head in heads_at(words, position))
    return [w.singular or w.text for w in heads if w.lower not in PRONOUNS | STAND_ALONE]


def _ends_in_to(rule: Rule) -> bool:
    return rule.formula.endswith(" to")


def _predicate(word: Word, rule: Rule) -> str:
    is_passive = rule.verb_target and word.kind == PARTICIPLE
    return lemmas(word.lower, "v")[0] if is_passive else word.singular or word.text


def _conjoined(words: list[Word], position: int) -> Iterator[Word]:
    """A word and those in a list with it: "cutting, boring, or filing"."""
    first = words[position]
    if first.kind == DETERMINER:
        yield from (head.word for head in heads_at(words, position))
    while words[position].kind in CONTENT and (words[position].kind == ING) == (first.kind == ING):
        yield words[position]
        position += 1
        if words[position].kind not in CONNECTIVES:
            return
        while words[position].kind in CONNECTIVES:
            position += 1
