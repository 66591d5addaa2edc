"""Help with writing a query: a blank tree, and what may come next."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from lexnet.lql2cypher.expressions import FUNCTION_NAMES
from lexnet.lql2cypher.limits import MAX_CHARACTERS
from lexnet.lql2cypher.notation.source import NAME, STRING, VARIABLE, unquoted, written_name
from lexnet.lql2cypher.notation.writing import branches
from lexnet.lql2cypher.shapes import Ldb, Shape

_CLAUSES = ("CONDITION(", "FORMAT(", "ORDER(", "LIMIT(", "OUTPUT(")
_TOKEN = re.compile(
    rf"(?:(?P<dictionary>\w[\w.+-]*|{STRING})\s*:\s*)?\b(?P<entry>entry)\b"
    rf"|(?P<dots>\.\.?)\s*(?P<name>{NAME}|{STRING})|{STRING}|\w[\w-]*|[();]",
    re.IGNORECASE,
)
_UNFINISHED = re.compile(r"(?P<lead>\+-+(?:\.\.)?|\.\.?)?(?P<word>\w[\w-]*)?\Z")
_DRAWN = re.compile(rf"^([ |]*)\+-+(\.\.)?({NAME}|{STRING})?(.*)", re.MULTILINE)
_LONGEST_WORD = 200


class Completion(NamedTuple):
    text: str
    start: int
    kind: str
    """attribute, variable, function, clause or dictionary."""


def template(ldb: Ldb) -> str:
    def drawn(shape: Shape, name: str) -> list[str]:
        return branches(written_name(name), map(drawn, shape.children.values(), shape.children))

    return "\n".join([f"+-{written_name(ldb.name)}-+", *drawn(ldb.shape, "entry")])


def completions(text: str, ldbs: Sequence[Ldb], default: str | None) -> list[Completion]:
    """What may continue the text, which ends at the cursor."""
    unfinished = _UNFINISHED.search(text, max(len(text) - _LONGEST_WORD, 0))
    if unfinished is None or len(text) > MAX_CHARACTERS or text.count('"') % 2:
        return []
    before, lead, word = text[: unfinished.start()], unfinished["lead"], unfinished["word"] or ""
    if word.startswith("_"):
        offered = dict.fromkeys(re.findall(rf"(?<!\w){VARIABLE}", before), "variable")
    elif lead:
        find = _drawn_parents if lead.startswith("+") else _linear_parents
        names = _below(find(before, ldbs, default), deep=lead.endswith(".."))
        offered = dict.fromkeys((written_name(name) for name, _ in names), "attribute")
    elif before.count("(") > before.count(")"):
        offered = dict.fromkeys((f"{name}(" for name in FUNCTION_NAMES), "function")
    else:
        trees = [f"{written_name(ldb.name)}:entry(" for ldb in ldbs]
        offered = dict.fromkeys([*trees, "entry("], "dictionary")
        offered |= dict.fromkeys(_CLAUSES if before.strip() else (), "clause")
    return [
        Completion(whole, len(text) - len(word), kind)
        for whole, kind in offered.items()
        if whole.lower().lstrip('"').startswith(word.lower())
    ]


def _roots(name: str | None, ldbs: Sequence[Ldb]) -> list[Shape]:
    return [ldb.shape for ldb in ldbs if not name or ldb.name.casefold() == name.casefold()]


def _below(shapes: list[Shape], deep: bool) -> list[tuple[str, Shape]]:
    routes = (found for shape in shapes for found in shape.routes())
    return [(names[-1], route[-1]) for names, route in routes if deep or len(route) == 1]


def _step(shapes: list[Shape], dots: str, name: str) -> list[Shape]:
    return [shape for known, shape in _below(shapes, dots == "..") if known == unquoted(name)]


def _linear_parents(text: str, ldbs: Sequence[Ldb], default: str | None) -> list[Shape]:
    here: list[Shape] = []
    groups: list[list[Shape]] = []
    for token in _TOKEN.finditer(text):
        if token["entry"]:
            here, groups = _roots(unquoted(token["dictionary"] or "") or default, ldbs), []
        elif token["name"]:
            here = _step(here, token["dots"], token["name"])
        elif token[0] == "(":
            groups.append(here)
        elif token[0] in (";", ")"):
            groups = groups[:-1] if token[0] == ")" else groups
            here = groups[-1] if groups else []
    return here


def _drawn_parents(text: str, ldbs: Sequence[Ldb], default: str | None) -> list[Shape]:
    levels = {-1: _roots(default, ldbs)}
    for margin, dots, name, rest in _DRAWN.findall(text + "+-"):
        if not margin and (header := re.fullmatch(r"(.*?)[-. ]*\+\s*", name + rest)):
            levels = {-1: _roots(unquoted(header[1]), ldbs)}
            continue
        levels = {column: shapes for column, shapes in levels.items() if column < len(margin)}
        if name:
            levels[len(margin)] = _step(levels[max(levels)], dots, name)
    return levels[max(levels)]
