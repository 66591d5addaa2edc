"""A drawing as an SVG picture, with no script and nothing to fetch."""

from html import escape
from itertools import accumulate
from typing import NamedTuple
from unicodedata import east_asian_width

from lexnet.loaders.pictures.drawing import Drawing, Edge, Node
from lexnet.loaders.pictures.layout import Position, lay_out

MOST_NODES = 2000

_LINE, _BOX, _MARGIN, _PADDING, _GAP = 24, 20, 12, 7, 36
_LETTER = 7.3
_LONGEST_LABEL = 40
_FILLS = ("#ffe2a8", "#d9ecff", "#dcf3dd", "#f3e0f5", "#ffe3dc", "#e8e8e8")


class _Box(NamedTuple):
    left: float
    right: float
    middle: float
    column: int


def svg(drawing: Drawing) -> str:
    """The picture, of the `MOST_NODES` nodes nearest to the roots. It says if there are more."""
    positions = lay_out(drawing, MOST_NODES)
    nodes = [node for node in drawing.nodes if node.id in positions]
    edges = [e for e in drawing.edges if e.source in positions and e.target in positions]
    caption = ""
    if len(nodes) < len(drawing.nodes):
        caption = f"The first {len(nodes):,} of {len(drawing.nodes):,} nodes"
    gap = _GAP + max((_width(edge.label) for edge in edges), default=0)
    boxes = _boxes(nodes, positions, gap, top=_MARGIN + _LINE * bool(caption))
    width = max([_width(caption), *(box.right for box in boxes.values())]) + _GAP
    height = max((box.middle for box in boxes.values()), default=0) + _LINE
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}" '
        f'viewBox="0 0 {width:.0f} {height:.0f}" font-family="monospace" font-size="12">',
        f"<title>{escape(drawing.title)}</title>",
        '<rect width="100%" height="100%" fill="#fff"/>',
        f'<text x="{_MARGIN}" y="{_LINE}" fill="#555">{caption}</text>' if caption else "",
        *(_edge(edge, boxes, positions) for edge in edges),
        *(_node(node, boxes[node.id]) for node in nodes),
        "</svg>\n",
    ]
    return "\n".join(filter(None, parts))


def _boxes(
    nodes: list[Node], positions: dict[str, Position], gap: float, top: float
) -> dict[str, _Box]:
    widths = {node.id: _width(_shortened(node.label)) + 2 * _PADDING for node in nodes}
    columns = [0.0] * (max((place.column for place in positions.values()), default=0) + 1)
    for name, place in positions.items():
        columns[place.column] = max(columns[place.column], widths[name] + gap)
    lefts = list(accumulate(columns, initial=float(_MARGIN)))
    return {
        name: _Box(lefts[column], lefts[column] + widths[name], top + (line + 0.5) * _LINE, column)
        for name, (column, line, _) in positions.items()
    }


def _node(node: Node, box: _Box) -> str:
    details = "\n".join(f"{name}: {value}" for name, value in node.details.items())
    return (
        f"<g><title>{escape(details or node.label)}</title>"
        f'<rect x="{box.left:.0f}" y="{box.middle - _BOX / 2:.0f}" height="{_BOX}" rx="5" '
        f'width="{box.right - box.left:.0f}" fill="{_FILLS[box.column % len(_FILLS)]}"/>'
        f'<text x="{box.left + _PADDING:.0f}" y="{box.middle + 4:.0f}">'
        f"{escape(_shortened(node.label))}</text></g>"
    )


def _edge(edge: Edge, boxes: dict[str, _Box], positions: dict[str, Position]) -> str:
    """An elbow from a parent to its child; a dashed curve for an edge outside the tree."""
    first, second = sorted((edge.source, edge.target), key=lambda name: boxes[name].column)
    start, end = boxes[first], boxes[second]
    if positions[second].parent != first:
        bend = max(start.right, end.right) + _GAP
        return (
            f'<path d="M{start.right:.0f} {start.middle:.0f}C{bend:.0f} {start.middle:.0f} '
            f'{bend:.0f} {end.middle:.0f} {end.right:.0f} {end.middle:.0f}" fill="none" '
            f'stroke="#b9a" stroke-dasharray="3 3"><title>{escape(edge.label)}</title></path>'
        )
    trunk = start.right + _GAP / 3 if edge.label else end.left - _GAP / 2
    line = f"M{start.right:.0f} {start.middle:.0f}H{trunk:.0f}V{end.middle:.0f}H{end.left:.0f}"
    label = (
        f'<text x="{end.left - 4:.0f}" y="{end.middle - 3:.0f}" text-anchor="end" font-size="10" '
        f'fill="#555">{escape(edge.label)}</text>'
    )
    return f'<path d="{line}" fill="none" stroke="#999"/>{label if edge.label else ""}'


def _shortened(label: str) -> str:
    return label if len(label) <= _LONGEST_LABEL else label[: _LONGEST_LABEL - 1] + "…"


def _width(text: str) -> float:
    return _LETTER * sum(2 if east_asian_width(letter) in "WF" else 1 for letter in text)
