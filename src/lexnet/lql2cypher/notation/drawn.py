"""The tree notation, in which a query is drawn like an entry."""

import re

from lark import Token

from lexnet.lql2cypher.notation.boxes import CLAUSE, Box, as_ascii, lines_of, take_boxes
from lexnet.lql2cypher.notation.building import Builder, Mark, fill
from lexnet.lql2cypher.notation.linear import read_piece, take_free_text
from lexnet.lql2cypher.notation.source import STRING, Source, blanked, unquoted
from lexnet.lql2cypher.notation.templates import Line, read_box
from lexnet.lql2cypher.syntax import Constant, Node, Query, QueryTree, Spot

_ONE_LINE_STRING = r"""(?<!\w)(?:"[^"\n]*"|'[^'\n]*')"""
_FREE_TEXT = re.compile(
    rf"{_ONE_LINE_STRING}|(?P<comment>/\*)|^ *(?P<format>format\s*\()", re.IGNORECASE | re.MULTILINE
)
_HEADER = re.compile(rf"\s*\+-+ *(?P<name>{STRING}|[^-. ].*?)[-. ]*\+\s*")
_ROOT = re.compile(r"[\s|]*(?P<name>entry)\b", re.IGNORECASE)
_NODE = re.compile(rf"[\s|]*(?P<stem>\+)-+ *(?P<deep>\.\.)?(?P<name>{STRING}|[^\s:]+):?")
_NOTHING = re.compile(r"[\s|]*(\+[-. ]+\+?\s*)?")
_OPERATOR = re.compile(r"(?<!\S)[pidu]\.(?=[\s\d]|$)", re.IGNORECASE)
_NOT_BARE = re.compile(r"""(?<!\w)_\w|^"|[\s.(]"|^'.*'$""")
_CONTINUED = re.compile(r"[|&;,(=<>+*/%¬\\!-]\s*$")
_CONTINUING = re.compile(r"\s*[|&;,)]")


def parse_drawn(source: Source) -> Query:
    query = Query()
    boxes, text = take_boxes(source, take_free_text(source, query, _FREE_TEXT))
    text = _take_clauses(source, text, query)
    drawing = _Drawing(source, query)
    for line in lines_of(text):
        drawing.read(line)
    for box in boxes:
        _read_box(source, box, query)
    return query


class _Drawing:
    """Reads trees line by line. The column of `+-` gives a node's depth."""

    def __init__(self, source: Source, query: Query) -> None:
        self._source = source
        self._query = query
        self._header: tuple[str, Spot] | None = None
        self._open: list[tuple[int, Node]] = []

    def read(self, line: Line) -> None:
        offset, text = line
        plain = as_ascii(text)
        if _NOTHING.fullmatch(plain):
            return
        if (header := _HEADER.fullmatch(plain)) and _is_header(header, bool(self._open)):
            at = self._source.spot(offset + header.start("name"))
            self._header, self._open = (unquoted(header["name"]), at), []
        elif root := _ROOT.match(plain):
            self._start_tree(self._node(line, root))
        elif found := _NODE.match(plain):
            node = self._node(line, found)
            node.deep = bool(found["deep"])
            self._attach(node, len(text[: found.start("stem")].expandtabs()))
        else:
            at = self._source.spot(offset + len(text) - len(text.lstrip()))
            raise at.error("expected entry, +-attribute, CONDITIONS or OUTPUT on this line")

    def _start_tree(self, root: Node) -> None:
        root.name = "entry"
        name, at = self._header or (None, root.at)
        self._query.trees.append(QueryTree(name, root, at))
        self._header, self._open = None, [(-1, root)]

    def _attach(self, node: Node, column: int) -> None:
        if not self._open:
            raise node.at.error("a tree starts with a line that says entry; add one above")
        closed = column
        while self._open[-1][0] >= column:
            closed, _ = self._open.pop()
        if closed != column:
            raise node.at.error("this +- is not in line with any above it; move it under a sibling")
        self._open[-1][1].children.append(node)
        self._open.append((column, node))

    def _node(self, line: Line, found: re.Match[str]) -> Node:
        offset, text = line
        name = unquoted(text[slice(*found.span("name"))])
        node = Node(name, self._source.spot(offset + found.start("name")))
        rest = re.sub(r"\s[\s|│]*$", "", text[found.end() :])
        fill(node, self._marks(offset + found.end(), rest))
        return node

    def _marks(self, offset: int, text: str) -> list[Mark]:
        """What follows a node's name. Between operators, anything plain is one constant."""
        marks: list[Mark] = []
        position = 0
        masked = re.sub(_ONE_LINE_STRING, lambda found: "x" * len(found[0]), text)
        for operator in _OPERATOR.finditer(masked):
            marks += self._value(offset + position, text[position : operator.start()])
            marks.append(Token("OPERATOR", operator[0]))
            position = operator.end()
        return marks + self._value(offset + position, text[position:])

    def _value(self, offset: int, text: str) -> list[Mark]:
        if _NOT_BARE.search(text.strip()):
            builder = Builder(self._source, self._query, offset, bare_constants=True)
            return list(read_piece(builder, text, "marks"))
        at = self._source.spot(offset + len(text) - len(text.lstrip()))
        return [Constant(text.strip(), at)] if text.strip() else []


def _is_header(found: re.Match[str], within_a_tree: bool) -> bool:
    """`+-hdw C++` is a node, though it ends like a header."""
    return not within_a_tree or found[0].rstrip()[-2] in "-."


def _take_clauses(source: Source, text: str, query: Query) -> str:
    """Read the lines such as `LIMIT(10)`, which are written as in the linear notation."""
    for offset, line in lines_of(text):
        if CLAUSE.match(line):
            read_piece(Builder(source, query, offset, bare_constants=True), line, "query")
            text = blanked(text, offset, offset + len(line))
    return text


def _read_box(source: Source, box: Box, query: Query) -> None:
    if not box.is_output:
        for offset, text in _whole_conditions(box.lines):
            read_piece(Builder(source, query, offset, bare_constants=True), text, "conditions")
    elif query.template:
        raise source.spot(box.start).error("a query has one FORMAT or output box")
    elif any(text.strip() for _, text in box.lines):
        query.template = read_box(source, box.lines)


def _whole_conditions(lines: list[Line]) -> list[Line]:
    """A condition a line, unless an operator at the break joins two lines."""
    whole: list[Line] = []
    for offset, text in lines:
        if not text.strip():
            continue
        if whole and (_CONTINUED.search(whole[-1][1]) or _CONTINUING.match(text)):
            start, before = whole[-1]
            whole[-1] = start, before.ljust(offset - start) + text
        else:
            whole.append((offset, text))
    return whole
