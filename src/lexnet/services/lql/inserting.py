"""Inserts into entries, without duplicates, and widens the design to hold them."""

from collections.abc import Mapping
from copy import deepcopy

from lexnet.ldb.design import Design, NodePath
from lexnet.ldb.standard import SENSE_PATH, STANDARD
from lexnet.ldb.tree import Tree, children, values
from lexnet.loaders.cleaning import check_name
from lexnet.lql2cypher.plan import Plan
from lexnet.lql2cypher.syntax import Node, variables

Texts = Mapping[Node, str]
"""The text of each inserted terminal that has any."""


class Inserter:
    """Leaves lists under every name; `design.conform` gives the entries their shape again."""

    def __init__(self, plan: Plan, design: Design) -> None:
        self._plan = plan
        self._original = design
        self.design = deepcopy(design)
        self._made: dict[int, tuple[Node, dict[str, str]]] = {}
        """For each inner node that was inserted, its query node and its single values."""

    def admit(self, node: Node, above: NodePath) -> Design:
        """The design's node for an inserted one. It is added, with all under it, if it is new."""
        parent = self.design.at(*above) or self.design
        is_text = bool(node.new or node.term)
        if node.name not in parent.children:
            self._add(parent, node, above, is_text)
        found = parent.children[node.name]
        if found.terminal != is_text:
            holds = "text; give it a value" if found.terminal else "attributes; name one of them"
            raise node.at.error(f"{node.name} holds {holds}")
        for child in node.children:
            self.admit(child, (*above, node.name))
        return found

    def insert(self, parent: Tree, above: NodePath, node: Node, texts: Texts) -> None:
        design = self.design.at(*above, node.name) or self.admit(node, above)
        path = (*above, node.name)
        if self._has(parent, node, texts):
            return
        if design.terminal:
            self._append(parent, path, node, texts[node])
            return
        singles = {
            child.name: texts[child]
            for child in node.children
            if child in texts and not design.children[child.name].repeats
        }
        siblings = children(parent, node.name)
        target = next((s for s in siblings if self._continues(node, singles, s, design)), None)
        if target is None:
            self._append(parent, path, node, target := {})
            self._made[id(target)] = node, singles
        for child in node.children:
            self.insert(target, path, child, texts)

    def _has(self, parent: Tree, node: Node, texts: Texts) -> bool:
        """Whether inserting the node would add nothing."""
        if node.new or node.term:
            return node not in texts or texts[node] in values(parent, node.name)
        if node.children and not any(inner in texts for inner in node.walk()):
            return True
        return any(
            all(self._has(sibling, child, texts) for child in node.children)
            for sibling in children(parent, node.name)
        )

    def _continues(self, node: Node, singles: dict[str, str], other: Tree, design: Design) -> bool:
        """Whether what is under the node belongs in another of its name."""
        if not design.repeats:
            return True
        if id(other) in self._made:
            maker, its_singles = self._made[id(other)]
            return singles == its_singles and (bool(singles) or maker is node)
        if node.change == "i":
            return False
        if not singles:
            # With nothing to tell it by, a sense is a new one, but a homograph is the first.
            return node.name in SENSE_PATH[:2]
        shared = [text in values(other, name) for name, text in singles.items() if name in other]
        return bool(shared) and all(shared)

    def _append(self, parent: Tree, path: NodePath, node: Node, item: str | Tree) -> None:
        present, design = values(parent, node.name), self.design.at(*path)
        if present and design and not design.repeats:
            if self._original.at(*path) or STANDARD.at(*path):
                raise node.at.error(
                    f"{node.name} does not repeat, so {item!r} cannot join {present[0]!r}; "
                    "use u. to replace a value"
                )
            design.repeats = True
        parent[node.name] = [*present, item]

    def _add(self, parent: Design, node: Node, above: NodePath, is_text: bool) -> None:
        check_name(node.name, "an attribute")
        if not is_text and not node.children:
            raise node.at.error(f"{node.name} is empty; give it a value, or attributes under it")
        model = STANDARD.at(*above) or Design()
        standard = model.children.get(node.name)
        repeats = standard.repeats if standard else not is_text or self._comes_from_a_list(node)
        present = parent.children | {node.name: Design(node.name, repeats, is_text)}
        parent.children = {n: present[n] for n in (*model.children, *present) if n in present}

    def _comes_from_a_list(self, node: Node) -> bool:
        used = variables(*filter(None, (node.new, node.term)))
        homes = [home for variable in used for home in self._plan.homes.get(variable.name, ())]
        return any(shape.repeats for home in homes for shape in self._plan.shapes(home))
