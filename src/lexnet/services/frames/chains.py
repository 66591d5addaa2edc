"""Nym-chains between two nouns, and how far each can be trusted."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from math import prod
from typing import NamedTuple

from lexnet.cypher.graph import Graph
from lexnet.cypher.statements import statement
from lexnet.ldb.errors import InputError
from lexnet.ldb.tree import SenseId
from lexnet.services.service import Row

KINDS = ("synonym", "hypernym", "hyponym", "definition")
MAX_LENGTH = 4

_TIME_LIMIT = 60.0
_REVERSED = {"synonym": "synonym", "hypernym": "hyponym"}
_TRUST = {"synonym": 0.95, "hypernym": 0.9, "hyponym": 0.8}
_DOUBT_A_SENSE = 0.1
# A long climb ranks below a short one, but stays true however far it goes.
_LINKS_THAT_COST = 4
_TRUST_IN_A_HINT = 0.5
_TRUST_IN_A_GENUS = 0.85
_TRUST_IN_COUSINS = 0.9
_KINDS_THAT_HALVE_TRUST = 150

_Trail = list[list[str]]


@dataclass(frozen=True)
class Reach:
    """Which chains count."""

    length: int = 2
    kinds: tuple[str, ...] = KINDS
    through: tuple[str, ...] = ()
    """The dictionaries that may give links; all, if there are none."""

    def __post_init__(self) -> None:
        if not 0 <= self.length <= MAX_LENGTH:
            raise InputError(f"a chain's length is from 0 to {MAX_LENGTH}; give one of those")
        if unknown := [kind for kind in self.kinds if kind not in KINDS]:
            raise InputError(f"{unknown[0]!r} is no kind of link; give {', '.join(KINDS)}")

    @property
    def climbs(self) -> bool:
        """Chains of hypernyms alone stay true at any length, unless direct links were asked for."""
        return self.length > 1 and "hypernym" in self.kinds


class Link(NamedTuple):
    start: str
    end: str
    kind: str
    dictionary: str | None = None
    sense: str | None = None
    """The sense whose entry states the link."""

    def to_json(self) -> Row:
        keys = ("from", "to", "kind", "dictionary", "sense")
        return dict(zip(keys, self, strict=True))


class Chain(NamedTuple):
    score: float
    links: tuple[Link, ...]


def find_chains(
    graph: Graph, lang: str, words: list[str], others: Iterable[str], reach: Reach
) -> list[Chain]:
    """The chains from any of the words to any of the others, the best first."""
    others = list(others)
    chains = [Chain(1.0, (Link(word, word, "same"),)) for word in words if word in others]
    parameters = {
        "lang": lang,
        "words": words,
        "others": [other for other in others if other not in words],
        "through": list(reach.through),
        "length": reach.length,
        "cousins": reach.climbs,
    }
    names = ["frames/chains", "frames/climbs"] if reach.climbs else ["frames/chains"]
    rows = (graph.read_within(_TIME_LIMIT, statement(name), parameters)[0] for name in names)
    found = (_joined(*trails) for row in rows for trails in row["chains"])
    chains += (chain for chain in found if _is_wanted(chain, reach))
    if reach.length and all(chain.score < _TRUST_IN_A_HINT for chain in chains):
        (hints,) = graph.read_within(_TIME_LIMIT, statement("frames/hints"), parameters)
        hinted = (*_by_translation(hints["translations"]), *_by_mention(hints["mentions"], words))
        chains += (c for c in hinted if _is_wanted(c, reach) and len(c.links) <= reach.length)
    return sorted(
        set(chains), key=lambda chain: (-chain.score, len(chain.links), repr(chain.links))
    )


def _joined(
    word: str, near: _Trail, other: str, far: _Trail, kinds: int = 0, is_top: bool | None = None
) -> Chain:
    """Two trails as one chain. `kinds` counts the hyponyms of the sense where they meet."""
    outward = _links(word, near)
    inward = [
        link._replace(start=link.end, end=link.start, kind=_REVERSED[link.kind])
        for link in reversed(_links(other, far))
    ]
    links = (*outward, *inward)
    ends = (near[0][2] if near else far[-1][4], far[0][2] if far else near[-1][4])
    unresolved = sum(kind == "hypernym" and not sense for kind, *_, sense in near + far)
    score = prod(_TRUST[link.kind] for link in links[:_LINKS_THAT_COST])
    score *= _TRUST_IN_A_GENUS**unresolved
    if {"hypernym", "hyponym"} <= {link.kind for link in links}:
        # A shared hypernym says the less, the more it covers.
        score *= 0.0 if is_top else 1 / (1 + kinds / _KINDS_THAT_HALVE_TRUST)
        score *= _TRUST_IN_COUSINS ** (len(links) - 2)
    return Chain(score * prod(map(_usualness, ends)), links)


def _by_translation(shared: list[list[str]]) -> Iterator[Chain]:
    """Words that have a translation in common count as synonyms."""
    for word, other, dictionary, sense in shared:
        yield Chain(_TRUST_IN_A_HINT, (Link(word, other, "synonym", dictionary, sense),))


def _by_mention(mentions: list[list[str]], words: list[str]) -> Iterator[Chain]:
    """Margarine is "a substitute for butter". Either end's definition may name the other."""
    for word, sense, middle, defined, dictionary, definition, other, meant in mentions:
        if re.search(rf"(?<![\w-]){re.escape(other)}(?:e?s)?(?![\w'-])", definition):
            ends = (middle, other) if word in words else (other, middle)
            climbed = [Link(word, middle, "hypernym", dictionary, sense)] * (sense != defined)
            score = _TRUST_IN_A_HINT * _TRUST["hypernym"] ** len(climbed)
            # Nothing says which sense a definition means, so rare ones are doubted twice.
            score *= (_usualness(sense) * _usualness(meant)) ** 2
            yield Chain(score, (*climbed, Link(*ends, "definition", dictionary, defined)))


def _links(start: str, trail: _Trail) -> list[Link]:
    links = []
    for kind, dictionary, sense, end, _ in trail:
        links.append(Link(start, end, kind, dictionary, sense))
        start = end
    return links


def _usualness(sense: str | None) -> float:
    """Dictionaries tend to put the usual senses first. One that is not known counts as second."""
    sense_id = SenseId.parse(sense) if sense else None
    return 1 / (1 + _DOUBT_A_SENSE * (sense_id.k - 1 if sense_id else 1))


def _is_wanted(chain: Chain, reach: Reach) -> bool:
    words = [chain.links[0].start, *(link.end for link in chain.links)]
    is_direct = len(set(words)) == len(words)
    return is_direct and chain.score > 0 and all(link.kind in reach.kinds for link in chain.links)
