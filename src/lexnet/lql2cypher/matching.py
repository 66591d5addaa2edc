"""The clauses that map the branches of a query tree to the data under an entry."""

from collections.abc import Callable, Iterator

from lexnet.ldb.spelling import clean
from lexnet.lql2cypher.bindings import Bindings, Need, Slot
from lexnet.lql2cypher.branches import Branch, Step, Way
from lexnet.lql2cypher.patterns import Element, content, holds, hop, stored, wanted_names
from lexnet.lql2cypher.plan import Plan
from lexnet.lql2cypher.script import Script, subquery
from lexnet.lql2cypher.shapes import Shape, Storage
from lexnet.lql2cypher.syntax import Constant, Node


class Matcher:
    """Required branches are matched at once; optional ones wait until `finish`.

    `reached` hears of each query node as soon as its slots are filled.
    """

    def __init__(
        self, plan: Plan, bindings: Bindings, script: Script, reached: Callable[[Node], None]
    ) -> None:
        self._plan = plan
        self._bindings = bindings
        self._names = bindings.names
        self._script = script
        self._reached = reached
        self._needed = plan.with_ancestors(bindings.needs)
        self._ordered = plan.with_ancestors(_shown_nodes(plan))
        self._optional: list[tuple[Element, Branch]] = []
        self._positions: dict[Branch, list[str]] = {}

    def enter(self, element: Element, node: Node, branches: list[Branch]) -> None:
        """Go on from an inner node that has been matched."""
        self._fill(node, {Slot.ELEMENT: element.name}, element)
        for branch in sorted(branches, key=self._cost):
            if branch.end not in self._needed:
                self._script.where(self._exists(element, branch))
            elif branch.end in self._plan.required:
                self._match(element, branch, optional=False)
            else:
                self._optional.append((element, branch))

    def finish(self) -> None:
        while self._optional:
            self._match(*self._optional.pop(0), optional=True)

    def order(self, branches: list[Branch]) -> Iterator[str]:
        """The keys that put matches in the order of the entry."""
        for branch in branches:
            if branch.end in self._ordered:
                yield from self._positions[branch]
                if len(branch.ways) == 1:
                    yield from self.order(branch.ways[0].branches)

    def _cost(self, branch: Branch) -> tuple[bool, bool, bool]:
        """A node's own terminals come first, and then mere tests, which add no rows.

        Of those, the test for a noun is the last, since it drops the fewest.
        """
        is_own = all(way.steps[0].shape.terminal for way in branch.ways)
        term = branch.end.term
        is_noun = branch.end.name == "pos" and isinstance(term, Constant) and term.text == "n"
        return not is_own, branch.end in self._needed, is_noun

    def _match(self, parent: Element, branch: Branch, optional: bool) -> None:
        if len(branch.ways) == 1:
            (way,) = branch.ways
            positions = self._follow(parent, way, optional)
            repeating = zip(way.steps, positions, strict=True)
            self._positions[branch] = [key for step, key in repeating if step.shape.repeats]
        else:
            self._match_any_way(parent, branch, optional)

    def _follow(self, parent: Element, way: Way, optional: bool) -> list[str]:
        """Match one way, and give the position of each of its steps."""
        last = way.steps[-1]
        elements = [self._element(step) for step in way.steps if not step.shape.terminal]
        holder = [parent, *elements][-1]
        if elements:
            pattern = f"({parent.name})" + "".join(hop(self._names, each) for each in elements)
            occurs = optional and last.shape.terminal
            tests = [f"{stored(self._names, holder, last.shape)} IS NOT NULL"] if occurs else []
            self._script.match(pattern, *tests, optional=optional)
        self._fill_skipped(last, [parent, *elements])
        positions = [element.position for element in elements]
        if last.shape.terminal:
            return [*positions, self._read(holder, last, optional)]
        self.enter(holder, last.node, way.branches)
        return positions

    def _element(self, step: Step) -> Element:
        names = (self._bindings.declare(name, step.node) for name in wanted_names(step.shape))
        element = Element(step.shape, *names)
        if step.shape.virtual:
            # A feature's pattern does not name its relationship.
            del self._bindings.declared[element.link]
        return element

    def _read(self, holder: Element, step: Step, optional: bool) -> str:
        """Bind a terminal, and give its index."""
        value, index = stored(self._names, holder, step.shape), "0"
        if step.shape.repeats:
            index = self._bindings.declare("nth", step.node)
            # The one index of an absent list gives null.
            count = f"coalesce(size({value}), {int(optional)})"
            self._script.add(f"UNWIND range(0, {count} - 1) AS {index}")
            value = f"{value}[{index}]"
        if isinstance(step.node.term, Constant):
            self._script.where(f"{value} = {self._constant(step.node.term)}")
        elif not optional and not step.shape.repeats and step.shape.path != ("hdw",):
            self._script.where(f"{value} IS NOT NULL")
        self._fill(step.node, {Slot.VALUE: value, Slot.ELEMENT: holder.name, Slot.INDEX: index})
        return index

    def _fill(self, node: Node, slots: dict[Need, str], inner: Element | None = None) -> None:
        if inner and Slot.VALUE in self._bindings.needs.get(node, ()):
            slots[Slot.VALUE] = self._bindings.declare("content", node)
            whole = f"CASE WHEN {inner.name} IS NOT NULL THEN {content(self._names, inner)} END"
            self._script.project(whole, slots[Slot.VALUE])
        self._bindings.slots.update({(node, need): cypher for need, cypher in slots.items()})
        self._reached(node)

    def _fill_skipped(self, step: Step, path: list[Element]) -> None:
        above = path if step.shape.terminal else path[:-1]
        for level in self._bindings.needs.get(step.node, ()):
            if isinstance(level, str):
                named = [element for element in above if level in ("", element.shape.name)]
                self._bindings.slots[step.node, level] = (named or above[:1])[-1].name

    def _match_any_way(self, parent: Element, branch: Branch, optional: bool) -> None:
        """Each way is matched with all under it, since each may store that differently."""
        nodes = [node for node in branch.end.walk() if node in self._bindings.needs]
        exported = {
            (node, need): self._bindings.declare(f"found_{_label(need)}", node)
            for node in nodes
            for need in self._bindings.needs[node]
        }
        place = self._bindings.declare("place", None)
        before = dict(self._bindings.declared)
        ways = [self._returning(parent, way, exported, place) for way in branch.ways]
        self._bindings.declared = before
        if not ways:
            nulls = ", ".join(f"null AS {name}" for name in (*exported.values(), place))
            ways = [f"UNWIND [] AS nothing RETURN {nulls}"]
        imported = [name for name in (parent.name, parent.link) if name in before]
        self._script.add("OPTIONAL " * optional + subquery(imported, *ways))
        self._positions[branch] = [place]
        self._bindings.slots.update(exported)
        for node in nodes:
            self._reached(node)

    def _returning(
        self, parent: Element, way: Way, exported: dict[tuple[Node, Need], str], place: str
    ) -> str:
        script = Script()
        matcher = Matcher(self._plan, self._bindings, script, lambda _: None)
        positions = matcher._follow(parent, way, optional=False)
        matcher.finish()
        holders = [parent.shape, *(step.shape for step in way.steps)]
        path = [
            f"{list(holder.children.values()).index(step.shape)}, {position}"
            for holder, step, position in zip(holders, way.steps, positions, strict=False)
        ]
        keys = [f"[{', '.join(path)}]", *matcher.order(way.branches)]
        items = [f"{self._bindings.slots[slot]} AS {name}" for slot, name in exported.items()]
        script.add(f"RETURN {', '.join(items)}, [{', '.join(keys)}] AS {place}")
        return str(script)

    def _exists(self, parent: Element, branch: Branch) -> str:
        """The test for a branch that holds nothing but constants."""
        tests = [self._way_exists(parent, way) for way in branch.ways]
        return tests[0] if len(tests) == 1 else f"({' OR '.join(tests) or 'false'})"

    def _way_exists(self, parent: Element, way: Way) -> str:
        last = way.steps[-1]
        inner = [step.shape for step in way.steps if not step.shape.terminal]
        elements = [self._unordered(shape) for shape in inner]
        holder = [parent, *elements][-1]
        if isinstance(last.node.term, Constant):
            test = holds(self._names, holder, last.shape, self._constant(last.node.term))
        else:
            test = " AND ".join(self._exists(holder, branch) for branch in way.branches)
        if not elements:
            return test
        pattern = "".join(hop(self._names, element) for element in elements)
        return f"EXISTS {{ ({parent.name}){pattern} WHERE {test} }}"

    def _unordered(self, shape: Shape) -> Element:
        """An element whose place does not matter, so that its relationship needs no name."""
        name, link = map(self._names.fresh, wanted_names(shape))
        return Element(shape, name, link if shape.storage is Storage.POINTER else "")

    def _constant(self, constant: Constant) -> str:
        return self._names.bind(clean(constant.text))


def _label(need: Need) -> str:
    return need.value if isinstance(need, Slot) else "above"


def _shown_nodes(plan: Plan) -> Iterator[Node]:
    """The nodes whose data nodes make one row differ from another."""
    yield from (column.source for column in plan.columns if isinstance(column.source, Node))
    yield from (scope.node for scope in plan.scopes.values() if scope)
    yield from plan.targets
