"""An output box, filled with the values of one entry."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import zip_longest

from rich.cells import cell_len

from lexnet.lql2cypher.notation.writing import written
from lexnet.lql2cypher.syntax import Aggregate, Template, Variable

_Place = Variable | Aggregate
_GAP = 2


@dataclass
class _Cell:
    """What stands between two gaps in a line."""

    line: int
    column: int
    parts: list[str | _Place] = field(default_factory=list)


class Box:
    """Cells that start in one column stay in line when a long value pushes them to the right."""

    def __init__(self, template: Template) -> None:
        self._height = template.text.count("\n") + 1
        self._cells = sorted(_cells(template), key=lambda cell: cell.column)

    def filled(self, texts: Mapping[_Place, list[str]]) -> list[str]:
        lines: list[list[str]] = [[""] for _ in range(self._height)]
        for column in dict.fromkeys(cell.column for cell in self._cells):
            cells = [cell for cell in self._cells if cell.column == column]
            taken = [_width(lines[cell.line]) for cell in cells]
            start = max(column, *(width + _GAP if width else 0 for width in taken))
            for cell in cells:
                block = [""]
                for part in cell.parts:
                    more = [part] if isinstance(part, str) else texts[part]
                    block = _beside(block, more, _width(block))
                lines[cell.line] = _beside(lines[cell.line], block, start)
        return [text.rstrip() for block in lines for text in block]


def _cells(template: Template) -> Iterator[_Cell]:
    line = column = 0
    cell = None
    for part in _pieces(template):
        if part == "\n":
            line, column, cell = line + 1, 0, None
            continue
        if isinstance(part, str) and part.isspace() and (len(part) >= _GAP or cell is None):
            cell = None
        else:
            if cell is None:
                yield (cell := _Cell(line, column))
            cell.parts.append(part)
        column += cell_len(part if isinstance(part, str) else written(part))


def _pieces(template: Template) -> Iterator[str | _Place]:
    for part in template.parts:
        if isinstance(part, str):
            yield from re.findall(r"\n| +|[^ \n]+", part.replace("\t", " " * 8))
        else:
            yield part


def _width(block: list[str]) -> int:
    return max(map(cell_len, block))


def _beside(left: list[str], right: list[str], column: int) -> list[str]:
    return [a + " " * (column - cell_len(a)) + b for a, b in zip_longest(left, right, fillvalue="")]
