"""Entry trees as a fragment of the graph: lists of nodes and relationships, ready to write."""

from typing import Any

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.graph import Runner
from lexnet.cypher.statements import statement
from lexnet.ldb.languages import UNDETERMINED
from lexnet.ldb.layout import LABELS, PART, POINTER_TYPES, Layout
from lexnet.ldb.limits import MAX_WORD_LENGTH
from lexnet.ldb.spelling import fold
from lexnet.ldb.standard import HYPERNYM_TYPES
from lexnet.ldb.tree import Tree, children, senses, text_of, values

_WORD = "Word"
# The order in which entries/write.cypher lines up the nodes.
_NODE_KINDS = (_WORD, *LABELS.values(), PART)

_Node = tuple[str, int]
"""A node's label, and its place among the fragment's nodes of that label."""


class Fragment:
    """Some entries of a dictionary. They must conform to its design."""

    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._layout = Layout.of(dictionary.design)
        self._nodes: dict[str, list[Any]] = {label: [] for label in _NODE_KINDS}
        self._links: dict[str, list[tuple[_Node, _Node, Any]]] = {
            kind: [] for kind in ("HAS", "SENSE", "FORM_OF", *POINTER_TYPES.values())
        }
        self._words: dict[tuple[str, str], _Node] = {}
        self._sense_ids: dict[int, str] = {}
        self._hdw = ""

    @property
    def size(self) -> int:
        """The number of relationships, which is what a write's cost follows."""
        return sum(map(len, self._links.values())) + self.entries

    @property
    def entries(self) -> int:
        return len(self._nodes["Entry"])

    @property
    def senses(self) -> int:
        return len(self._nodes["Sense"])

    def add(self, entry: Tree, position: int) -> None:
        """Add an entry, which stands at that position in its dictionary."""
        self._hdw = entry["hdw"]
        self._sense_ids = {id(sense): str(sense_id) for sense_id, sense in senses(entry)}
        own = {"dict": self._dictionary.name, "key": fold(self._hdw), "ord": position}
        node = self._add_tree(entry, self._layout, own)
        for form in values(entry, "form"):
            if isinstance(form, str) and len(form) <= MAX_WORD_LENGTH:
                self._links["FORM_OF"].append((self._word(self._dictionary.lang, form), node, None))

    def parameters(self) -> dict[str, Any]:
        """The parameters of entries/write.cypher."""
        first, count = {}, 0
        for label, nodes in self._nodes.items():
            first[label], count = count, count + len(nodes)
        links = {
            kind: [[first[a] + i, first[b] + j, detail] for (a, i), (b, j), detail in found]
            for kind, found in self._links.items()
        }
        return {**self._nodes, **links}

    def write(self, runner: Runner) -> None:
        runner.write(statement("entries/write"), **self.parameters())

    def _add_tree(self, tree: Tree, layout: Layout, properties: dict[str, Any]) -> _Node:
        node = self._node(layout.label, properties)
        if layout.label == "Sense":
            properties.update(dict=self._dictionary.name, id=self._sense_ids[id(tree)])
            self._links["SENSE"].append((self._word(self._dictionary.lang, self._hdw), node, None))
        elif layout.label == PART:
            properties["name"] = layout.name
        for name, value in tree.items():
            if key := layout.keys.get(name):
                properties[key] = value
            else:
                self._add_children(node, tree, layout.inner[name])
        return node

    def _add_children(self, parent: _Node, tree: Tree, layout: Layout) -> None:
        for position, child in enumerate(values(tree, layout.name)):
            if layout.pointer_type is None:
                self._links["HAS"].append((parent, self._add_tree(child, layout, {}), position))
                continue
            properties = {layout.keys[name]: text for name, text in child.items() if name != "spel"}
            properties["ord"] = position
            if layout.name == "genus" and _states_hypernyms(tree):
                properties["outranked"] = True
            self._links[layout.pointer_type].append(
                (parent, self._target(child, layout.name), properties)
            )

    def _target(self, pointer: Tree, name: str) -> _Node:
        spel = pointer.get("spel")
        if spel is None or len(spel) > MAX_WORD_LENGTH:
            # No Word can stand for it, and nothing may be lost.
            return self._node(PART, {"name": name, "text": spel})
        lang = self._dictionary.lang
        if name == "xlat":
            lang = text_of(pointer, "lang") or self._dictionary.target_lang or UNDETERMINED
        return self._word(lang, spel)

    def _word(self, lang: str, text: str) -> _Node:
        node = self._words.get((lang, text))
        if node is None:
            node = self._words[lang, text] = self._node(_WORD, [lang, text, fold(text)])
        return node

    def _node(self, label: str, content: Any) -> _Node:
        nodes = self._nodes[label]
        nodes.append(content)
        return label, len(nodes) - 1


def _states_hypernyms(sense: Tree) -> bool:
    return any(rel.get("type") in HYPERNYM_TYPES for rel in children(sense, "rel"))
