"""The closures behind a sprout, by sense and by word, and the tree that is read from one."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field

from lexnet.cypher.statements import statement
from lexnet.services.service import Row
from lexnet.services.taxonomy.cycles import circles
from lexnet.services.taxonomy.senses import Senses, word_of

_ANY_LENGTH = "*0..]"
_DEEPEST = 1000


@dataclass
class Closure:
    """The senses or words that were reached."""

    depths: dict[str, int] = field(default_factory=dict)
    parents: dict[str, Collection[str]] = field(default_factory=dict)
    """Each one's neighbours toward the roots, also some that were not reached."""
    through: dict[tuple[str, str], str] | None = None
    """Among words: for a word and a parent, the sense whose definition joins them."""

    def rows(self) -> list[Row]:
        """Level by level: `word sense parent depth`. A parent is a neighbour one level up."""
        levels = defaultdict(list)
        for node, depth in self.depths.items():
            levels[depth].append(node)
        return [
            row
            for depth in sorted(levels)
            for row in self._level(sorted(levels[depth]), depth, set(levels.get(depth - 1, ())))
        ]

    def circles(self) -> list[list[str]]:
        # Every circle has a step that leads no closer to a root.
        deepest = self.depths.get
        inner = set().union(*self.parents.values()) & self.depths.keys()
        starts = [
            node
            for node in inner
            if any(deepest(parent, -1) >= self.depths[node] for parent in self.parents[node])
        ]
        return circles(starts, self.parents)

    def _level(self, nodes: list[str], depth: int, above: set[str]) -> list[Row]:
        parents = [min(above.intersection(self.parents[node]), default=None) for node in nodes]
        pairs = zip(nodes, parents, strict=True)
        if self.through is None:
            return [
                {"word": word_of(sense), "sense": sense, "parent": parent, "depth": depth}
                for sense, parent in pairs
            ]
        sense_of = self.through.get
        return [
            {
                "word": word,
                "sense": sense_of((word, parent or "")),
                "parent": parent,
                "depth": depth,
            }
            for word, parent in pairs
        ]


def closure_statement(name: str, steps: int | None) -> str:
    """Cypher takes no parameter for a path's length, and a bound spares walking the rest."""
    cypher = statement(f"taxonomy/{name}")
    if steps is None or steps > _DEEPEST:
        return cypher
    return cypher.replace(_ANY_LENGTH, f"*0..{steps:d}]")


def sense_closure(
    senses: Senses,
    roots: list[str],
    pruned: Collection[str],
    *,
    down: bool,
    depth: int | None,
    least_score: float,
) -> Closure:
    cypher = closure_statement("senses_down" if down else "senses_up", depth)
    found = senses.run(cypher, roots=roots, pruned=list(pruned), least=least_score)
    return Closure(
        {sense: level for sense, level, _ in found}, {sense: above for sense, _, above in found}
    )


def word_closure(
    senses: Senses, roots: list[str], pruned: Collection[str], *, down: bool, depth: int | None
) -> Closure:
    steps = None if depth is None else 2 * depth
    cypher = closure_statement("words_down" if down else "words_up", steps)
    depths = dict.fromkeys(roots, 0)
    parents: dict[str, list[str]] = {root: [] for root in roots}
    through: dict[tuple[str, str], str] = {}
    gone = () if down else _wholly_pruned(senses, pruned)
    for sense, level, hypernyms in sorted(senses.run(cypher, roots=roots, pruned=list(pruned))):
        word = word_of(sense)
        for hypernym in hypernyms:
            node, parent = pair = (word, hypernym) if down else (hypernym, word)
            if node and parent and node != parent and node not in gone and pair not in through:
                through[pair] = sense
                parents.setdefault(node, []).append(parent)
            if node in parents and level < depths.get(node, level + 1):
                depths[node] = level
    return Closure(depths, dict(parents), through)


def _wholly_pruned(senses: Senses, pruned: Collection[str]) -> set[str]:
    """Upward, a word is reached before its senses are."""
    found = senses.of_words(map(word_of, pruned)) if pruned else {}
    return {word for word, own in found.items() if all(sense in pruned for sense in own)}
