"""The linear notation: `eng-ita:entry(.hdw: _word) CONDITION(left(_word, 1) = "s")`."""

import re
from functools import cache
from typing import Any

from lark import Lark, UnexpectedCharacters, UnexpectedInput, UnexpectedToken

from lexnet.ldb.errors import LexnetError
from lexnet.lql2cypher.notation.building import Builder
from lexnet.lql2cypher.notation.source import STRING, Source, blanked
from lexnet.lql2cypher.notation.templates import read_format
from lexnet.lql2cypher.syntax import Query

_FREE_TEXT = re.compile(rf"{STRING}|(?P<comment>/\*)|(?<![\w.])(?P<format>format\s*\()", re.I)
_EXPECTED = {
    "ENTRY": "a tree such as entry(.hdw: _word)",
    "DOT": "a .attribute",
    "NAME": "an attribute's name",
    "VARIABLE": 'a _variable or a "constant"',
    "NUMBER": "a number",
    "COMPARE": "an operator",
    "_CONDITION": "a clause such as CONDITION(...)",
    "TARGET": "CONSOLE, FILE, LDB or INDEX",
    "SEMICOLON": ";",
    "RPAR": ")",
}
# Habits from other languages: how the text goes on, what could have stood there, and the remedy.
_SLIPS = (
    (r"(and|or)\b", "SEMICOLON", "write & for and, and | for or"),
    (r",\s*\.", "DOT", "put ; between attributes, not a comma"),
    (r"[_\"'=]", "COLON", "put : between an attribute and its value, as in .hdw: _word"),
    (r"[\w.+-]+\s*:", "ENTRY", "a tree starts at entry, as in gcide:entry(..def: _def)"),
)


def parse_linear(source: Source) -> Query:
    query = Query()
    read_piece(Builder(source, query), take_free_text(source, query, _FREE_TEXT), "query")
    return query


def read_piece(builder: Builder, text: str, rule: str) -> Any:
    """What one rule of the grammar makes of text that starts at the builder's offset."""
    try:
        parsed = _parser().parse(text, start=rule)
    except UnexpectedInput as error:
        raise _explain(error, builder, text) from None
    return builder.build(parsed)


@cache
def _parser() -> Lark:
    starts = ["query", "marks", "conditions"]
    return Lark.open("lql.lark", rel_to=__file__, parser="lalr", start=starts)


def take_free_text(source: Source, query: Query, starts: re.Pattern[str]) -> str:
    """Blank out the comments and the FORMAT, which goes into the query."""
    text, position = source.text, 0
    while found := starts.search(text, position):
        position = found.end()
        if found["comment"]:
            position = _comment_end(source, text, found.start())
        elif found["format"]:
            if query.template:
                raise source.spot(found.start()).error("a query has one FORMAT or output box")
            query.template, position = read_format(source, found.end())
        if found.lastgroup:
            text = blanked(text, found.start(), position)
    return text


def _comment_end(source: Source, text: str, start: int) -> int:
    end = text.find("*/", start + 2)
    if end < 0:
        raise source.spot(start).error("this comment never ends; close it with */")
    return end + 2


def _explain(error: UnexpectedInput, builder: Builder, text: str) -> LexnetError:
    expected: set[str] = set()
    offset = error.pos_in_stream or 0
    if isinstance(error, UnexpectedToken):
        expected = set(error.accepts or error.expected)
        if error.token.type == "$END":
            remedy = "close it with )" if "RPAR" in expected else f"add {_listed(expected)}"
            return builder.spot(len(text.rstrip())).error(f"this ends too early; {remedy}")
    elif isinstance(error, UnexpectedCharacters):
        expected = set(error.allowed)
    return builder.spot(offset).error(_complaint(text[offset:], expected))


def _complaint(rest: str, expected: set[str]) -> str:
    if rest[0] in "\"'" and not re.match(STRING, rest):
        return f"this constant never ends; close it with {rest[0]}, and double any inside it"
    if rest[0] in "“”‘’„«":
        return 'a constant stands in straight quotes: "like this"'
    if "_OPEN_GROUP" in expected and re.match(r"\(\s*\w", rest):
        return "each attribute in these brackets starts with a dot, as in entry(.hdw: _word)"
    for start, possible, remedy in _SLIPS:
        if possible in expected and re.match(start, rest, re.I):
            return remedy
    token = re.findall(r"\w+|\S", rest[:40])[0]
    return f"{token} cannot stand here; expected {_listed(expected)}"


def _listed(expected: set[str]) -> str:
    if "VARIABLE" in expected:
        expected = expected - {"NUMBER"}
    *others, last = [said for name, said in _EXPECTED.items() if name in expected] or ["the end"]
    return f"{', '.join(others)} or {last}" if others else last
