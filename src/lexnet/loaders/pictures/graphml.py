"""A drawing as GraphML, which Gephi, yEd and Cytoscape open."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from lexnet.loaders.pictures.drawing import Drawing

_NAMESPACE = "http://graphml.graphdrawing.org/xmlns"
_TYPES = {bool: "boolean", int: "long", float: "double"}


def graphml(drawing: Drawing) -> str:
    root = Element("graphml", xmlns=_NAMESPACE)
    attributes = [{**node.details, "label": node.label} for node in drawing.nodes]
    types = {name: type(value) for each in attributes for name, value in each.items()}
    for name, kind in types.items():
        _declare(root, "node", name, _TYPES.get(kind, "string"))
    _declare(root, "edge", "label", "string")
    graph = SubElement(root, "graph", edgedefault="directed")
    for node, values in zip(drawing.nodes, attributes, strict=True):
        element = SubElement(graph, "node", id=node.id)
        for name, value in values.items():
            SubElement(element, "data", key=f"node-{name}").text = str(value)
    for edge in drawing.edges:
        element = SubElement(graph, "edge", source=edge.source, target=edge.target)
        if edge.label:
            SubElement(element, "data", key="edge-label").text = edge.label
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n'


def _declare(root: Element, owner: str, name: str, kind: str) -> None:
    described = {"id": f"{owner}-{name}", "for": owner, "attr.name": name, "attr.type": kind}
    SubElement(root, "key", described)
