"""Growing level by level along synonyms, or along translations there and back."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from lexnet.cypher.store import Store
from lexnet.ldb.progress import Progress
from lexnet.ldb.spelling import alphabetical
from lexnet.services.linking.choice import Choice
from lexnet.services.linking.directions import Direction
from lexnet.services.taxonomy.senses import word_of
from lexnet.services.thesaurus.meanings import Meaning, headwords, read_meanings


class Node(NamedTuple):
    """A sense, or a word whose sense is not known or not wanted."""

    word: str
    sense: str = ""
    side: int = 0
    """1 in the other language."""

    @property
    def name(self) -> str:
        return self.sense or self.word

    @property
    def order(self) -> tuple[int, tuple[str, str], int, str]:
        return self.side, alphabetical(self.word), len(self.sense), self.sense


class Edge(NamedTuple):
    source: Node
    target: Node
    link: Choice | None = None


@dataclass(frozen=True)
class Route:
    """The way that a sprout takes. It uses its directions in turn."""

    store: Store
    directions: list[Direction]
    progress: Progress
    by_word: bool
    pos: str | None = None
    least_score: float = 0
    pruned: Collection[str] = field(default_factory=frozenset)
    """Senses of the first direction's dictionary."""

    def grow(self, roots: Iterable[Node], depth: int | None) -> list[list[Edge]]:
        """Level by level, the edge by which each node is first reached. A root leads to itself."""
        reached: set[Node] = set()
        levels = [_first_arrivals([Edge(root, root) for root in roots], reached)]
        while depth is None or len(levels) <= depth:
            level = _first_arrivals(self.edges([edge.target for edge in levels[-1]]), reached)
            if not level:
                break
            levels.append(level)
        return levels

    def edges(self, nodes: list[Node]) -> list[Edge]:
        """All that lead out of these nodes."""
        found = [
            edge
            for node, meanings in self.meanings(nodes).items()
            for meaning in meanings
            if not self._is_pruned(meaning.sense, node.side)
            for edge in self._edges_of(node, meaning)
            if edge.target != node
        ]
        pruned = self._pruned_among([edge.target for edge in found])
        return [edge for edge in found if edge.target not in pruned]

    def meanings(self, nodes: list[Node]) -> dict[Node, list[Meaning]]:
        """A sense has one meaning, and a word all of its own unless the route is by sense."""
        followed = [node for node in nodes if self.by_word or node.sense]
        found: dict[Node, list[Meaning]] = {}
        for side, direction in enumerate(self.directions):
            own = [node for node in followed if node.side == side]
            words = (node.word for node in own)
            read = read_meanings(self.store, direction, words, self.pos, self.progress)
            for node in own:
                found[node] = [m for m in read.get(node.word, ()) if node.sense in ("", m.sense)]
        return found

    def all_meanings(self) -> list[Meaning]:
        """Those of the first dictionary, in alphabetical order."""
        words = headwords(self.store, self.directions[0].dictionary)
        read = read_meanings(self.store, self.directions[0], words, self.pos, self.progress)
        return [meaning for word in sorted(read, key=alphabetical) for meaning in read[word]]

    def _edges_of(self, node: Node, meaning: Meaning) -> Iterator[Edge]:
        direction = self.directions[node.side]
        side = node.side if direction.back is direction.dictionary else 1 - node.side
        links = [] if self.by_word else meaning.links
        for link in links:
            if link.score >= self.least_score:
                yield Edge(node, Node(word_of(link.target), link.target, side), link)
        if not self.least_score:
            linked = {word_of(link.target) for link in links}
            yield from (Edge(node, Node(w, side=side)) for w in meaning.words if w not in linked)

    def _is_pruned(self, sense: str | None, side: int) -> bool:
        return side == 0 and sense in self.pruned

    def _pruned_among(self, nodes: list[Node]) -> set[Node]:
        """A word is pruned if all its senses are."""
        words = set(map(word_of, self.pruned)).intersection(n.word for n in nodes if not n.side)
        meanings = read_meanings(self.store, self.directions[0], words, self.pos)
        gone = {Node(w) for w, own in meanings.items() if all(m.sense in self.pruned for m in own)}
        return gone | {node for node in nodes if self._is_pruned(node.sense, node.side)}


def _first_arrivals(edges: list[Edge], reached: set[Node]) -> list[Edge]:
    """An edge to each new node. A bare word is not new once one of its senses is reached."""
    level = []
    for edge in sorted(edges, key=lambda edge: not edge.target.sense):
        if edge.target not in reached:
            reached.update((edge.target, edge.target._replace(sense="")))
            level.append(edge)
    return sorted(level, key=lambda edge: edge.target.order)
