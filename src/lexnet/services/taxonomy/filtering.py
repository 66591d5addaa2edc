"""Filtering: a set of words grows by those whose hypernyms, or synonyms, are all in it."""

import logging
from collections import Counter, defaultdict
from collections.abc import Callable, Container, Iterable
from typing import TypeAlias

from lexnet.ldb.errors import InputError
from lexnet.ldb.progress import Progress
from lexnet.ldb.spelling import alphabetical, clean
from lexnet.services.service import Row
from lexnet.services.taxonomy.decisions import KEEP, PRUNE, Decisions, Scope
from lexnet.services.taxonomy.glosses import nouns_among
from lexnet.services.taxonomy.senses import Senses, some_of, word_of

Review: TypeAlias = Callable[[Row], bool | None]
"""Judges a candidate, given as `word pass reason definitions`. None accepts it unjudged."""

_Terms: TypeAlias = list[tuple[str, str | None]]
_STATEMENTS = {"hypernym": "taxonomy/filter_hypernyms", "synonym": "taxonomy/filter_synonyms"}

_log = logging.getLogger(__name__)


class Filter:
    """The decisions of a filter with a name are saved, and hold in its later runs."""

    def __init__(self, senses: Senses, by: str, name: str | None, review: Review | None) -> None:
        if by not in _STATEMENTS:
            raise InputError(f"cannot filter by {by!r}; choose {' or '.join(_STATEMENTS)}")
        self._senses = senses
        self._statement = _STATEMENTS[by]
        self._review = review
        self._decisions = _decisions(senses, name)
        self._decided = {word_of(sense): made for sense, made in self._decisions.overall().items()}
        if rejected := [word for word, made in self._decided.items() if made == PRUNE]:
            _log.info("Rejected earlier in the filter %r: %s.", name, some_of(sorted(rejected)))

    def grow(self, seeds: Iterable[str], progress: Progress) -> list[Row]:
        """`word pass reason`, the seeds in pass 0."""
        added: list[Row] = [{"word": w, "pass": 0, "reason": []} for w in self._spelled(seeds)]
        rows: dict[str, Row] = {}
        while added:
            rows |= {row["word"]: row for row in added}
            if not self._review:
                progress("Filtering", len(rows), None)
            added = [row for row in self._candidates(added, rows) if self._accepts(row)]
        return list(rows.values())

    def _spelled(self, seeds: Iterable[str]) -> list[str]:
        """A seed needs no entry: it may still be the genus term of others."""
        found, unknown = self._senses.find(filter(None, map(clean, seeds)))
        if not found and not unknown:
            raise InputError("the seed has no words; give a list with one word a line")
        if unknown:
            name = self._senses.dictionary.name
            _log.warning("Seeds with no sense in %s: %s.", name, some_of(unknown))
        words = {*unknown, *(word_of(sense) for senses in found.values() for sense in senses)}
        return sorted(words, key=alphabetical)

    def _candidates(self, added: list[Row], accepted: Container[str]) -> list[Row]:
        near = self._senses.read(self._statement, words=[row["word"] for row in added])
        number = added[0]["pass"] + 1
        return [
            {"word": word, "pass": number, "reason": reason}
            for word, senses in sorted(near, key=lambda found: alphabetical(found[0]))
            if word not in accepted and (reason := _reason(word, senses, accepted))
        ]

    def _accepts(self, candidate: Row) -> bool:
        word = candidate["word"]
        if self._review and word not in self._decided:
            definitions = self._senses.of_words([word]).get(word, {})
            verdict = self._review(candidate | {"definitions": definitions})
            if verdict is not None:
                self._decided[word] = KEEP if verdict else PRUNE
                self._decisions.save(definitions, self._decided[word])
        return self._decided.get(word) != PRUNE


def reject(senses: Senses, name: str, words: Iterable[str], undo: bool) -> list[Row]:
    if not clean(name):
        raise InputError("the filter has no name; give one under which to save its decisions")
    decided = [sense for named in senses.named(words).values() for sense in named]
    _decisions(senses, name).save(decided, None if undo else PRUNE)
    rejected = {word_of(sense) for sense in _decisions(senses, name).pruned(Scope(clean(name)))}
    return [{"word": word} for word in sorted(rejected, key=alphabetical)]


def passes(rows: Iterable[Row]) -> list[Row]:
    """The table of passes, `pass size new`, down to the one that found nothing."""
    counts = Counter(row["pass"] for row in rows)
    return [
        {"pass": number, "size": sum(counts[n] for n in range(number)), "new": counts[number]}
        for number in range(1, max(counts, default=0) + 2)
    ]


def _decisions(senses: Senses, name: str | None) -> Decisions:
    return Decisions(senses, "filtering", [Scope(clean(name))] if name else [])


def _reason(word: str, senses: list[tuple[str, _Terms]], accepted: Container[str]) -> list[str]:
    """The word's hypernyms or synonyms, if the filter holds them all."""
    reason: set[str] = set()
    for _, terms in senses:
        for alternatives in _needed(word, terms):
            held = [term for term in alternatives if term in accepted]
            if not held:
                return []
            reason.update(held)
    return sorted(reason, key=alphabetical)


def _needed(word: str, terms: _Terms) -> Iterable[list[str]]:
    """One sense's terms; the words of one synset stand for each other."""
    others = [term for term, _ in terms if term != word]
    counted = nouns_among(others) or others
    alternatives = defaultdict(list)
    for term, synset in terms:
        if term in counted:
            alternatives[synset or term].append(term)
    return alternatives.values()
