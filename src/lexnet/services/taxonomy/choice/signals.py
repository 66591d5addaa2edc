"""What speaks for each candidate: a number a pair, under a name that has a weight."""

import re
from collections.abc import Iterator
from typing import TypeAlias

import numpy as np
from scipy.sparse import csr_array

from lexnet.services.taxonomy.choice.questions import Array, Questions, numbered
from lexnet.services.taxonomy.choice.space import Space, Sparse, Stems, products, unit, without
from lexnet.services.taxonomy.glosses import Advice, Gloss

Named: TypeAlias = Iterator[tuple[str, Array]]

_USES_OF_A_COMMON_TERM = 15
_LONGEST_READ = 600
_STEMS_OF_A_SYNONYM = 1.5
_NOT_CURRENT = re.compile(
    r"\b(?:obs|archaic|rare|r\.|dated|prov|dial|scot|slang|cant\b|local)", re.I
)


class Signals:
    """Each signal is named `method.detail`. Those that start `common_` grow with the term's use."""

    def __init__(self, questions: Questions) -> None:
        self._q = q = questions
        self._offered = [q.glosses[index] for index in q.candidates]
        self._meaning = q.meaning_of[q.candidates]
        self._word = q.word_of[q.candidates]
        self._asking = q.meaning[q.question]
        self._uses = np.bincount(q.term, minlength=len(q.words))
        uses = self._uses[self._word]
        self._common = (uses / (uses + _USES_OF_A_COMMON_TERM)).astype(np.float32)[q.candidate]
        self._headwords = _incidence(
            q.meaning_of, q.word_of, (q.meaning_of.max() + 1, len(q.words))
        )
        self._terms = _incidence(q.meaning, q.term, self._headwords.shape)
        _, firsts = np.unique(q.meaning_of, return_index=True)
        self._glosses = [q.glosses[index] for index in firsts]
        self._stems = Stems(
            {
                "definitions": (gloss.definition[:_LONGEST_READ] for gloss in self._glosses),
                "words": (spelling for spelling, _ in q.words),
            }
        )
        self._spellings = self._stems.bags["words"]
        self._names = (self._headwords @ self._spellings).sign()
        self._entries = (self._stems.bags["definitions"] + self._names).sign()
        self._space = Space(self._entries, self._names)

    def all(self, advice: Advice | None = None) -> Named:
        yield from self._order()
        yield from self._synonyms()
        yield from self._generality()
        yield from self._overlap()
        yield from self._likeness(advice)
        yield from self._labels()

    def _order(self) -> Named:
        q = self._q
        yield "order.rank", np.log1p(q.rank, dtype=np.float32)
        yield "order.share", q.rank / q.sizes[q.question]
        yield "order.common_rank", np.log1p(q.rank, dtype=np.float32) * self._common

    def _synonyms(self) -> Named:
        """A meaning that has other words is less often named by this one."""
        q, others = self._q, self._others(self._headwords)
        count = others.sum(1)
        senses = np.log(np.bincount(q.word_of))
        most_used = (others * self._uses).max(1).toarray().ravel()
        rivalry = np.maximum(np.log1p(most_used) - np.log1p(self._uses[self._word]), 0)
        yield "synonyms.count", np.log1p(count)[q.candidate]
        yield "synonyms.polysemy", (others @ senses / np.maximum(count, 1))[q.candidate]
        yield "synonyms.rivalry", rivalry[q.candidate]
        yield "synonyms.shared", products(self._headwords, self._asking, others, q.candidate) > 0

    def _generality(self) -> Named:
        q, terms = self._q, self._others(self._terms)
        definitions = self._stems.bags["definitions"][self._meaning]
        rarity = definitions @ self._space.rarity / np.maximum(definitions.sum(1), 1)
        repeats = (definitions * self._spellings[self._word]).sum(1) > 0
        own_genus = np.array([gloss.word in gloss.genus for gloss in self._offered])
        topmost = np.array([gloss.genus in ((), ("thing",)) for gloss in self._offered])
        causes = np.array([bool({"cause", "make"} & {*gloss.genus}) for gloss in self._offered])
        listing = definitions.sum(1) <= _STEMS_OF_A_SYNONYM * self._terms.sum(1)[self._meaning]
        yield (
            "generality.common_synonym_list",
            (listing & (terms.sum(1) > 1))[q.candidate] * self._common,
        )
        yield "generality.rarity", rarity[q.candidate]
        yield "generality.genus_use", np.log1p(terms @ self._uses)[q.candidate]
        yield "generality.causative", causes[q.candidate]
        yield "generality.own_genus", own_genus[q.candidate]
        yield "generality.repeats", repeats[q.candidate]
        yield "generality.common_repeats", repeats[q.candidate] * self._common
        yield "generality.common_topmost", topmost[q.candidate] * self._common

    def _overlap(self) -> Named:
        q, weighted = self._q, self._space.weighted

        def overlap(asking: Sparse, offered: Sparse) -> Array:
            asked = weighted(without(asking[q.meaning], self._spellings[q.term]))
            return products(asked, q.question, weighted(self._own_left_out(offered)), q.candidate)

        yield "overlap.words", np.sqrt(overlap(self._entries, self._entries))
        yield "overlap.headwords", overlap(self._names, self._names)
        other_terms = overlap((self._terms @ self._spellings).sign(), self._entries)
        yield "overlap.genus", other_terms
        yield "siblings.genus", np.sqrt(self._among_siblings(other_terms))
        yield "overlap.mention", overlap(self._names, self._stems.bags["definitions"]) > 0

    def _likeness(self, advice: Advice | None) -> Named:
        q, vectors = self._q, self._space.vectors
        asked = vectors(without(self._entries[q.meaning], self._spellings[q.term]))
        offered = vectors(self._own_left_out(self._entries))
        likeness = products(asked, q.question, offered, q.candidate)
        yield "likeness.definition", likeness
        length = np.log1p(self._entries.sum(1))[self._asking]
        yield "likeness.long_definition", likeness * length
        yield "siblings.definition", self._among_siblings(likeness)
        yield "siblings.common_definition", self._among_siblings(likeness) * self._common
        each = np.arange(len(offered))
        terms, term = np.unique(self._word, return_inverse=True)
        usage = unit((self._spellings[terms] @ self._entries.T) @ vectors(self._entries))
        yield "siblings.usage", products(usage, term, offered, each)[q.candidate]
        del usage
        yield from self._relatives(asked)
        if advice:
            yield "dictionary.likeness", self._advised(advice, offered)

    def _relatives(self, asked: Array) -> Named:
        """Likeness to what is defined by the candidate's own genus terms, and by its synonyms."""
        q = self._q
        terms, term = np.unique(q.term, return_inverse=True)
        defined = _incidence(term, np.arange(len(term)), (len(terms), len(term)))
        profiles = unit(defined @ asked, slack=5)
        sureness = (np.bincount(q.word_of) ** -0.5).astype(np.float32)
        relatives = {
            "cousins": self._others(self._terms),
            "synonyms": (self._others(self._headwords) * sureness).tocsr(),
        }
        for name, words in relatives.items():
            offered = unit(words[:, terms] @ profiles, slack=0.3)
            likeness = products(asked, q.question, offered, q.candidate)
            yield f"likeness.{name}", likeness
            yield f"siblings.{name}", self._among_siblings(likeness)

    def _advised(self, advice: Advice, offered: Array) -> Array:
        q = self._q
        askers = [self._glosses[meaning] for meaning in q.meaning]
        texts = (advice.on(a.word, *q.words[term]) for a, term in zip(askers, q.term, strict=True))
        bags = without(self._stems.bags_of(texts), self._spellings[q.term])
        return products(self._space.vectors(bags), q.question, offered, q.candidate)

    def _labels(self) -> Named:
        candidate = self._q.candidate
        domains = _domains(self._glosses)
        is_special = (domains.sum(1) > 0)[self._meaning][candidate]
        shares = products(domains, self._asking, domains[self._meaning], candidate) > 0
        is_old = np.array([any(map(_NOT_CURRENT.match, gloss.labels)) for gloss in self._glosses])
        objects = np.array([("trans" in g.labels) - ("intrans" in g.labels) for g in self._glosses])
        yield "label.same_domain", shares
        yield "label.siblings_domain", self._among_siblings(shares)
        yield "label.other_domain", is_special & ~shares
        yield "label.not_current", is_old[self._meaning][candidate]
        yield "label.transitivity", objects[self._asking] * objects[self._meaning][candidate]

    def _others(self, words: Sparse) -> Sparse:
        """By candidate: its meaning's words, less its own."""
        shape = (len(self._word), words.shape[1])
        return without(words[self._meaning], _incidence(np.arange(shape[0]), self._word, shape))

    def _own_left_out(self, bags: Sparse) -> Sparse:
        """By candidate: its meaning's stems, less the term's, which all its rivals have too."""
        return without(bags[self._meaning], self._spellings[self._word])

    def _among_siblings(self, of_pairs: Array) -> Array:
        """The candidate's mean over all the definitions that use its term."""
        candidate = self._q.candidate
        means: Array = np.bincount(candidate, of_pairs) / np.bincount(candidate)
        return means.astype(np.float32)[candidate]


def _incidence(rows: Array, columns: Array, shape: tuple[int, int]) -> Sparse:
    return csr_array((np.ones(len(rows), np.float32), (rows, columns)), shape=shape).sign()


def _domains(glosses: list[Gloss]) -> Sparse:
    """By gloss, its domains."""
    found = [(row, domain.lower()) for row, g in enumerate(glosses) for domain in g.domains]
    columns, domains = numbered(domain for _, domain in found)
    rows = np.array([row for row, _ in found], np.int32)
    return _incidence(rows, columns, (len(glosses), len(domains) + 1))
