"""Sprouting: the tree of hyponyms or hypernyms that grows from some roots."""

import logging
from collections import defaultdict
from collections.abc import Collection, Sequence

from lexnet.ldb.errors import InputError
from lexnet.ldb.spelling import alphabetical
from lexnet.ldb.tree import SenseId
from lexnet.services.service import Row
from lexnet.services.taxonomy.closures import Closure, sense_closure, word_closure
from lexnet.services.taxonomy.decisions import PRUNE, Decisions, Scope, decision_on
from lexnet.services.taxonomy.senses import Senses, pos_of, some_of, word_of

DIRECTIONS = ("hyponym", "hypernym")
_CIRCLES_IN_A_NOTICE = 3

_log = logging.getLogger(__name__)


def is_linked(senses: Senses) -> bool:
    return bool(senses.read("taxonomy/is_linked"))


def node_of(row: Row, by_word: bool) -> str:
    return str(row["word" if by_word else "sense"])


def root_senses(senses: Senses, names: Sequence[str]) -> dict[Scope, list[str]]:
    """The senses of each root, by the scope in which its prunings are kept."""
    if not names:
        raise InputError("name a word or a sense to sprout from")
    roots = defaultdict(list)
    for name, named in senses.named(names).items():
        for sense in named:
            roots[Scope(word_of(sense), sense if SenseId.parse(name) else None)].append(sense)
    return roots


class Sprout:
    """A tree, by sense if the dictionary is linked and `words` is not asked for."""

    def __init__(
        self,
        senses: Senses,
        roots: Sequence[str],
        by: str = "hyponym",
        words: bool = False,
        least_score: float = 0,
    ) -> None:
        if by not in DIRECTIONS:
            raise InputError(
                f"cannot sprout by {by!r}; choose hyponym, hypernym, synonym or translation"
            )
        if not 0 <= least_score <= 1:
            raise InputError(f"the least score is {least_score}; give one between 0 and 1")
        self._senses = senses
        self._down = by == "hyponym"
        self._least_score = least_score
        self._roots = root_senses(senses, roots)
        self._decisions = Decisions(senses, "pruning", self._roots)
        self._by_word = words or not is_linked(senses)
        if self._by_word:
            self._check_words(asked=words)

    def rows(self, depth: int | None = None) -> list[Row]:
        """`word sense parent depth`."""
        return self._merged(self._closures(depth))

    def report(self, depth: int | None, details: bool) -> list[Row]:
        """The rows for a person, who is told of prunings and cycles."""
        closures = self._closures(depth)
        rows = self._merged(closures)
        if count := len(frozenset().union(*self._groups())):
            _log.info("Senses that were pruned under these roots: %d.", count)
        found = {tuple(circle) for closure in closures for circle in closure.circles()}
        self._report_cycles(rows, sorted(found, key=lambda circle: (len(circle), circle)))
        return self._detailed(rows) if details else rows

    def unfold(self, name: str | None) -> list[Row]:
        """What grows right from a node, pruned or not, in detail; with no node, the roots."""
        named = self._roots if name is None else root_senses(self._senses, [name])
        level = 0 if name is None else 1
        nodes = [node for each in named.values() for node in self._nodes(each)]
        closure = self._closure(nodes, (), level + 1)
        rows = self._detailed([row for row in closure.rows() if row["depth"] == level])
        branches = closure.branches()
        decisions = self._decisions.overall()
        for row in rows:
            row["node"] = node_of(row, self._by_word)
            row["branches"] = branches[row["node"]]
            own = row["definitions"] if self._by_word else [row["sense"]]
            row["decision"] = decision_on(own, decisions)
            del row["depth"]
        return sorted(rows, key=lambda row: alphabetical(row["node"]))

    def _check_words(self, asked: bool) -> None:
        name = self._senses.dictionary.name
        of_senses = {pos_of(scope.sense) for scope in self._roots if scope.sense}
        if not asked and (of_senses or self._least_score):
            raise InputError(
                f"the senses of {name} are not linked yet; run `lexnet link {name}`, "
                "or sprout by word with --words"
            )
        if self._least_score:
            raise InputError("only links between senses have scores; leave out --words")
        if not asked:
            _log.info("Sprouting by word. After `lexnet link %s`, sprouts follow senses.", name)
        if len(of_senses) == 1 and all(scope.sense for scope in self._roots):
            self._senses = Senses(self._senses.store, self._senses.dictionary, of_senses.pop())

    def _nodes(self, senses: list[str]) -> list[str]:
        return [word_of(senses[0])] if self._by_word else senses

    def _groups(self) -> dict[frozenset[str], list[str]]:
        """The roots by their prunings: what is pruned under one root may grow from another."""
        groups: dict[frozenset[str], list[str]] = defaultdict(list)
        for scope, senses in self._roots.items():
            pruned = self._decisions.pruned(scope).difference(senses)
            groups[pruned] += self._nodes(senses)
        return groups

    def _closures(self, depth: int | None) -> list[Closure]:
        if depth is not None and depth < 0:
            raise InputError(f"the depth is {depth}; give 0 or more")
        return [self._closure(nodes, pruned, depth) for pruned, nodes in self._groups().items()]

    def _closure(self, nodes: list[str], pruned: Collection[str], depth: int | None) -> Closure:
        if self._by_word:
            return word_closure(self._senses, nodes, pruned, down=self._down, depth=depth)
        return sense_closure(
            self._senses, nodes, pruned, down=self._down, depth=depth, least_score=self._least_score
        )

    def _merged(self, closures: list[Closure]) -> list[Row]:
        trees = [closure.rows() for closure in closures]
        if len(trees) == 1:
            return trees[0]
        merged: dict[str, Row] = {}
        for row in sorted((row for tree in trees for row in tree), key=lambda row: row["depth"]):
            depth = merged[row["parent"]]["depth"] + 1 if row["parent"] else 0
            merged.setdefault(node_of(row, self._by_word), row | {"depth": depth})
        return sorted(merged.values(), key=lambda row: row["depth"])

    def _report_cycles(self, rows: list[Row], circles: list[tuple[str, ...]]) -> None:
        if not circles:
            return
        numbers = {node: number for number, circle in enumerate(circles, 1) for node in circle}
        key = "word" if self._by_word else "sense"
        for row in rows:
            if row[key] in numbers:
                row["cycle"] = numbers[row[key]]
        shown = "; ".join(some_of(list(circle)) for circle in circles[:_CIRCLES_IN_A_NOTICE])
        count = "a cycle" if len(circles) == 1 else f"{len(circles):,} cycles"
        more = "; ..." if len(circles) > _CIRCLES_IN_A_NOTICE else "."
        _log.info("Definitions run in %s: %s%s", count, shown, more)

    def _detailed(self, rows: list[Row]) -> list[Row]:
        senses = self._senses if self._by_word else self._senses.of_any_pos()
        definitions = senses.of_words(row["word"] for row in rows)
        for row in rows:
            own = definitions.get(row["word"], {})
            row["definition"] = own.get(row["sense"]) or next(iter(own.values()), "")
            if self._by_word:
                row["definitions"] = own
        if not self._by_word:
            self._add_scores(rows)
        return rows

    def _add_scores(self, rows: list[Row]) -> None:
        start, end = ("sense", "parent") if self._down else ("parent", "sense")
        starts = list({row[start] for row in rows if row["parent"]})
        stored = self._senses.read("taxonomy/link_details", senses=starts)
        links = {(sense, target): how for sense, target, *how in stored}
        for row in rows:
            row["method"], row["score"] = links.get((row[start], row[end]), (None, None))


def decide(
    senses: Senses, names: Sequence[str], roots: Sequence[str], decision: str | None
) -> list[Row]:
    """Keep or prune words and senses under some roots. Gives `sense decision`."""
    named_roots = root_senses(senses, roots)
    decided = [sense for named in senses.named(names).values() for sense in named]
    if decision == PRUNE and any(set(own) <= set(decided) for own in named_roots.values()):
        raise InputError("a root cannot be pruned; leave it out of the sprout instead")
    Decisions(senses, "pruning", named_roots).save(decided, decision)
    return [{"sense": sense, "decision": decision} for sense in decided]
