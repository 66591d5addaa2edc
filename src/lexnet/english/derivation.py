"""The words that a word is built from: `abatement` from `abate`, `cartwheel` from two nouns."""

import re
from collections.abc import Callable, Collection, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple, TypeAlias

from lexnet.english.morphology import suffixed
from lexnet.english.wordlist import usual_tag

PartsOfSpeech: TypeAlias = Callable[[str], Collection[str]]
"""Gives a word's parts of speech in some dictionary; none if it is not a word there."""


class Base(NamedTuple):
    word: str
    pos: str
    affix: str
    """What was added to it, as `-ment` or `un-`."""


_PREFIXES = {
    "n": "anti counter dis fore in im inter mis non over pre re self- semi sub super un under",
    "adj": "anti dis il im in inter ir non over pre self- semi sub super un",
    "v": "be counter de dis fore inter mis out over pre re un under",
    "adv": "in un",
}
_SHORTEST_BASE = 3
_DEEPEST_DERIVATION = 4


def bases(word: str, pos: str, parts_of_speech: PartsOfSpeech) -> list[Base]:
    """The words that one affix makes this word of, the likeliest first.

    They are judged by spelling alone, so `corner` is given the base `corn`.
    """
    found: dict[tuple[str, str], Base] = {}
    for base in (*_without_suffix(word, pos), *_without_prefix(word, pos)):
        is_long = len(base.word) >= _SHORTEST_BASE or base.word in ("be", "do", "go")
        if is_long and base.pos in parts_of_speech(base.word):
            found.setdefault((base.word, base.pos), base)
    return sorted(found.values(), key=lambda base: not usual_tag(base.word))


def verb_base(noun: str, parts_of_speech: PartsOfSpeech) -> str | None:
    """The outermost verb in a noun: `accept` in `unacceptableness`. A noun may be its own."""
    level = [Base(noun, "n", "")]
    for _ in range(_DEEPEST_DERIVATION):
        level = [base for word, pos, _ in level for base in bases(word, pos, parts_of_speech)]
        if verb := next((base.word for base in level if base.pos == "v"), None):
            return verb
        if "v" in parts_of_speech(noun):
            return noun
    return None


def compound_parts(word: str, parts_of_speech: PartsOfSpeech) -> list[str]:
    """The words of a compound; none if it is not one. A solid one has two common words."""
    written_apart = re.split(r"[ -]+", word.strip(" -"))
    if len(written_apart) > 1:
        return written_apart if all(map(parts_of_speech, written_apart)) else []
    cuts = range(_SHORTEST_BASE, len(word) - _SHORTEST_BASE + 1)
    for cut in sorted(cuts, key=lambda cut: abs(len(word) - 2 * cut)):
        parts = [word[:cut], word[cut:]]
        if not _is_suffix(parts[1]) and all(usual_tag(p) and parts_of_speech(p) for p in parts):
            return parts
    return []


def _without_suffix(word: str, pos: str) -> Iterator[Base]:
    for _, suffix, base_pos, *replacements in (r for r in _suffix_rules() if r[0] == pos):
        stems = _stems(word, suffix)
        for ending, _, restored in (pair.partition("=") for pair in replacements):
            if word.endswith(ending):
                stems.append(word.removesuffix(ending) + restored)
        yield from (Base(stem, base_pos, f"-{suffix}") for stem in stems)


def _stems(word: str, suffix: str) -> list[str]:
    """What adding the suffix would spell as this word."""
    stem = word.removesuffix(suffix)
    if stem == word or not stem:
        return []
    with_y = [f"{stem[:-1]}y"] if stem.endswith("i") else []
    if suffix[0] not in "aeiouy":
        return [*with_y, stem, *([f"{stem}e"] if stem.endswith(("dg", "u")) else [])]
    undoubled = [stem[:-1]] if stem[-2:] == stem[-1] * 2 else []
    # "Hoping" is not from hop, which would have doubled its consonant.
    unchanged = [stem] if suffixed(stem, suffix) == word or stem.endswith("e") else []
    if undoubled or suffix in ("ing", "er", "ed"):
        return [*with_y, *unchanged, f"{stem}e", *undoubled]
    return [*with_y, f"{stem}e", *unchanged]


def _without_prefix(word: str, pos: str) -> Iterator[Base]:
    for prefix in _PREFIXES.get(pos, "").split():
        rest = word.removeprefix(prefix).lstrip("-")
        if word.startswith(prefix) and (len(rest) > _SHORTEST_BASE or pos == "v"):
            yield Base(rest, pos, f"{prefix.rstrip('-')}-")


@cache
def _suffix_rules() -> list[list[str]]:
    lines = Path(__file__).with_name("suffixes.txt").read_text(encoding="utf-8").splitlines()
    return [line.split() for line in lines if line and not line.startswith("#")]


def _is_suffix(text: str) -> bool:
    return any(text == rule[1] for rule in _suffix_rules())
