"""Graphs written as pictures (.svg) and for graph programs (.graphml)."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from lexnet.loaders.pictures.drawing import Drawing, Edge, Node, tree_drawing
from lexnet.loaders.pictures.graphml import graphml
from lexnet.loaders.pictures.svg import svg

__all__ = ["PICTURE_SUFFIXES", "Drawing", "Edge", "Node", "picture_writers", "svg", "tree_drawing"]

T = TypeVar("T")

_FORMATS = {".svg": svg, ".graphml": graphml}
PICTURE_SUFFIXES = tuple(_FORMATS)


def picture_writers(draw: Callable[[T], Drawing]) -> dict[str, Callable[[Path, T], object]]:
    """File writers by suffix, for a result that `draw` turns into a drawing."""

    def writer(render: Callable[[Drawing], str]) -> Callable[[Path, T], object]:
        return lambda path, result: path.write_text(render(draw(result)), encoding="utf-8")

    return {suffix: writer(render) for suffix, render in _FORMATS.items()}
