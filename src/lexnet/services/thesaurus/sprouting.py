"""Sprouting by synonym or by translation (Byrd et al. 1987, sections 4.2 and 5.1)."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from lexnet.ldb.errors import InputError
from lexnet.services.linking.directions import TRANSLATION
from lexnet.services.service import Row
from lexnet.services.taxonomy.decisions import PRUNE, Decisions, decision_on
from lexnet.services.taxonomy.senses import Senses, word_of
from lexnet.services.taxonomy.sprouting import root_senses
from lexnet.services.thesaurus.growth import Edge, Node, Route
from lexnet.services.thesaurus.meanings import Meaning, read_meanings


class CrossSprout:
    """The tree that grows from some roots along a route, less what was pruned under them."""

    def __init__(self, route: Route, roots: Sequence[str]) -> None:
        self._senses = Senses(route.store, route.directions[0].dictionary)
        self._whole_route = route
        self._roots, unwanted = self._nodes(roots)
        with_senses, _ = self._senses.find(roots)
        scopes = root_senses(self._senses, list(with_senses)) if with_senses else {}
        self._decisions = Decisions(self._senses, "pruning", scopes).overall()
        pruned = {sense for sense, decision in self._decisions.items() if decision == PRUNE}
        self.route = replace(route, pruned=pruned.difference(*scopes.values()) | unwanted)

    def levels(self, depth: int | None) -> list[list[Edge]]:
        if depth is not None and depth < 0:
            raise InputError(f"the depth is {depth}; give 0 or more")
        return self.route.grow(self._roots, depth)

    def report(self, depth: int | None, details: bool) -> list[Row]:
        """`word sense parent depth`, and along translations `lang`."""
        edges = [
            (number, edge) for number, level in enumerate(self.levels(depth)) for edge in level
        ]
        meanings = self.route.meanings([edge.target for _, edge in edges] if details else [])
        return [
            self._row(edge)
            | {"depth": number}
            | (_details(edge, meanings.get(edge.target, [])) if details else {})
            for number, edge in edges
        ]

    def unfold(self, name: str | None) -> list[Row]:
        """What grows right from a node, pruned or not, in detail; with no node, the roots."""
        route = self._whole_route
        nodes, unwanted = (self._roots, set()) if name is None else self._nodes([name])
        level = 0 if name is None else 1
        grown = replace(route, pruned=unwanted).grow(nodes, level + 1)
        edges, below = (*grown[level:], [], [])[:2]
        branches = Counter(edge.source for edge in below)
        meanings = route.meanings([edge.target for edge in edges])
        return [
            self._unfolded(edge, meanings.get(edge.target, []), branches[edge.target])
            for edge in edges
        ]

    def _nodes(self, names: Sequence[str]) -> tuple[list[Node], set[str]]:
        """The nodes that some names mean, and by word their senses that were not named."""
        if not names:
            raise InputError("name a word or a sense to sprout from")
        route = self._whole_route
        named = named_meanings(route, names)
        if not route.by_word:
            return [Node(m.word, m.sense or "") for m in named], set()
        whole = read_meanings(route.store, route.directions[0], (m.word for m in named), route.pos)
        others = {m.sense for own in whole.values() for m in own if m.sense and m not in named}
        return [Node(meaning.word) for meaning in named], others

    def _row(self, edge: Edge) -> Row:
        node, direction = edge.target, self.route.directions[0]
        parent = None if edge.source == node else edge.source.name
        row = {"word": node.word, "sense": node.sense or None, "parent": parent}
        if direction.kind is TRANSLATION:
            row["lang"] = (direction.dictionary, direction.back)[node.side].lang
        return row

    def _unfolded(self, edge: Edge, meanings: list[Meaning], branches: int) -> Row:
        decision = decision_on((m.sense for m in meanings if m.sense), self._decisions)
        place = {"node": edge.target.name, "branches": branches, "decision": decision}
        return self._row(edge) | _details(edge, meanings) | place


def named_meanings(route: Route, names: Sequence[str]) -> list[Meaning]:
    """What words or sense ids name in the route's first dictionary. Unknown ones are refused."""
    direction = route.directions[0]
    exact = read_meanings(route.store, direction, names, route.pos)
    rest = [name for name in names if name not in exact]
    named = Senses(route.store, direction.dictionary).named(rest).values() if rest else ()
    senses = {sense for own in named for sense in own}
    others = read_meanings(route.store, direction, map(word_of, senses), route.pos)
    found = [meaning for own in exact.values() for meaning in own]
    found += [meaning for own in others.values() for meaning in own if meaning.sense in senses]
    if not found:
        Senses(route.store, direction.dictionary, route.pos).named(names)
    return found


def _details(edge: Edge, meanings: list[Meaning]) -> Row:
    """A sense with no definition is told by its words."""
    told = {m.sense: m.definition or ", ".join(m.words) for m in meanings if m.sense}
    link = edge.link
    return {
        "definition": next(iter(told.values()), ""),
        "definitions": told,
        "method": link.method if link else None,
        "score": link.score if link else None,
    }
