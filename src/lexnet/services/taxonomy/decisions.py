"""What a person kept and pruned, under a sprout's roots or in a filter."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple

from lexnet.cypher.addenda import delete_addenda, save_addenda
from lexnet.ldb.addendum import Addendum, Anchor
from lexnet.ldb.errors import InputError
from lexnet.services.taxonomy.senses import Senses

KEEP, PRUNE = "keep", "prune"
KEEP_BRANCH = "keep branch"
"""Keeps a node, and spares the reviewer the questions below it."""

_BY_RANK = (PRUNE, None, KEEP, KEEP_BRANCH)


class Scope(NamedTuple):
    """Where a decision holds: under a root word, under one sense of it, or in a named filter."""

    subject: str
    sense: str | None = None

    def overlaps(self, other: "Scope") -> bool:
        return self.subject == other.subject and (
            self.sense is None or other.sense is None or self.sense == other.sense
        )


class Decisions:
    """The addenda of one kind. A root's sense is an anchor too, to be followed if it moves."""

    def __init__(self, senses: Senses, kind: str, scopes: Iterable[Scope]) -> None:
        self._senses = senses
        self._kind = kind
        self._scopes = list(scopes)
        subjects = [scope.subject for scope in self._scopes]
        stored = senses.read("taxonomy/decisions", kind=kind, subjects=subjects)
        self._stored: dict[str, list[tuple[Scope, str, str]]] = defaultdict(list)
        for subject, (sense, *root), decision in stored:
            self._stored[subject].append((Scope(subject, *root), sense, decision))

    def under(self, scope: Scope) -> dict[str, str]:
        """The decision on each sense. One that was made for just this scope outranks others."""
        found = [stored for stored in self._stored[scope.subject] if scope.overlaps(stored[0])]
        found.sort(key=lambda stored: stored[0] == scope)
        return {sense: decision for _, sense, decision in found}

    def pruned(self, scope: Scope) -> frozenset[str]:
        return frozenset(sense for sense, made in self.under(scope).items() if made == PRUNE)

    def overall(self) -> dict[str, str]:
        """The decisions under any of the scopes; keeping outranks pruning."""
        found = [item for scope in self._scopes for item in self.under(scope).items()]
        return dict(sorted(found, key=lambda item: _BY_RANK.index(item[1])))

    def save(self, senses: Iterable[str], decision: str | None) -> None:
        """Decide on senses in every scope. None forgets what was decided."""
        if decision not in _BY_RANK:
            raise InputError(f"{decision!r} is no decision; give one of {_BY_RANK}")
        senses = set(senses)
        graph = self._senses.store.graph
        if decision:
            made = [self._addendum(s, sense, decision) for s in self._scopes for sense in senses]
            graph.transact(lambda transaction: save_addenda(transaction, made))
            return
        delete_addenda(
            graph,
            [
                self._addendum(scope, sense, made)
                for scope, sense, made in chain(*self._stored.values())
                if sense in senses and any(map(scope.overlaps, self._scopes))
            ],
        )

    def _addendum(self, scope: Scope, sense: str, decision: str) -> Addendum:
        name = self._senses.dictionary.name
        anchors = tuple(Anchor(name, each) for each in (sense, scope.sense) if each)
        return Addendum(self._kind, name, scope.subject, anchors, {"decision": decision})


def decision_on(senses: Iterable[str], decisions: dict[str, str]) -> str | None:
    """A word is kept if one of its senses is, and pruned if all are."""
    return max((decisions.get(sense) for sense in senses), key=_BY_RANK.index, default=None)
