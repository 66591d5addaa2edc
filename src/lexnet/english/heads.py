"""Head finding: the genus terms and differentiae of noun and verb definitions."""

from collections.abc import Iterator

from lexnet.english.head import Head, spelled
from lexnet.english.noun_heads import noun_heads
from lexnet.english.phrases import defining_phrases
from lexnet.english.verb_heads import PARTICLES, verb_heads
from lexnet.english.wordlist import readings
from lexnet.english.words import (
    ADJECTIVE,
    DETERMINER,
    ING,
    NOUNS,
    PARTICIPLE,
    Tagger,
    Vocabulary,
    Word,
    word_set,
)
from lexnet.ldb.tree import Tree

PRONOUN_GENUS = {
    **dict.fromkeys(("one", "he", "she", "someone", "somebody", "anyone", "anybody"), "person"),
    **dict.fromkeys(("that", "something", "anything", "whatever", "what"), "thing"),
}
"""Pronouns that head definitions, with the noun that each stands for. Both are genus terms."""

_SECOND_TAXONOMY = word_set("woman girl boy lady child")
_WHO = word_set("who whom whose")
_LONGEST_TERM = 3

_Term = tuple[str, list[Word], list[Word]]


class HeadFinder:
    """Finds genus terms by rule, with no trained pipeline.

    Given a dictionary's headwords, each with its parts of speech, it also finds terms of
    several words ("steam engine"), and spells every term as the dictionary does.
    """

    def __init__(self, vocabulary: Vocabulary | None = None) -> None:
        self._vocabulary = vocabulary or {}
        self._tagger = Tagger(self._vocabulary)

    def genus(self, hdw: str, pos: str, definition: str) -> list[Tree]:
        """A sense's `genus` nodes, the main one first. An empty `pos` is told from the text."""
        if pos not in ("n", "v", ""):
            return []
        phrases = [self._tagger.words(phrase) for phrase in defining_phrases(definition)]
        if not phrases:
            return []
        pos = pos or _evident_pos(phrases[0])
        terms = self._verb_terms(hdw, phrases) if pos == "v" else self._noun_terms(hdw, phrases)
        nodes: dict[str, Tree] = {}
        for term, before, after in terms if pos else ():
            if term not in nodes:
                diff = [text for text in (spelled(before), spelled(after)) if text]
                nodes[term] = {"spel": term, "diff": diff} if diff else {"spel": term}
        return list(nodes.values())

    def _noun_terms(self, hdw: str, phrases: list[list[Word]]) -> Iterator[_Term]:
        for words in phrases:
            for head in noun_heads(words, main=words is phrases[0]):
                if noun := _noun_for_pronoun(head):
                    yield noun, head.before, head.after
                yield self._noun_term(hdw, head, opens=head.word is words[0])
                if head.before and head.before[-1].lower in _SECOND_TAXONOMY:
                    yield head.before[-1].lower, [], []

    def _noun_term(self, hdw: str, head: Head, *, opens: bool) -> _Term:
        """The longest headword that the head is the head of; else its own lemma."""
        word, before, after = head
        lemma = word.singular or word.text
        if opens and not _is_name(lemma):
            lemma = lemma.lower()
        if not self._vocabulary:
            return lemma, before, after
        if after[0].lower == "of" and after[1].can_be_noun and after[2].kind not in NOUNS:
            term = self._headword(f"{lemma} of {after[1].text}", "n")
            if term and term != hdw:
                return term, before, after[2:]
        for start in range(max(0, len(before) + 1 - _LONGEST_TERM), len(before)):
            term = self._headword(f"{spelled(before[start:])} {lemma}", "n")
            if term and term.lower() != hdw.lower():
                return term, before[:start], after
        # Dictionaries often explain "means" and "remains" under the singular.
        term = self._headword(lemma, "n") or self._headword(lemma.removesuffix("s"), "n")
        return term or lemma, before, after

    def _verb_terms(self, hdw: str, phrases: list[list[Word]]) -> Iterator[_Term]:
        marked = phrases[0][0].lower == "to"
        for words in phrases:
            if marked and words[0].lower != "to":
                continue
            for word, before, after in verb_heads(words):
                particle = after[0].lower if after and after[0].lower in PARTICLES else None
                phrasal = particle and self._headword(f"{word.lower} {particle}", "v")
                if phrasal and phrasal != hdw and _is_particle(after):
                    yield phrasal, before, after[1:]
                else:
                    yield self._headword(word.lower, "v") or word.lower, before, after

    def _headword(self, term: str, pos: str) -> str | None:
        """The dictionary's spelling of a term, if it has the term as that part of speech."""
        for spelling in (term, term.lower(), term.capitalize()):
            parts = self._vocabulary.get(spelling)
            if parts is not None and (pos in parts or not any(parts)):
                return spelling
        return None


def _evident_pos(words: list[Word]) -> str:
    first = words[0]
    if first.lower == "to":
        return "v"
    is_noun = first.kind == DETERMINER or first.kind in NOUNS or first.lower in PRONOUN_GENUS
    return "n" if is_noun else ""


def _noun_for_pronoun(head: Head) -> str | None:
    pronoun = head.word.lower
    if pronoun == "one":
        described = head.word.text == "One" and head.after[0].kind in (PARTICIPLE, ING, ADJECTIVE)
        if not (described or any(word.lower in _WHO for word in head.after[:2])):
            return None
    return PRONOUN_GENUS.get(pronoun)


def _is_name(word: str) -> bool:
    return (len(word) > 1 and word.isupper()) or (
        not readings(word.lower()) and bool(readings(word))
    )


def _is_particle(after: list[Word]) -> bool:
    """In "to put in a box", `in` is a preposition; in "to give in", a particle."""
    if after[0].lower not in ("in", "on", "over", "about", "around", "round", "along", "through"):
        return True
    return len(after) == 1 or not (after[1].can_be_noun or after[1].kind == DETERMINER)
