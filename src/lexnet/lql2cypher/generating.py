"""A checked query as one statement: matching, conditions, aggregates, and then the answer."""

from collections.abc import Iterable

from lexnet.lql2cypher import syntax
from lexnet.lql2cypher.access import AccessPaths
from lexnet.lql2cypher.aggregates import aggregating
from lexnet.lql2cypher.bindings import Bindings, Slot
from lexnet.lql2cypher.branches import Branch, Branching
from lexnet.lql2cypher.candidates import Candidates
from lexnet.lql2cypher.expressions import Expressions
from lexnet.lql2cypher.matching import Matcher
from lexnet.lql2cypher.patterns import Element
from lexnet.lql2cypher.plan import Plan
from lexnet.lql2cypher.script import Script
from lexnet.lql2cypher.syntax import Node, QueryTree


class Generator:
    """Making one writes the clauses that match. `traced` nodes are bound even if unmarked."""

    def __init__(self, plan: Plan, traced: Iterable[Node] = ()) -> None:
        self.plan = plan
        self.bindings = Bindings(plan, traced)
        self.expressions = Expressions(plan, self.bindings)
        self.entries: dict[QueryTree, str] = {}
        self._script = Script()
        self._matcher = Matcher(plan, self.bindings, self._script, self._reached)
        self._branches: dict[QueryTree, list[Branch]] = {}
        self._waiting = [test for test in plan.conditions if not syntax.aggregates(test)]
        self._bound_homes: set[Node] = set()
        self._match_trees()
        for aggregate in plan.scopes:
            name = f"{aggregate.function}_{aggregate.variable.name}"
            self.bindings.aggregates[aggregate] = self.bindings.names.fresh(name)

    def order(self) -> list[str]:
        """The keys for alphabetical order, and then the order of the entry."""
        keys = []
        for tree in self.plan.matched_trees:
            entry = self.entries[tree]
            keys += [f"{entry}.key", f"{entry}.hdw", *self._matcher.order(self._branches[tree])]
        return keys

    def statement(self, ending: str) -> str:
        """The whole statement, given the clauses that make the answer."""
        clauses = self._aggregated(ending)
        parts = [*self.expressions.network.prelude, str(self._script), clauses]
        return "\n".join(filter(None, parts))

    def _match_trees(self) -> None:
        """Each next tree is the one whose entries are the cheapest to find."""
        access = AccessPaths(self.plan, self.bindings, self.expressions)
        branching = Branching(self.plan, self.bindings.needs)
        waiting = self.plan.matched_trees
        while waiting:
            tree, path = access.cheapest(waiting)
            waiting.remove(tree)
            entry = self.entries[tree] = self.bindings.names.fresh("entry")
            path.write(Candidates(self.plan.ldbs[tree], entry, self.bindings, self._script))
            self.bindings.declared[entry] = tree.root
            shape = self.plan.ldbs[tree].shape
            self._branches[tree] = branching.under(tree.root, shape)
            self._matcher.enter(Element(shape, entry), tree.root, self._branches[tree])
        self._matcher.finish()
        self._apply_conditions()

    def _reached(self, node: Node) -> None:
        if node.variable:
            self._bind(node, node.variable.name)
        self._apply_conditions()

    def _bind(self, node: Node, variable: str) -> None:
        slots, is_terminal = self.bindings.slots, self.plan.is_terminal(node)
        earlier = [home for home in self.plan.homes[variable] if home in self._bound_homes]
        self._bound_homes.add(node)
        if earlier:
            self._script.where(f"{slots[node, Slot.VALUE]} = {slots[earlier[0], Slot.VALUE]}")
        if variable in self.bindings.variables:
            return
        slot = Slot.VALUE if is_terminal else Slot.ELEMENT
        is_single = is_terminal and not node.deep and not self._repeats(node)
        name = self.bindings.declare(f"_{variable}", self.plan.parents[node] if is_single else node)
        self._script.project(slots[node, slot], name)
        self.bindings.variables[variable] = slots[node, slot] = name

    def _repeats(self, node: Node) -> bool:
        return any(shape.repeats for shape in self.plan.shapes(node))

    def _apply_conditions(self) -> None:
        """Test each condition as soon as it can be, so that few rows go further."""
        for test in list(self._waiting):
            if all(map(self._is_ready, self.plan.variables_in(test))):
                self._waiting.remove(test)
                self._script.where(self.expressions.test(test))

    def _is_ready(self, variable: str) -> bool:
        return self.plan.homes[variable][0] in self._bound_homes

    def _aggregated(self, ending: str) -> str:
        """Aggregates under a node come first, then their tests, then those of the whole answer.

        The clauses are written from the last to the first, since each keeps what the rest use.
        """
        plan, declared = self.plan, self.bindings.declared
        scopes = sorted(dict.fromkeys(plan.scopes.values()), key=lambda scope: scope is None)
        tests = {True: list[str](), False: list[str]()}
        for test in plan.conditions:
            if found := syntax.aggregates(test):
                is_local = all(plan.scopes[aggregate] for aggregate in found)
                tests[is_local].append(self.expressions.test(test))
        declared.update(dict.fromkeys(self.bindings.aggregates.values()))
        later = ending
        for scope in reversed(scopes):
            if pending := tests.pop(scope is not None, None):
                later = f"WITH * WHERE {' AND '.join(pending)}\n{later}"
            for aggregate in (found for found, its in plan.scopes.items() if its == scope):
                del declared[self.bindings.aggregates[aggregate]]
            later = f"{aggregating(plan, self.bindings, scope, later)}\n{later}"
        return later
