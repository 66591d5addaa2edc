"""Choosing among a verb's translations by its actual subject and object."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from lexnet.cypher.graph import Graph
from lexnet.services.frames.chains import Chain, Link, Reach
from lexnet.services.frames.conditions import AND, GLOBAL, NOT, OR, TYPICAL, Condition, all_of
from lexnet.services.frames.nouns import Noun
from lexnet.services.frames.sef import write_condition
from lexnet.services.frames.transfers import ADDENDUM, Transfer
from lexnet.services.service import Row

_LEAST_SCORE = 0.3
# Ding seldom says whether a typical noun is subject or object, so the reader may have erred.
_TRUST_IN_THE_OTHER_ROLE = 0.65
_TRUST_IN_A_MISFIT = 0.95
_TRUST_OUTSIDE_ITS_AREA = 0.97
_TRUST_WITHOUT_ITS_OBJECT = 0.99
# Dictionaries write these for any subject that is no person. No thesaurus lists their kinds.
_ANY_THING = re.compile(r"(?:things?|matter)(?: |$)")


class Evidence(NamedTuple):
    """Why a condition holds."""

    score: float = 1.0
    links: tuple[Link, ...] = ()
    role: str | None = None
    indicator: str | None = None


class _Unknown:
    """The verdict on what the user did not say, such as the subject area."""


_UNKNOWN = _Unknown()
_Verdict = Evidence | _Unknown | None


@dataclass
class Clause:
    """What is known of one use of the verb."""

    nouns: dict[str, Noun]
    """By role: `subject`, `object`."""
    prep: str | None = None
    area: str | None = None

    def judge(self, condition: Condition, role: str) -> _Verdict:
        """Evidence if it holds, None if it fails, and otherwise unknown."""
        verdicts = [self.judge(operand, role) for operand in condition.operands]
        if condition.name == NOT:
            return self._negation(condition.operands[0], verdicts[0], role)
        if condition.name == AND:
            return _all(verdicts)
        if condition.name == OR:
            return _best(verdicts) or (_UNKNOWN if _UNKNOWN in verdicts else None)
        if condition.name in TYPICAL:
            return self._typical(condition)
        if condition.name in GLOBAL:
            return self._whole(condition)
        noun = self.nouns.get(role)
        return _evidence(noun.feature(condition.name), role, condition.name) if noun else _UNKNOWN

    def _negation(self, denied: Condition, verdict: _Verdict, role: str) -> _Verdict:
        if verdict is not None:
            return _UNKNOWN if verdict is _UNKNOWN else None
        noun = self.nouns[role].text if role in self.nouns else ""
        return Evidence(1.0, (Link(noun, write_condition(denied), "not"),))

    def _typical(self, condition: Condition) -> _Verdict:
        own_role = TYPICAL[condition.name]
        if own_role in self.nouns:
            return self._nearest(condition.words, own_role, 1.0)
        nearest = (self._nearest(condition.words, r, _TRUST_IN_THE_OTHER_ROLE) for r in self.nouns)
        return next(nearest, None) or _UNKNOWN

    def _nearest(self, words: tuple[str, ...], role: str, trust: float) -> Evidence | None:
        noun = self.nouns[role]
        best = _best(_evidence(c, role, word) for word in words for c in noun.chains_to(word)[:1])
        if best and best.score >= _LEAST_SCORE:
            return best._replace(score=best.score * trust)
        return None

    def _whole(self, condition: Condition) -> _Verdict:
        given = {"prep": self.prep, "sa": self.area}.get(condition.name)
        if given is None:
            return _UNKNOWN
        link = Link(given, given, condition.name)
        return Evidence(1.0, (link,), None, given) if given in condition.words else None


def select(graph: Graph, transfers: list[Transfer], clause: Clause, reach: Reach) -> list[Row]:
    """The targets whose tests hold, the best first, and then the default translation."""
    _relate_nouns(graph, transfers, clause, reach)
    rows: dict[str, Row] = {}
    for evidence, transfer in sorted(_passing(transfers, clause), key=_rank):
        rows.setdefault(transfer.target, _row(transfer, evidence))
    default = _default(transfers, clause)
    rows.setdefault(default.target, _row(default, Evidence(0.0)))
    return list(rows.values())


def _relate_nouns(graph: Graph, transfers: list[Transfer], clause: Clause, reach: Reach) -> None:
    atoms = {
        (test.role, atom if transfer.origin == ADDENDUM else _specific(atom, clause))
        for transfer in transfers
        for test in transfer.tests
        for atom in test.condition.atoms()
    }
    for role, noun in clause.nouns.items():
        typical = {
            word
            for _, atom in atoms
            if atom.name in TYPICAL and (TYPICAL[atom.name] == role or len(clause.nouns) == 1)
            for word in atom.words
        }
        features = {a.name for place, a in atoms if place == role and _is_feature(a)}
        noun.relate(graph, typical, features, reach)


def _specific(atom: Condition, clause: Clause) -> Condition:
    """The test less the subjects that stand for anything, unless such a word was given."""
    if atom.name != "tsubj" or any(_ANY_THING.match(n.text) for n in clause.nouns.values()):
        return atom
    return atom._replace(words=tuple(word for word in atom.words if not _ANY_THING.match(word)))


def _is_feature(atom: Condition) -> bool:
    return not atom.words and atom.name not in TYPICAL


def _passing(transfers: list[Transfer], clause: Clause) -> Iterator[tuple[Evidence, Transfer]]:
    for transfer in transfers:
        verdict = _all([clause.judge(condition, role) for role, condition in transfer.tests])
        if isinstance(verdict, Evidence):
            trust = 1.0 if _fits(transfer, clause) else _TRUST_IN_A_MISFIT
            if clause.area is None and any(test.condition.name == "sa" for test in transfer.tests):
                trust *= _TRUST_OUTSIDE_ITS_AREA
            if "object" not in clause.nouns and _needs_object(transfer):
                trust *= _TRUST_WITHOUT_ITS_OBJECT
            yield verdict._replace(score=verdict.score * trust), transfer


def _rank(passing: tuple[Evidence, Transfer]) -> tuple[float, bool]:
    """Of equals, a single verb is the easier to inflect; then the dictionary's order holds."""
    evidence, transfer = passing
    return -evidence.score, transfer.origin != ADDENDUM and " " in transfer.target


def _default(transfers: list[Transfer], clause: Clause) -> Transfer:
    """The weightiest of those that test no noun and suit the clause, as far as there are any."""
    for suits in (_tests_no_noun, lambda transfer: _fits(transfer, clause)):
        transfers = list(filter(suits, transfers)) or transfers
    weights: dict[str, float] = defaultdict(float)
    for transfer in transfers:
        weights[transfer.target] += transfer.weight
    return max(transfers, key=lambda transfer: weights[transfer.target])


def _tests_no_noun(transfer: Transfer) -> bool:
    return all(atom.name in GLOBAL for test in transfer.tests for atom in test.condition.atoms())


def _fits(transfer: Transfer, clause: Clause) -> bool:
    slots = transfer.source_slots
    if any(slot.preps and slot.obligatory and clause.prep not in slot.preps for slot in slots):
        return False
    takes_object = any(slot.name != "refl" for slot in slots) or any(
        test.role == "object" for test in transfer.tests
    )
    return takes_object or "object" not in clause.nouns


def _needs_object(transfer: Transfer) -> bool:
    return transfer.origin != ADDENDUM and any(
        slot.name == "obj" and slot.obligatory for slot in transfer.source_slots
    )


def _all(verdicts: list[_Verdict]) -> _Verdict:
    """It fails if one fails, and holds if one holds and nothing is known against the rest."""
    if None in verdicts:
        return None
    held = [verdict for verdict in verdicts if isinstance(verdict, Evidence)]
    if not held:
        return _UNKNOWN
    links = tuple(link for evidence in held for link in evidence.links)
    weakest = min(held, key=lambda evidence: (evidence.score, not evidence.role))
    return weakest._replace(links=links)


def _best(verdicts: Iterable[_Verdict]) -> Evidence | None:
    held = (verdict for verdict in verdicts if isinstance(verdict, Evidence))
    return max(held, key=lambda evidence: evidence.score, default=None)


def _evidence(chain: Chain | None, role: str, indicator: str) -> Evidence | None:
    return Evidence(chain.score, chain.links, role, indicator) if chain else None


def _row(transfer: Transfer, evidence: Evidence) -> Row:
    conditions = [test.condition for test in transfer.tests] if evidence.score else []
    return {
        "phrase": transfer.target,
        "score": round(evidence.score, 3),
        "chain": [link.to_json() for link in evidence.links],
        "default": not evidence.score,
        "role": evidence.role,
        "indicator": evidence.indicator,
        "test": write_condition(all_of(conditions)) if conditions else None,
        "pattern": transfer.target_pattern or transfer.target,
        "origin": transfer.origin,
    }
