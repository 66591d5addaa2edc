"""The CONDITIONS and OUTPUT boxes of the tree notation, with or without frames."""

import re
from dataclasses import dataclass, field

from lexnet.lql2cypher.notation.source import Source, blanked
from lexnet.lql2cypher.notation.templates import Line

CLAUSE = re.compile(r"\s*(conditions?|format|order|limit|output)\s*\(", re.IGNORECASE)

_AS_ASCII = str.maketrans("─═│║┌┐└┘├╭╮╰╯╔╗╚╝", "--||+++++++++++++")
_TOP = re.compile(r"\+[-. ]+(conditions?|output)[-. ]+\+", re.IGNORECASE)
_BOTTOM = re.compile(r"\+[-. ]{2,}\+")
_HEADING = re.compile(r"\s*(conditions?|output):?\s*", re.IGNORECASE)
_TREE_START = re.compile(r"\s*\+-.*\w.*\+\s*$|\s*entry(\s+([pid]\.|_\w+))*\s*$", re.IGNORECASE)
# A frame that was drawn by hand, or had text typed into it, is seldom quite straight.
_SLACK = 2


@dataclass
class Box:
    is_output: bool
    start: int
    lines: list[Line] = field(default_factory=list)


def as_ascii(text: str) -> str:
    """The text with line-drawing characters as `+`, `-` and `|`."""
    return text.translate(_AS_ASCII)


def lines_of(text: str) -> list[Line]:
    return [(line.start(), line[0]) for line in re.finditer(r"(?m)^.*$", text)]


def take_boxes(source: Source, text: str) -> tuple[list[Box], str]:
    """The boxes, and the text without them."""
    boxes = []
    while top := _TOP.search(as_ascii(text)):
        box, text = _take_framed(source, text, top)
        boxes.append(box)
    for box in _unframed(text):
        end = max((offset + len(line) for offset, line in box.lines), default=box.start)
        text = blanked(text, box.start, max(end, (text + "\n").index("\n", box.start)))
        boxes.append(box)
    return sorted(boxes, key=lambda box: box.start), text


def _take_framed(source: Source, text: str, top: re.Match[str]) -> tuple[Box, str]:
    box = Box(top[1].lower() == "output", top.start())
    left = top.start() - (text.rfind("\n", 0, top.start()) + 1)
    right = left + len(top[0]) - 1
    text = blanked(text, *top.span())
    for offset, line in lines_of(as_ascii(text)):
        if offset < top.end():
            continue
        bottom = _BOTTOM.search(line, max(left - _SLACK, 0))
        if bottom and bottom.start() <= left + _SLACK:
            return box, blanked(text, offset + bottom.start(), offset + bottom.end())
        if sides := _sides(line, left, right):
            start, end = (offset + side for side in sides)
            box.lines.append((start + 1, text[start + 1 : end]))
            text = blanked(text, start, min(end + 1, offset + len(line)))
        elif line[left:right].strip():
            raise source.spot(offset + left).error("the box's left side is missing here; add a |")
    raise source.spot(box.start).error("this box has no bottom; close it with a line like +-----+")


def _sides(line: str, left: int, right: int) -> tuple[int, int] | None:
    """The columns of a box's two sides in a line."""
    bars = [column for column, character in enumerate(line) if character == "|"]
    start = min(bars, key=lambda column: abs(column - left), default=None)
    if start is None or abs(start - left) > _SLACK:
        return None
    last = len(line.rstrip()) - 1
    if right in bars and (right == last or line[right + 1 :].lstrip()[0] in "|+"):
        return start, right
    return start, last if last in bars and last > start else len(line)


def _unframed(text: str) -> list[Box]:
    boxes: list[Box] = []
    is_open = False
    for offset, line in lines_of(text):
        if heading := _HEADING.fullmatch(line):
            boxes.append(Box(heading[1].lower() == "output", offset))
            is_open = True
        elif CLAUSE.match(line) or _TREE_START.match(as_ascii(line)):
            is_open = False
        elif is_open:
            boxes[-1].lines.append((offset, line))
    return boxes
