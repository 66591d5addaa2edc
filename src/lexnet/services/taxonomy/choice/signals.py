"""What speaks for each candidate: a number a pair, under a name `method.detail` that has a weight.

Details that start with `common_` count more as the term is used more.
"""

import re
from collections.abc import Iterator
from typing import TypeAlias

import numpy as np
from scipy.sparse import csr_array

from lexnet.services.taxonomy.choice.evidence import Evidence, incidence
from lexnet.services.taxonomy.choice.questions import Array, Questions, numbered
from lexnet.services.taxonomy.choice.space import Sparse, products, unit, without
from lexnet.services.taxonomy.glosses import Advice

Signals: TypeAlias = Iterator[tuple[str, Array]]

_STEMS_OF_A_SYNONYM = 1.5
_LIKENESS_IN_A_FIRST_GUESS = 6
_NOT_CURRENT = re.compile(r"(?:obs|archaic|rare|r\.|dated|prov|dial|scot|slang|cant\b|local)", re.I)


def signals(questions: Questions, advice: Advice | None = None) -> Signals:
    evidence = Evidence(questions)
    for kind in (_order, _synonyms, _generality, _overlap, _labels):
        yield from kind(evidence, questions)
    offered = evidence.space.vectors(evidence.offered_stems(evidence.entries))
    yield "siblings.usage", _usage(evidence, offered)[questions.candidate]
    if advice:
        yield "dictionary.likeness", _advised(evidence, questions, advice, offered)
    yield from _likeness(evidence, questions, offered)


def _order(evidence: Evidence, q: Questions) -> Signals:
    rank = np.log1p(q.rank, dtype=np.float32)
    yield "order.rank", rank
    yield "order.common_rank", rank * evidence.common
    yield "order.share", q.rank / q.sizes[q.question]


def _synonyms(evidence: Evidence, q: Questions) -> Signals:
    """A meaning that has other words is less often named by this one."""
    others = evidence.other_words(evidence.headwords)
    count = others.sum(1)
    senses = np.log(np.bincount(q.word_of))
    most_used = (others * evidence.uses).max(1).toarray().ravel()
    rivalry = np.maximum(np.log1p(most_used) - np.log1p(evidence.uses[evidence.word]), 0)
    yield "synonyms.count", np.log1p(count)[q.candidate]
    yield "synonyms.polysemy", (others @ senses / np.maximum(count, 1))[q.candidate]
    yield "synonyms.rivalry", rivalry[q.candidate]
    yield "synonyms.shared", products(evidence.headwords, evidence.asking, others, q.candidate) > 0


def _generality(evidence: Evidence, q: Questions) -> Signals:
    """How the candidate itself is defined."""
    stems = evidence.definitions[evidence.meaning]
    terms = evidence.other_words(evidence.terms)
    repeats = (stems * evidence.spellings[evidence.word]).sum(1) > 0
    by_candidate = {
        "rarity": stems @ evidence.space.rarity / np.maximum(stems.sum(1), 1),
        "genus_use": np.log1p(terms @ evidence.uses),
        "causative": [bool({"cause", "make"} & set(gloss.genus)) for gloss in evidence.offered],
        "own_genus": [gloss.word in gloss.genus for gloss in evidence.offered],
        "repeats": repeats,
        "common_repeats": repeats,
        "common_topmost": [gloss.genus in ((), ("thing",)) for gloss in evidence.offered],
        "common_synonym_list": (terms.sum(1) > 1)
        & (stems.sum(1) <= _STEMS_OF_A_SYNONYM * terms.sum(1)),
    }
    for name, values in by_candidate.items():
        scale = evidence.common if name.startswith("common_") else 1
        yield f"generality.{name}", np.asarray(values, np.float32)[q.candidate] * scale


def _overlap(evidence: Evidence, q: Questions) -> Signals:
    def overlap(asking: Sparse, offering: Sparse) -> Array:
        asked = evidence.space.weighted(evidence.asked_stems(asking))
        offered = evidence.space.weighted(evidence.offered_stems(offering))
        return products(asked, q.question, offered, q.candidate)

    other_terms = overlap((evidence.terms @ evidence.spellings).sign(), evidence.entries)
    yield "overlap.words", np.sqrt(overlap(evidence.entries, evidence.entries))
    yield "overlap.headwords", overlap(evidence.names, evidence.names)
    yield "overlap.mention", overlap(evidence.names, evidence.definitions) > 0
    yield "overlap.genus", other_terms
    yield "siblings.genus", np.sqrt(evidence.among_siblings(other_terms))


def _labels(evidence: Evidence, q: Questions) -> Signals:
    glosses, offering = evidence.glosses, evidence.meaning[q.candidate]
    rows = np.repeat(np.arange(len(glosses)), [len(gloss.domains) for gloss in glosses])
    columns, names = numbered(domain.lower() for gloss in glosses for domain in gloss.domains)
    domains = incidence(rows, columns, (len(glosses), len(names) + 1))
    shares = products(domains, evidence.asking, domains, offering) > 0
    is_old = np.array([any(map(_NOT_CURRENT.match, gloss.labels)) for gloss in glosses])
    objects = np.array([("trans" in g.labels) - ("intrans" in g.labels) for g in glosses], np.int8)
    yield "label.same_domain", shares
    yield "label.siblings_domain", evidence.among_siblings(shares)
    yield "label.other_domain", (domains.sum(1) > 0)[offering] & ~shares
    yield "label.not_current", is_old[offering]
    yield "label.transitivity", objects[evidence.asking] * objects[offering]


def _usage(evidence: Evidence, offered: Array) -> Array:
    """By candidate: its likeness to all the entries in which its word occurs."""
    terms, term = np.unique(evidence.word, return_inverse=True)
    occurrences = evidence.spellings[terms] @ evidence.entries.T
    usage = unit(occurrences @ evidence.space.vectors(evidence.entries))
    return products(usage, term, offered, np.arange(len(offered)))


def _advised(evidence: Evidence, q: Questions, advice: Advice, offered: Array) -> Array:
    texts = (
        advice.on(evidence.glosses[meaning].word, *q.words[term])
        for meaning, term in zip(q.meaning, q.term, strict=True)
    )
    bags = without(evidence.stems.bags_of(texts), evidence.spellings[q.term])
    return products(evidence.space.vectors(bags), q.question, offered, q.candidate)


def _likeness(evidence: Evidence, q: Questions, offered: Array) -> Signals:
    asked = evidence.space.vectors(evidence.asked_stems(evidence.entries))
    likeness = products(asked, q.question, offered, q.candidate)
    length = np.log1p(evidence.entries.sum(1))[evidence.asking]
    yield "likeness.definition", likeness
    yield "likeness.long_definition", likeness * length
    yield "siblings.definition", evidence.among_siblings(likeness)
    yield "siblings.common_definition", evidence.among_siblings(likeness) * evidence.common
    yield "siblings.hyponyms", _like_hyponyms(evidence, q, asked, likeness)
    yield from _like_relatives(evidence, q, asked)


def _like_hyponyms(evidence: Evidence, q: Questions, asked: Array, likeness: Array) -> Array:
    """Likeness to the other definitions that a first guess puts under the candidate's meaning."""
    share = q.chances(_LIKENESS_IN_A_FIRST_GUESS * likeness - np.log1p(q.rank, dtype=np.float32))
    meanings, meaning = np.unique(evidence.meaning, return_inverse=True)
    under = meaning[q.candidate]
    sums = csr_array((share, (under, q.question)), shape=(len(meanings), len(asked))) @ asked
    with_own = products(asked, q.question, sums, under)
    # The question's own share is taken out of the sum, and out of its squared length.
    squared = np.einsum("ij,ij->i", sums, sums)[under] - 2 * share * with_own + share**2
    others: Array = (with_own - share) / np.sqrt(np.maximum(squared, 0) + 1)
    return others


def _like_relatives(evidence: Evidence, q: Questions, asked: Array) -> Signals:
    """Likeness to what is defined by the candidate's own genus terms, and by its synonyms."""
    terms, term = np.unique(q.term, return_inverse=True)
    defined = incidence(term, np.arange(len(term)), (len(terms), len(term)))
    profiles = unit(defined @ asked, slack=5)
    sureness = (np.bincount(q.word_of) ** -0.5).astype(np.float32)
    relatives = {
        "cousins": evidence.other_words(evidence.terms),
        "synonyms": (evidence.other_words(evidence.headwords) * sureness).tocsr(),
    }
    for name, words in relatives.items():
        likeness = products(asked, q.question, unit(words[:, terms] @ profiles, 0.3), q.candidate)
        yield f"likeness.{name}", likeness
        yield f"siblings.{name}", evidence.among_siblings(likeness)
