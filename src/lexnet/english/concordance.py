"""The frequent words and phrases of definitions, by lemma, and a phrase in its contexts."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache
from heapq import nlargest
from sys import intern
from typing import NamedTuple

from lexnet.english.morphology import inflections, lemmas
from lexnet.english.wordlist import readings, usual_tag
from lexnet.english.words import is_function_word

_WORD = r"\w+(?:[-'’]\w+)*"
_WORD_OR_BREAK = re.compile(rf"({_WORD})|[^\w\s]+")
_BREAK = ""
_MOSTLY = 0.8
"""A phrase is left out if this share of its occurrences lie within one longer phrase."""
_CANDIDATES_PER_RESULT = 5


class Formula(NamedTuple):
    phrase: str
    """Its commonest wording."""
    lemmas: str
    occurrences: int


@lru_cache(maxsize=1 << 17)
def lemma_of(word: str) -> str:
    """The likeliest lemma of a word in lower case, out of context."""
    if word == "an":
        return "a"
    tag = usual_tag(word)
    pos = "v" if tag.startswith("VB") else "n" if tag == "NNS" or not tag else None
    others = [lemma for lemma in readings(word).get(pos or "", ()) if lemma != word]
    return others[0].lower() if others and tag not in ("VB", "VBP") else word


def content_lemmas(text: str) -> list[str]:
    """The lemmas of the words that are not function words, each once."""
    found = map(lemma_of, re.findall(_WORD, text.lower()))
    return [lemma for lemma in dict.fromkeys(found) if not is_function_word(lemma)]


def frequent_formulas(
    definitions: Iterable[str], lengths: range, top: int, *, opening: bool = False
) -> list[Formula]:
    """The commonest runs of words that no punctuation interrupts and that say something."""
    words, openings = _running_text(definitions)
    text = [word and lemma_of(word) for word in words]
    found = _frequent_runs(text, openings if opening else range(len(text)), lengths, top)
    ranked = sorted(found.items(), key=lambda item: (-len(item[1]), item[0]))
    inside_longer = _inside_longer(found)
    return [
        Formula(_commonest_wording(words, starts, len(run)), " ".join(run), len(starts))
        for run, starts in ranked
        if run not in inside_longer
    ][:top]


class KeyPhrase:
    """Finds a phrase with its words in any inflection."""

    def __init__(self, phrase: str) -> None:
        self.forms = [_forms(word) for word in re.findall(_WORD, phrase.lower())]
        """For each of its words, the spellings that match."""
        choices = (f"(?:{'|'.join(map(re.escape, forms))})" for forms in self.forms)
        self._pattern = re.compile(rf"(?<![\w-]){' '.join(choices)}(?![\w-])", re.IGNORECASE)

    def contexts(self, text: str) -> Iterator[tuple[str, str, str]]:
        """What stands before each occurrence, the occurrence, and what stands after it."""
        for match in self._pattern.finditer(text):
            yield text[: match.start()], match[0], text[match.end() :]


def _forms(word: str) -> list[str]:
    lemma = lemma_of(word)
    if lemma in ("a", "be"):
        return ["a", "an"] if lemma == "a" else ["be", "is", "are", "was", "were", "been", "being"]
    forms = {word, lemma}
    for pos in () if is_function_word(lemma) else ("n", "v"):
        if pos in readings(lemma) or not readings(lemma):
            forms.update(inflections(lemmas(lemma, pos)[0], pos).values())
    return sorted(forms)


_Runs = dict[tuple[str, ...], list[int]]
"""Runs of lemmas, each with the places where it starts."""


def _running_text(definitions: Iterable[str]) -> tuple[list[str], list[int]]:
    """All the words, with a break for punctuation, and the place where each definition opens."""
    words: list[str] = []
    openings = []
    for definition in definitions:
        openings.append(len(words))
        words += map(intern, _WORD_OR_BREAK.findall(definition.lower()))
        words.append(_BREAK)
    return words, openings


def _frequent_runs(text: list[str], starts: Iterable[int], lengths: range, top: int) -> _Runs:
    """Runs grow a word at a time, as long as they are frequent enough to reach the top."""
    found: _Runs = {}
    runs: dict[tuple[str, ...], Iterable[int]] = {(): starts}
    least = 2
    for length in range(1, lengths.stop):
        longer = _extended(text, runs, least)
        if length in lengths:
            found |= {run: at for run, at in longer.items() if not all(map(is_function_word, run))}
            counts = nlargest(top * _CANDIDATES_PER_RESULT, map(len, found.values()))
            least = counts[-1] if len(counts) == top * _CANDIDATES_PER_RESULT else least
        runs = {run: at for run, at in longer.items() if len(at) >= least}
    return {run: at for run, at in found.items() if len(at) >= least}


def _extended(text: list[str], runs: dict[tuple[str, ...], Iterable[int]], least: int) -> _Runs:
    longer: _Runs = {}
    for run, starts in runs.items():
        by_next_word = defaultdict(list)
        for start in starts:
            by_next_word[text[start + len(run)]].append(start)
        by_next_word.pop(_BREAK, None)
        longer |= {(*run, word): at for word, at in by_next_word.items() if len(at) >= least}
    return longer


def _inside_longer(found: _Runs) -> set[tuple[str, ...]]:
    return {
        part
        for run, starts in found.items()
        for part in (run[1:], run[:-1])
        if part in found and len(starts) >= _MOSTLY * len(found[part])
    }


def _commonest_wording(words: list[str], starts: list[int], length: int) -> str:
    wordings = Counter(" ".join(words[start : start + length]) for start in starts)
    return wordings.most_common(1)[0][0]
