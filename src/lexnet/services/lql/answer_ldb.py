"""The answer LDB: the entries that answered, cut down to what the query names."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice

from lexnet.cypher.trees import Origins, read_entries
from lexnet.ldb.design import Design, NodePath
from lexnet.ldb.moves import follow_moves, moves_of, senses_by_id
from lexnet.ldb.standard import SENSE_PATH
from lexnet.ldb.tree import Tree, values
from lexnet.loaders.source import Record, Source
from lexnet.lql2cypher.answering import Trace
from lexnet.lql2cypher.plan import Plan
from lexnet.lql2cypher.shapes import Shape
from lexnet.lql2cypher.syntax import Node
from lexnet.services.lql.running import Cells, Run

_ENTRIES_A_CUT = 500


def marked_nodes(plan: Plan) -> list[Node]:
    """Those of the first tree whose matches decide what the answer LDB keeps."""
    root = plan.matched_trees[0].root
    marked = [node for node in root.walk() if node.term or node.printed]
    meant = plan.with_ancestors([root, *marked])
    return [node for node in root.walk() if node in meant]


def answer_ldb(run: Run, rows: list[Cells]) -> Source:
    """The first tree's entries that answered, cut down to the nodes that matched."""
    plan, nodes = run.plan, marked_nodes(run.plan)
    found: dict[str, set[tuple[Node, Trace]]] = defaultdict(set)
    for match in (match for row in rows for match in row[-1]):
        found[match[0][0]].update((n, Trace(*trace)) for n, trace in zip(nodes, match, strict=True))
    ldb = plan.ldb_of(nodes[0])
    records = map(Record, _cut_entries(run, nodes, found))
    return Source(records, ldb.lang, ldb.target_lang, design=_answer_design(plan, nodes))


def _cut_entries(
    run: Run, nodes: list[Node], found: dict[str, set[tuple[Node, Trace]]]
) -> list[Tree]:
    dictionary = run.snapshot.stored[run.plan.ldb_of(nodes[0]).name]
    entries: list[Tree] = []
    moves: dict[str, str | None] = {}
    waiting = iter(found)
    while batch := list(islice(waiting, _ENTRIES_A_CUT)):
        origins: Origins = {}
        for entry in read_entries(run.store.graph, dictionary, batch, origins):
            cutting = _Cutting(run.plan, nodes, entry)
            for node, trace in found[entry["hdw"]]:
                if trace.element in origins:
                    cutting.keep(node, origins[trace.element], trace.text)
            before = senses_by_id([entry])
            cutting.cut(entry)
            moves |= moves_of(before, [entry])
            entries.append(entry)
    for entry in entries:
        follow_moves(entry, moves)
    return entries


class _Cutting:
    """What to keep of one entry."""

    def __init__(self, plan: Plan, marked: list[Node], entry: Tree) -> None:
        self._plan = plan
        self._marked = marked
        self._nodes: set[int] = set()
        self._whole: set[int] = set()
        self._texts: set[tuple[int, str, str | None]] = {(id(entry), "hdw", entry["hdw"])}

    def keep(self, node: Node, data: Tree, text: str | None) -> None:
        """`data` is the node's match or, for a terminal, what holds its text."""
        if self._plan.is_terminal(node):
            shape = self._plan.shapes(node)[0]
            if shape.virtual:
                self._nodes.add(id(data))
            else:
                self._texts.add((id(data), shape.name, text))
            return
        (self._whole if _is_whole(node) else self._nodes).add(id(data))
        # A branch with nothing marked in it is not matched: all that it names is kept.
        for child in (child for child in node.children if child not in self._marked):
            routes = (route for found in self._plan.routes[child].values() for route in found)
            for route in (route for route in routes if not route[-1].virtual):
                for holder in _below(data, [shape.name for shape in route[:-1]]):
                    for item in values(holder, route[-1].name):
                        is_text = isinstance(item, str)
                        self.keep(child, holder if is_text else item, item if is_text else None)

    def cut(self, data: Tree) -> bool:
        """Cut a node in place, and say whether it is kept."""
        if id(data) in self._whole:
            return True
        for name, value in list(data.items()):
            kept = [
                item
                for item in values(data, name)
                if (
                    self.cut(item)
                    if isinstance(item, dict)
                    else (id(data), name, item) in self._texts
                )
            ]
            if not kept:
                del data[name]
            elif isinstance(value, list):
                data[name] = kept
        return bool(data) or id(data) in self._nodes


def _is_whole(node: Node) -> bool:
    return node.printed or not node.children


def _below(data: Tree, names: list[str]) -> list[Tree]:
    level = [data]
    for name in names:
        level = [item for node in level for item in values(node, name) if isinstance(item, dict)]
    return level


def _answer_design(plan: Plan, nodes: list[Node]) -> Design:
    named = {("hdw",), *_named_paths(plan, nodes[0].walk())}
    above = {path[:length] for path in named for length in range(len(path))}

    def subset(design: Design, path: NodePath) -> Design:
        below = {
            name: subset(child, (*path, name))
            for name, child in design.children.items()
            if (*path, name) in named or (*path, name) in above
        }
        return Design(design.name, design.repeats, design.terminal, below)

    return subset(plan.ldb_of(nodes[0]).design, ())


def _named_paths(plan: Plan, nodes: Iterable[Node]) -> Iterator[NodePath]:
    for node in nodes:
        for shape in plan.shapes(node):
            yield _stored_path(shape)
            if _is_whole(node):
                yield from (_stored_path(route[-1]) for _, route in shape.routes())


def _stored_path(shape: Shape) -> NodePath:
    """For a sense's id or feature, the path of the sense."""
    return shape.path[: len(SENSE_PATH)] if shape.virtual else shape.path
