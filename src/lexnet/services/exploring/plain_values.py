"""What the driver returns, as plain values, and the graph in them as a picture."""

from collections.abc import Iterator
from typing import Any

from neo4j import graph

from lexnet.loaders.pictures import Drawing, Edge, Node
from lexnet.services.service import Row

_CAPTIONS = ("text", "id", "hdw", "pos", "gloss", "name", "subject")
_NODE_KEYS = {"element", "labels", "properties"}
_RELATIONSHIP_KEYS = {"type", "start", "end", "properties"}


def plain(value: Any) -> Any:
    """A path is the list of its nodes and relationships in turn; a date or a point is text."""
    match value:
        case graph.Node():
            described = {"element": value.element_id, "labels": sorted(value.labels)}
            return described | {"properties": plain(dict(value))}
        case graph.Relationship():
            start, end = (getattr(node, "element_id", None) for node in value.nodes)
            ends = {"type": value.type, "start": start, "end": end}
            return ends | {"properties": plain(dict(value))}
        case graph.Path():
            steps = zip(value.relationships, value.nodes[1:], strict=True)
            return plain([value.start_node, *(element for step in steps for element in step)])
        case dict():
            return {key: plain(item) for key, item in value.items()}
        case list():
            return [plain(item) for item in value]
        case str() | int() | float() | None:
            return value
    return str(value)


def as_text(value: Any) -> Any:
    """For a table: graph elements by their captions, as in `(car) SENSE (car.n.1)`."""
    if _has_keys(value, _NODE_KEYS):
        return f"({_caption(value)})"
    if _has_keys(value, _RELATIONSHIP_KEYS):
        return value["type"]
    if isinstance(value, list) and any(_elements(value)):
        return " ".join(str(as_text(item)) for item in value)
    return value


def drawing(rows: list[Row]) -> Drawing:
    elements = list(_elements(rows))
    nodes = {
        e["element"]: Node(e["element"], _caption(e), {"label": ":".join(e["labels"])})
        for e in elements
        if "labels" in e
    }
    edges = (Edge(e["start"], e["end"], e["type"]) for e in elements if "type" in e)
    between = [edge for edge in dict.fromkeys(edges) if {edge.source, edge.target} <= nodes.keys()]
    return Drawing("Cypher result", list(nodes.values()), between)


def _elements(value: Any) -> Iterator[Row]:
    if _has_keys(value, _NODE_KEYS) or _has_keys(value, _RELATIONSHIP_KEYS):
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _elements(item)


def _has_keys(value: Any, keys: set[str]) -> bool:
    return isinstance(value, dict) and value.keys() == keys


def _caption(node: Row) -> str:
    properties = node["properties"]
    captions = (str(properties[key]) for key in _CAPTIONS if key in properties)
    return next(captions, ":".join(node["labels"]))
