"""Finds each node of a query tree in the design, and says where a misplaced one lives."""

from difflib import get_close_matches

from lexnet.ldb.errors import LexnetError
from lexnet.lql2cypher.notation.source import written_name
from lexnet.lql2cypher.shapes import Ldb, Shape
from lexnet.lql2cypher.syntax import Constant, Node

Route = tuple[Shape, ...]
"""The levels from below a node's parent down to the node."""

Routes = dict[Node, dict[Shape, list[Route]]]
"""For each query node, its routes from each shape that its parent may have."""

_SUGGESTIONS = 3


def locate(root: Node, ldb: Ldb) -> Routes:
    """The routes of all nodes that are matched, which those under `i.` are not."""
    routes: Routes = {root: {ldb.shape: [(ldb.shape,)]}}

    def descend(parent: Node) -> None:
        above = shapes_of(routes[parent])
        for node in parent.children:
            if node.change != "i":
                routes[node] = _routes(node, above, ldb)
                descend(node)

    descend(root)
    return routes


def shapes_of(routes: dict[Shape, list[Route]]) -> list[Shape]:
    return list(dict.fromkeys(route[-1] for found in routes.values() for route in found))


def written_path(names: tuple[str, ...]) -> str:
    return "".join(f".{written_name(name)}" for name in names)


def _routes(node: Node, above: list[Shape], ldb: Ldb) -> dict[Shape, list[Route]]:
    found = {shape: _named(node, shape) for shape in above}
    ends = shapes_of(found)
    if not ends:
        raise _missing(node, above, ldb)
    # After `..`, a name may be text in one place and an inner node in another.
    terminal = not node.children and any(end.terminal for end in ends)
    if node.children and all(end.terminal for end in ends):
        raise node.children[0].at.error(
            f"{node.name} holds text, and has no {node.children[0].name} under it; "
            "put ; between the two if they are siblings"
        )
    if isinstance(node.term, Constant) and not terminal:
        inner = ", ".join(ends[0].children)
        raise node.term.at.error(f"{node.name} holds no text; give the constant to one of: {inner}")
    return {
        shape: [route for route in routes if route[-1].terminal == terminal]
        for shape, routes in found.items()
    }


def _named(node: Node, parent: Shape) -> list[Route]:
    if not node.deep and node.name in parent.children:
        return [(parent.children[node.name],)]
    reach = [(names[-1], route) for names, route in parent.routes() if node.deep or len(route) == 1]
    exact = [route for name, route in reach if name == node.name]
    return exact or [route for name, route in reach if name.lower() == node.name.lower()]


def _missing(node: Node, above: list[Shape], ldb: Ldb) -> LexnetError:
    parent = above[0]
    below = [names for shape in above for names, _ in shape.routes()]
    anywhere = [names for names, _ in ldb.shape.routes()]
    known = {names[-1] for names in anywhere}
    if node.name in known:
        cause, meant = f"{node.name} is not under {parent.name}", node.name
    else:
        cause = f"{ldb.name} has no attribute {node.name}"
        meant = next(iter(get_close_matches(node.name, known, n=1)), "")
    if near := _paths_to(meant, below):
        return node.at.error(f"{cause}; did you mean {near}?")
    if far := _paths_to(meant, anywhere, "entry"):
        return node.at.error(f"{cause}; {meant} lives at {far}")
    return node.at.error(f"{cause}; under {parent.name} there are: {', '.join(parent.children)}")


def _paths_to(name: str, paths: list[tuple[str, ...]], start: str = "") -> str:
    found = sorted(dict.fromkeys(path for path in paths if path[-1] == name), key=len)
    return " or ".join(start + written_path(path) for path in found[:_SUGGESTIONS])
