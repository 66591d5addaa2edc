"""The free text of a FORMAT or an output box, and the variables in it."""

import re
from collections.abc import Iterator
from typing import Literal

from lexnet.lql2cypher.notation.source import (
    AGGREGATE,
    VARIABLE,
    Source,
    read_aggregate,
    read_variable,
)
from lexnet.lql2cypher.syntax import Aggregate, Template, Variable

Line = tuple[int, str]
"""Text, and its offset in the source."""

_BRACKETS = re.compile(r'\\.|"(?:[^"\\\n]|\\.)*"|[()]')
_DIRECTIVE = re.compile(r"%(repeat\s+all|box)\s*\Z", re.IGNORECASE)
_PLACE = re.compile(
    rf"\\(?P<escaped>[_()%])|(?<!\w)(?:(?P<aggregate>{AGGREGATE})|(?P<variable>{VARIABLE}))"
)


def read_format(source: Source, start: int) -> tuple[Template, int]:
    """The FORMAT whose text begins at `start`, and the offset after its closing bracket."""
    end = _closing_bracket(source, start)
    text = source.text[start:end]
    style: Literal["entry", "binding", "box"] = "entry"
    if directive := _DIRECTIVE.search(text):
        style = "box" if directive[1].lower() == "box" else "binding"
        text = text[: directive.start()]
    if style == "box":
        lines = [(start + line.start(), line[0]) for line in re.finditer(r"(?m)^.*$", text)]
        return read_box(source, lines), end + 1
    start += len(text) - len(text.lstrip())
    return Template(tuple(_parts(source, (start, text.strip()))), style, text.strip()), end + 1


def read_box(source: Source, lines: list[Line]) -> Template:
    """An output box, less its margin and the blank lines around it."""
    filled = [number for number, (_, text) in enumerate(lines) if text.strip()]
    lines = lines[filled[0] : filled[-1] + 1] if filled else []
    margin = min((len(text) - len(text.lstrip()) for _, text in lines if text.strip()), default=0)
    lines = [(offset + margin, text[margin:].rstrip()) for offset, text in lines]
    parts = [part for line in lines for part in ("\n", *_parts(source, line))]
    # Only a FORMAT needs its brackets escaped.
    text = re.sub(r"\\([()])", r"\1", "\n".join(text for _, text in lines))
    return Template(tuple(parts[1:]), "box", text)


def _closing_bracket(source: Source, start: int) -> int:
    depth = 1
    for found in _BRACKETS.finditer(source.text, start):
        depth += {"(": 1, ")": -1}.get(found[0], 0)
        if depth == 0:
            return found.start()
    raise source.spot(start - 1).error(
        "this FORMAT never ends; close it with ), and write a bracket without a partner as \\("
    )


def _parts(source: Source, line: Line) -> Iterator[str | Variable | Aggregate]:
    offset, text = line
    position = 0
    for found in _PLACE.finditer(text):
        yield text[position : found.start()] + (found["escaped"] or "")
        at = source.spot(offset + found.start())
        if found["aggregate"]:
            yield read_aggregate(found[0], at)
        elif found["variable"]:
            yield read_variable(found[0], at)
        position = found.end()
    yield text[position:]
