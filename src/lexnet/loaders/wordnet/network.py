"""A wordnet's words and synsets, turned into entries whose senses name each other."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from lexnet.ldb.errors import Place, Problem
from lexnet.ldb.progress import Progress
from lexnet.ldb.spelling import clean
from lexnet.ldb.tree import SenseId, Tree, values
from lexnet.loaders.source import Record
from lexnet.loaders.spool import Spool

Relation: TypeAlias = tuple[str, str, Tree]
"""Its type, the key of the sense or synset that it leads to, and what else is said of it."""

PARTS_OF_SPEECH = {
    "a": "adj",
    "s": "adj",
    "r": "adv",
    "c": "conj",
    "p": "prep",
    "t": "phrase",
    "x": "other",
    "u": "",
}
_UPWARD = ("hypernym", "instance_hypernym")
_DOWNWARD = ("hyponym", "instance_hyponym")


class _Member(NamedTuple):
    spel: str
    senseno: str
    key: str
    entry_key: str | None


class Network:
    """Gathers a wordnet in any order. Only the keys stay in memory."""

    def __init__(self, spool: Spool) -> None:
        self._spool = spool
        self._words: list[int] = []
        self._synsets: dict[str, int] = {}
        self._hypernyms: dict[str, tuple[str, ...]] = {}
        self._members: dict[str, list[_Member]] = {}
        self._senses: dict[str, _Member] = {}
        self._counts: Counter[str] = Counter()
        self._missing: dict[str, int | None] = {}

    def add_word(self, hdw: str, superhom: Tree, line: int | None) -> None:
        """Add a `superhom` with one `hom`, whose senses have `id`, `synset` and `relations`."""
        hdw, [hom] = clean(hdw), superhom["hom"]
        for sense in hom["sens"] if hdw else ():
            counter = f"{hdw}.{hom['pos']}"
            self._counts[counter] += 1
            senseno = str(SenseId(hdw, hom["pos"], self._counts[counter]))
            member = self._senses[sense["id"]] = _Member(hdw, senseno, sense["id"], hom.get("id"))
            self._members.setdefault(sense["synset"], []).append(member)
        self._words.append(self._spool.put((hdw, superhom, line)))

    def add_synset(
        self, key: str, shared: Tree, relations: list[Relation], order: list[str], line: int | None
    ) -> None:
        """Add what the senses of a synset share. `order` has the keys of its senses or words."""
        self._synsets[key] = self._spool.put((shared, relations, order, line))
        self._hypernyms[key] = tuple(target for kind, target, _ in relations if kind in _UPWARD)

    def records(self, progress: Progress) -> Iterator[Record | Problem]:
        yield from self._order_members()
        for done, ticket in enumerate(self._words):
            if done % 2000 == 0:
                progress("Joining synsets", done, len(self._words))
            hdw, superhom, line = self._spool.get(ticket)
            for sense in superhom["hom"][0]["sens"]:
                self._complete(sense, line)
            yield Record({"hdw": hdw, "superhom": [superhom]}, line)
        progress("Joining synsets", len(self._words), len(self._words))
        for key, line in self._missing.items():
            message = f"no synset or sense has the id {key!r}; references to it were skipped"
            yield Problem("dangling-reference", message, Place(line=line))

    def _order_members(self) -> Iterator[Problem]:
        for key, ticket in self._synsets.items():
            members = self._members.get(key, [])
            if len(members) == 1:
                continue
            _, _, order, line = self._spool.get(ticket)
            rank = {name: position for position, name in enumerate(order)}
            members.sort(key=lambda m: rank.get(m.key, rank.get(m.entry_key, len(rank))))
            if not members:
                message = f"the synset {key!r} has no word to stand under, and was skipped"
                yield Problem("empty-synset", message, Place(line=line))

    def _complete(self, sense: Tree, line: int | None) -> None:
        """Give a sense what its synset says, its synonyms and its relations."""
        synset, relations = sense["synset"], sense.pop("relations")
        if synset in self._synsets:
            shared, shared_relations, _, _ = self._spool.get(self._synsets[synset])
            relations = shared_relations + relations
            for name, value in shared.items():
                sense[name] = values(shared, name) + values(sense, name) if name in sense else value
        else:
            self._missing.setdefault(synset, line)
        others = (member for member in self._members.get(synset, ()) if member.key != sense["id"])
        sense["syn"] = [{"spel": other.spel, "senseno": other.senseno} for other in others]
        sense["rel"] = [
            {"type": kind, "spel": target.spel, "senseno": target.senseno, **more}
            for kind, key, more in relations
            for target in self._targets(synset, kind, key, line)
        ]

    def _targets(self, source: str, kind: str, key: str, line: int | None) -> list[_Member]:
        """The taxonomy names every word of a synset, so that each word sprouts the same tree.

        Other relations name its first word, whose synonyms are the rest.
        """
        if key in self._senses:
            return [self._senses[key]]
        if key not in self._synsets:
            self._missing.setdefault(key, line)
            return []
        if kind in _UPWARD:
            return self._nearest_words(key)
        members = self._members.get(key, [])
        stated_only_here = kind in _DOWNWARD and source not in self._hypernyms[key]
        return members if stated_only_here else members[:1]

    def _nearest_words(self, key: str) -> list[_Member]:
        """The words of a synset or, where it is a lexical gap, those of the synsets above it."""
        found, path = [], [key]
        for synset in path:
            if synset in self._members:
                found += self._members[synset]
            else:
                path += [above for above in self._hypernyms.get(synset, ()) if above not in path]
        return found
