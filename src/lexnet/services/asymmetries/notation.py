"""What two spellings have to do with each other: one word, two forms, or head and compound."""

import re
import tomllib
from collections.abc import Container, Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from lexnet.english.morphology import lemmas
from lexnet.ldb.languages import may_be_english
from lexnet.ldb.spelling import fold

_BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\}")
_SPACES = re.compile(r"\s+")
_SEPARATORS = re.compile(r"[\s\-‐‑–'./,!?¡¿…]+")
_LOOKALIKES = str.maketrans("‐‑–’", "---'")
_LABEL_END = re.compile(r"[;,]")
_MOST_WORDS_IN_A_LABEL = 3
_SHORTEST_STEM = 3


class Notation:
    """The habits of one language. In one that languages.toml lacks, only spelling counts."""

    def __init__(self, lang: str) -> None:
        self._is_english = may_be_english(lang)
        rules = _languages().get("en" if self._is_english else lang.partition("-")[0], {})
        self._leading = frozenset(rules.get("leading", ()))
        self._placeholders = frozenset(rules.get("placeholders", ()))
        self._particles = frozenset(rules.get("particles", "").split())
        self._reflexive: list[str] = rules.get("reflexive", [])
        self._participles: dict[str, list[str]] = rules.get("participles", {})
        self._endings = self._participles | rules.get("forms", {})
        self._compounds: str | None = rules.get("compounds")

    def key(self, word: str) -> str:
        """What is left without case, accents, hyphens, brackets, articles and placeholders."""
        return fold(word) if word.isalpha() else "".join(self._content(word, _SEPARATORS))

    def is_phrase(self, word: str) -> bool:
        return " " in word and len(self._content(word, _SPACES)) > 1

    def is_particle(self, word: str) -> bool:
        return fold(word) in self._particles

    def _content(self, word: str, separators: re.Pattern[str]) -> list[str]:
        parts = [part for part in separators.split(_BRACKETED.sub(" ", fold(word))) if part]
        start = 1 if len(parts) > 1 and parts[0] in self._leading else 0
        return [p for p in parts[start:] if p.rstrip(".") not in self._placeholders] or [fold(word)]

    def bases(self, word: str) -> list[str]:
        """The lemmas of which this may be a derived form. They are guesses, to be looked up."""
        found = _with_other_endings(word, self._endings)
        found += [word.removeprefix(mark) for mark in self._reflexive]
        if self._is_english and " " not in word:
            found += lemmas(word)
        return [base for base in found if base != word]

    def verbs_of_participle(self, word: str) -> list[str]:
        return _with_other_endings(word, self._participles)

    def heads(self, compound: str, words: Container[str]) -> list[str]:
        """What a compound may be a kind of. A solid one must start with one of `words`."""
        parts = compound.split()
        if self._compounds == "first":
            return parts[:1] if len(parts) > 1 and parts[0] not in self._leading else []
        if self._compounds is None or len(parts) > 2:
            return []
        if len(parts) == 2:
            return [] if parts[0] in self._leading else parts[1:]
        cuts = range(_SHORTEST_STEM, len(compound) - _SHORTEST_STEM + 1)
        heads = [compound[cut:].lstrip("-") for cut in cuts if compound[:cut] in words]
        return [head.capitalize() if compound.istitle() else head for head in heads]


def difference(word: str, other: str) -> str:
    """What sets two variants apart, as a sentence, where the eye would miss it."""
    if word.casefold() == other.casefold():
        return " They differ in case."
    if word.translate(_LOOKALIKES) != other.translate(_LOOKALIKES):
        return " They differ in accents." if fold(word) == fold(other) else ""
    one, two = next(pair for pair in zip(word, other, strict=True) if pair[0] != pair[1])
    return f" They only look alike: “{word}” has U+{ord(one):04X} for U+{ord(two):04X}."


@lru_cache(maxsize=4096)
def rare_label(labels: str) -> str:
    """The first of these labels that marks a rare or restricted use, if one does."""
    for label in _LABEL_END.split(labels):
        words = [word.strip(".()[]") for word in fold(label).split()]
        is_label = len(words) == 1 or (len(words) <= _MOST_WORDS_IN_A_LABEL and "." in label)
        if is_label and not _rare_words().isdisjoint(words):
            return label.strip()
    return ""


def _with_other_endings(word: str, endings: Mapping[str, list[str]]) -> list[str]:
    return [
        word.removesuffix(ending) + other
        for ending, others in endings.items()
        if word.endswith(ending) and len(word) - len(ending) >= _SHORTEST_STEM
        for other in others
    ]


@cache
def _languages() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("languages.toml").read_text(encoding="utf-8"))


@cache
def _rare_words() -> frozenset[str]:
    return frozenset(_languages()["rare"].split())
