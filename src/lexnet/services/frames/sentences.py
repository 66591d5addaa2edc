"""The verb of an English sentence, with its subject and object."""

import re
from collections.abc import Iterator
from functools import cache
from importlib.metadata import entry_points
from importlib.util import find_spec
from typing import Any, NamedTuple

from lexnet.english.morphology import lemmas
from lexnet.english.wordlist import readings, usual_tag
from lexnet.english.words import word_set
from lexnet.ldb.errors import InputError

MAX_SENTENCE_LENGTH = 2_000

_WORD = re.compile(r"\w+(?:[-'’]\w+)*")
_PARTICLES = word_set("up down out off away back in on over around along together apart")
_DETERMINERS = word_set("the a an this these those my your his its our their some")
_AUXILIARIES = word_set(
    "am is are was were be been being have has had do does did will would shall should can "
    "could may might must not never"
)
_BE = word_set("am is are was were be been being")
_ADVERBIAL_NOUNS = word_set("yesterday today tomorrow tonight last next every")
_FARTHEST_PARTICLE = 4


class Predication(NamedTuple):
    verb: str
    particle: str | None = None
    subject: str | None = None
    object: str | None = None
    prep: str | None = None


def words_of(sentence: str) -> list[str]:
    if len(sentence) > MAX_SENTENCE_LENGTH:
        raise InputError(f"give one sentence of at most {MAX_SENTENCE_LENGTH:,} characters")
    return _WORD.findall(sentence)


def with_phrasal_verbs(words: list[str]) -> Iterator[str]:
    """The words, and each with a particle that follows closely: `ate it up` has `ate up`."""
    for index, word in enumerate(words):
        yield word
        following = words[index + 1 : index + 1 + _FARTHEST_PARTICLE]
        yield from (f"{word} {other}" for other in following if other in _PARTICLES)


def analyse(sentence: str) -> Predication:
    """By a spaCy pipeline where one is installed and finds a verb, else by a shallow pattern."""
    words = [word.lower() for word in words_of(sentence)]
    pipeline = _pipeline()
    found = (pipeline and _by_dependencies(pipeline(sentence))) or by_pattern(words)
    if not found:
        raise InputError("no verb was found in the sentence; give it with --subject or --object")
    return found


@cache
def _pipeline() -> Any:
    """An installed English pipeline, if spaCy is there to run it."""
    installed = entry_points(group="spacy_models")
    english = min((p for p in installed if p.name.startswith("en_")), key=str, default=None)
    if english is None or not find_spec("spacy"):
        return None
    return english.load().load(disable=["ner"])


def _by_dependencies(document: Any) -> Predication | None:
    verb = next((t for t in document if t.dep_ == "ROOT" and t.pos_ == "VERB"), None)
    if verb is None:
        return None
    below = {child.dep_: child for child in reversed(list(verb.children))}
    agent = _object_of(below.get("agent"))
    direct = below.get("dobj") or below.get("nsubjpass")
    # After an object, a preposition is more often an adverbial than a complement.
    prep = None if direct else below.get("prep")
    parts = (below.get("prt"), below.get("nsubj") or agent, direct or _object_of(prep), prep)
    return Predication(verb.lemma_, *(None if part is None else _compound(part) for part in parts))


def _object_of(preposition: Any) -> Any:
    return preposition and next((t for t in preposition.children if t.dep_ == "pobj"), None)


def _compound(token: Any) -> str:
    parts = [*(left for left in token.lefts if left.dep_ == "compound"), token]
    return " ".join(part.text.lower() for part in parts)


def by_pattern(words: list[str]) -> Predication | None:
    """Noun phrase, auxiliaries, verb, particle, and a noun phrase with or without a preposition."""
    place = _place_of_verb(words)
    if place is None:
        return None
    before, verb, after = words[:place], words[place], words[place + 1 :]
    particle = next((word for word in (*after[:1], *after[-1:]) if _is_particle(word)), None)
    after = [word for word in after if word != particle]
    prep = after.pop(0) if after and usual_tag(after[0]) in ("IN", "TO") else None
    subject, direct = _head(before), _head(after)
    if _BE.intersection(before) and not verb.endswith("ing"):
        subject, direct, prep = (direct, subject, None) if prep == "by" else (None, subject, prep)
    return Predication(lemmas(verb, "v")[0], particle, subject, direct, prep)


def _place_of_verb(words: list[str]) -> int | None:
    """The first word that may be a verb where it stands; one that usually is comes before that."""
    places = [
        place
        for place, word in enumerate(words)
        if word not in _AUXILIARIES
        and "v" in readings(word)
        and (place == 0 or words[place - 1] not in _DETERMINERS)
    ]
    return min(
        places, key=lambda p: (not usual_tag(words[p]).startswith("V"), p == 0), default=None
    )


def _is_particle(word: str) -> bool:
    return word in _PARTICLES and word not in ("in", "on")


def _head(words: list[str]) -> str | None:
    """The last noun of the first noun phrase."""
    head = None
    for word in words:
        tag = usual_tag(word) or "NN"
        if head and (tag in ("IN", "TO", "CC", "WDT") or word in _DETERMINERS):
            break
        if word in _ADVERBIAL_NOUNS:
            if head or word != words[0]:
                break
        elif word not in _AUXILIARIES and (tag.startswith("NN") or tag == "PRP"):
            head = word
    return head
