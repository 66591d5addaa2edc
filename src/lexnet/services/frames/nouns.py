"""What the network knows of an actual subject or object: its chains, and its features."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache

from lexnet.cypher.graph import Graph
from lexnet.cypher.statements import statement
from lexnet.english.morphology import lemmas
from lexnet.english.words import word_set
from lexnet.ldb.languages import may_be_english
from lexnet.ldb.tree import SenseId
from lexnet.services.frames.chains import Chain, Link, Reach, find_chains

_DETERMINER = re.compile(r"^(?:the|an?|some|this|that|these|those|my|your|his|her|its|our|their) ")
_PRONOUNS = word_set("i me you he him she her we us somebody someone")
_MEASURES = word_set("kind sort type piece item article pair part form means")
_EMPTY_HEADS = word_set("entity group object part thing unit")
_AFTER_THE_HEAD = re.compile(r" (?:of|in|on|at|for|from|with|to|that|which|who|being) ")
_KINDS_WITH_FEATURE = {"human": ("person",), "animate": ("person", "animal")}
_TRUST_IN_A_PRONOUN = 0.5
_TRUST_IN_A_NAME = 0.6
_TRUST_IN_A_HEAD = 0.8
_TRUST_IN_A_SINGULAR = 0.75


class Noun:
    """A noun as the user gave it, related to typical nouns and features in one traversal."""

    def __init__(self, text: str, lang: str) -> None:
        self.text = text
        self._lang = lang
        self._forms = dict(noun_forms(text, lang))
        self._chains: dict[str, list[Chain]] = defaultdict(list)
        self._marks: dict[str, tuple[bool, Link]] = {}

    def relate(self, graph: Graph, typical: set[str], features: set[str], reach: Reach) -> None:
        goals = {form for phrase in typical for form, _ in self._typical_forms(phrase)}
        goals.update(kind for name in features for kind in _KINDS_WITH_FEATURE.get(name, (name,)))
        if goals:
            for chain in find_chains(graph, self._lang, list(self._forms), sorted(goals), reach):
                score = chain.score * self._forms[chain.links[0].start]
                self._chains[chain.links[-1].end].append(chain._replace(score=score))
        if features:
            self._read_marks(graph, features, reach)

    def chains_to(self, typical: str) -> list[Chain]:
        """The chains to a typical noun, the best first."""
        chains = [
            chain._replace(score=chain.score * _trust_in(trust, chain))
            for form, trust in self._typical_forms(typical)
            for chain in self._chains[form]
        ]
        best: dict[tuple[tuple[str, ...], ...], Chain] = {}
        for chain in sorted(chains, key=lambda chain: -chain.score):
            # Each end may state the same link.
            best.setdefault(tuple(link[:3] for link in chain.links), chain)
        return list(best.values())

    def feature(self, name: str) -> Chain | None:
        """Why it has a feature: an addendum says so, or else its first sense's hypernyms do."""
        if name in self._marks:
            holds, link = self._marks[name]
            return Chain(1.0, (link,)) if holds else None
        kinds = _KINDS_WITH_FEATURE.get(name, (name,))
        chains = (chain for kind in kinds for chain in self._chains[kind])
        return next(filter(_climbs_from_first_sense, chains), None)

    def _typical_forms(self, phrase: str) -> list[tuple[str, float]]:
        """A typical noun is no name, unless it is written as one."""
        forms = noun_forms(phrase, self._lang)
        return [(form, trust) for form, trust in forms if trust != _TRUST_IN_A_NAME]

    def _read_marks(self, graph: Graph, names: Iterable[str], reach: Reach) -> None:
        """Features are those of one sense, so that `animate & ¬human` is asked of one thing."""
        rows = graph.read(
            statement("frames/features"),
            lang=self._lang,
            words=list(self._forms),
            names=sorted(names),
            through=list(reach.through),
        )
        first = min(((_number(r["sense"]), r["dictionary"], r["sense"]) for r in rows), default=())
        for row in rows:
            if (row["dictionary"], row["sense"]) == first[1:]:
                link = Link(self.text, row["name"], "feature", row["dictionary"], row["sense"])
                self._marks[row["name"]] = row["value"] != "no", link


@lru_cache(maxsize=1 << 14)
def noun_forms(phrase: str, lang: str) -> tuple[tuple[str, float], ...]:
    """The words under which a noun phrase may be listed, each with the trust that it deserves."""
    if not may_be_english(lang):
        return ((phrase, 1.0),)
    bare = _DETERMINER.sub("", phrase.lower())
    if bare in _PRONOUNS:
        return (("person", _TRUST_IN_A_PRONOUN),)
    forms = dict.fromkeys((phrase, bare, *lemmas(bare, "n")), 1.0)
    if bare.endswith("s") and not bare.endswith("ss") and lemmas(bare, "n") == [bare]:
        # A noun that is always plural may still be listed without its ending: `jeans`.
        forms[bare[:-1]] = _TRUST_IN_A_SINGULAR
    forms.setdefault(bare.capitalize(), _TRUST_IN_A_NAME)
    for head in _heads(bare):
        forms = dict.fromkeys((head, *lemmas(head, "n")), _TRUST_IN_A_HEAD) | forms
    return tuple(forms.items())


def _heads(phrase: str) -> list[str]:
    """`excess gas` is gas, `piece of clothing` clothing, and `group of animals` an animal group."""
    measure, _, measured = phrase.partition(" of ")
    core = measured if measured and measure in _MEASURES else phrase
    words = _AFTER_THE_HEAD.split(core)[0].split()
    heads = [" ".join(words[-count:]) for count in (1, 2)]
    if measured and core == phrase:
        heads.append(f"{lemmas(measured, 'n')[0]} {measure}")
    return [head for head in heads if head != phrase and head not in _EMPTY_HEADS]


def _trust_in(trust: float, chain: Chain) -> float:
    """A phrase's head says less than the phrase, and far less of what is no kind of it."""
    return trust if _is_upward(chain) else trust ** max(1, len(chain.links) - 1)


def _is_upward(chain: Chain) -> bool:
    return all(link.kind in ("hypernym", "same") for link in chain.links)


def _climbs_from_first_sense(chain: Chain) -> bool:
    return _is_upward(chain) and _number(chain.links[0].sense or "") == 1


def _number(sense: str) -> int:
    sense_id = SenseId.parse(sense)
    return sense_id.k if sense_id else 1
