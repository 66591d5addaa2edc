"""The entries of one dictionary that a program changes, edited in memory."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from copy import deepcopy
from dataclasses import replace
from typing import NamedTuple

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.graph import Runner
from lexnet.cypher.trees import Origins, read_entries
from lexnet.ldb.design import NodePath
from lexnet.ldb.moves import senses_by_id
from lexnet.ldb.tree import Tree, children, values
from lexnet.lql2cypher.answering import Trace
from lexnet.lql2cypher.plan import Plan
from lexnet.lql2cypher.syntax import Node
from lexnet.services.lql.inserting import Inserter, Texts


class Edit(NamedTuple):
    """One change, for one match."""

    node: Node
    target: Trace | None
    """None for a new entry."""
    texts: Texts


class Draft:
    """Values are set first, then nodes are deleted, and then inserted."""

    def __init__(
        self, runner: Runner, plan: Plan, dictionary: Dictionary, edits: list[Edit]
    ) -> None:
        self._plan = plan
        self._inserter = Inserter(plan, dictionary.design)
        self.dictionary = replace(dictionary, design=self._inserter.design)
        self._origins: Origins = {}
        wanted = dict.fromkeys(hdw for edit in edits for hdw in self._headwords(edit))
        self._read = list(read_entries(runner, dictionary, wanted, self._origins))
        self.before = {entry["hdw"]: deepcopy(entry) for entry in self._read}
        self.old_senses = senses_by_id(self._read)
        """Each sense that was read, by the id that it had. It is edited in place."""
        self._paths = dict(found for entry in self._read for found in _paths(entry, ()))
        self.entries: dict[str, Tree] = {}
        self._apply(edits)

    def admit(self, entry: Node) -> None:
        for child in entry.children:
            self._inserter.admit(child, ())

    def _apply(self, edits: list[Edit]) -> None:
        inserts = [edit for edit in edits if edit.node.change == "i"]
        in_place = [edit for edit in edits if edit.node.change != "i"]
        self._set_values(edit for edit in in_place if self._plan.is_terminal(edit.node))
        doomed = (edit for edit in in_place if not self._plan.is_terminal(edit.node))
        deleted = {id(self._data(edit)) for edit in doomed}
        # Where two entries come to have one headword, the one that had it already goes first.
        read = zip(self.before, self._read, strict=True)
        for _, entry in sorted(read, key=lambda pair: pair[0] != pair[1]["hdw"]):
            if id(entry) not in deleted:
                _prune(entry, deleted)
                self._file(entry)
        for edit in inserts:
            self._insert(edit)

    def _headwords(self, edit: Edit) -> Iterator[str]:
        """The entries that an edit may touch: its own, and one that it may be merged into."""
        if edit.target:
            yield edit.target.headword
        parents = self._plan.parents
        for node, text in edit.texts.items():
            if node.name.lower() == "hdw" and parents[node] not in parents:
                yield text

    def _data(self, edit: Edit) -> Tree:
        return self._origins[edit.target.element or ""] if edit.target else {}

    def _set_values(self, edits: Iterable[Edit]) -> None:
        """All at once, so that one change never feeds another."""
        grouped: dict[tuple[int, str], list[Edit]] = defaultdict(list)
        for edit in edits:
            grouped[id(self._data(edit)), self._plan.shapes(edit.node)[0].name].append(edit)
        for (_, name), group in grouped.items():
            holder = self._data(group[0])
            path = (*self._paths[id(holder)], name)
            texts = _new_texts(values(holder, name), group)
            design = self.dictionary.design.at(*path)
            if design and not design.repeats and len(texts) > 1:
                raise group[0].node.at.error(
                    f"{name} does not repeat, yet it would be set to both {texts[0]!r} and "
                    f"{texts[1]!r}; narrow the query to one value"
                )
            if not texts and path == ("hdw",):
                raise group[0].node.at.error(f"this would leave {holder['hdw']!r} with no headword")
            holder.pop(name, None)
            if texts:
                holder[name] = texts if design and design.repeats else texts[0]

    def _file(self, entry: Tree) -> None:
        """An entry that is renamed to a headword in use joins that entry, after its own nodes."""
        hdw = entry["hdw"]
        first = self.entries.setdefault(hdw, entry)
        if first is entry:
            return
        for name in entry.keys() - {"hdw"}:
            added = [v for v in values(entry, name) if v not in values(first, name)]
            first[name] = [*values(first, name), *added]
            if len(first[name]) > 1 and not self.dictionary.design.children[name].repeats:
                raise self._plan.changes[0].at.error(
                    f"two entries would become {hdw!r}, and they differ in {name}, which does "
                    "not repeat; make them agree first"
                )

    def _insert(self, edit: Edit) -> None:
        if edit.target:
            parent = self._data(edit)
            path = self._paths[id(parent)]
            self._inserter.admit(edit.node, path)
            self._inserter.insert(parent, path, edit.node, edit.texts)
            return
        hdw = next(self._headwords(edit), None)
        if hdw is None:
            raise edit.node.at.error("this would insert an entry with an empty headword")
        self.admit(edit.node)
        entry = self.entries.setdefault(hdw, {"hdw": hdw})
        for child in edit.node.children:
            self._inserter.insert(entry, (), child, edit.texts)


def _new_texts(old: list[str], edits: list[Edit]) -> list[str]:
    """A terminal's values after some edits. One that names no old value replaces them all."""
    replacements: dict[str | None, list[str]] = defaultdict(list)
    for edit in edits:
        replacements[edit.target.text if edit.target else None].extend(edit.texts.values())
    deleted = {edit.target.text for edit in edits if edit.target and edit.node.change == "d"}
    if None in replacements:
        return list(dict.fromkeys(replacements[None]))
    kept = [text for text in old if text not in deleted]
    return list(dict.fromkeys(new for text in kept for new in replacements.get(text, [text])))


def _paths(node: Tree, path: NodePath) -> Iterator[tuple[int, NodePath]]:
    yield id(node), path
    for name in node:
        for child in children(node, name):
            yield from _paths(child, (*path, name))


def _prune(node: Tree, deleted: set[int]) -> None:
    for name in list(node):
        if inner := children(node, name):
            node[name] = [child for child in inner if id(child) not in deleted]
            for child in node[name]:
                _prune(child, deleted)
            if not node[name]:
                del node[name]
