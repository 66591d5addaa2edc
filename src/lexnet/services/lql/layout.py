"""The answer as text: by a FORMAT, by an output box, or as the trees of the printed nodes."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any

from lexnet.ldb.tree import values
from lexnet.loaders.row_files import cell_text
from lexnet.lql2cypher.notation.writing import branches
from lexnet.lql2cypher.plan import Plan
from lexnet.lql2cypher.syntax import Aggregate, Node, Template, Variable
from lexnet.services.lql.box import Box
from lexnet.services.lql.running import Cells

_QUOTE = re.compile(r'\\.|(")')
_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n"})


def is_laid_out(plan: Plan) -> bool:
    return plan.query.template is not None or any(column.printed for column in plan.columns)


def is_by_entry(plan: Plan) -> bool:
    """Whether the text needs rows that end with their headword."""
    template = plan.query.template
    if plan.columns and all(_is_of_whole_answer(plan, column.source) for column in plan.columns):
        return False
    return template.style != "binding" if template else is_laid_out(plan)


def lines(plan: Plan, rows: Iterable[Cells]) -> Iterator[str]:
    """Without a layout, a row is a line with tabs between its values."""
    template = plan.query.template
    box = Box(template) if template and template.style == "box" else None
    for number, group in enumerate(_groups(plan, rows)):
        if template is None:
            text = list(_printed(plan, group)) if is_laid_out(plan) else [_tabbed(plan, group[0])]
        else:
            places = {part for part in template.parts if not isinstance(part, str)}
            texts = {place: _texts(plan, place, group) for place in places}
            text = box.filled(texts) if box else _formatted(template, texts).split("\n")
        if number and len(text) > 1 and (box or not template):
            yield ""
        yield from text


def tree_lines(name: str, value: Any) -> list[str]:
    """A node and its subtree in the tree form."""
    if not isinstance(value, dict):
        return [f"{name} {value}"]
    below = (
        tree_lines(key, item) for key in value for item in values(value, key) if item is not None
    )
    return branches(name, below)


def _is_of_whole_answer(plan: Plan, source: Node | Aggregate) -> bool:
    return isinstance(source, Aggregate) and plan.scopes[source] is None


def _groups(plan: Plan, rows: Iterable[Cells]) -> Iterator[list[Cells]]:
    if not is_by_entry(plan):
        return ([row] for row in rows)
    headword = len(plan.columns)
    if not plan.query.order:
        return (list(group) for _, group in groupby(rows, lambda row: row[headword]))
    # ORDER may part an entry's rows; the entry then stands where its first does.
    entries: dict[str, list[Cells]] = {}
    for row in rows:
        entries.setdefault(row[headword], []).append(row)
    return iter(entries.values())


def _distinct(number: int, rows: list[Cells]) -> list[Any]:
    found = {cell_text(row[number]): row[number] for row in rows if row[number] is not None}
    return list(found.values())


def _texts(plan: Plan, place: Variable | Aggregate, rows: list[Cells]) -> list[str]:
    if isinstance(place, Variable) and place.name in plan.given:
        return [plan.given[place.name]]
    wanted = place if isinstance(place, Aggregate) else plan.homes[place.name][0]
    number = [column.source for column in plan.columns].index(wanted)
    return [cell_text(value) for value in _distinct(number, rows)]


def _formatted(template: Template, texts: dict[Variable | Aggregate, list[str]]) -> str:
    pieces, in_quotes = [], False
    for part in template.parts:
        if isinstance(part, str):
            in_quotes ^= _QUOTE.findall(part).count('"') % 2 == 1
            pieces.append(part)
        else:
            text = ", ".join(texts[part])
            pieces.append(text.translate(_ESCAPES) if in_quotes else text)
    return "".join(pieces)


def _printed(plan: Plan, rows: list[Cells]) -> Iterator[str]:
    for number, column in enumerate(plan.columns):
        source = column.source
        if column.printed or any(node.term == source for node in plan.routes if node.printed):
            name = source.name if isinstance(source, Node) else column.key
            for value in _distinct(number, rows):
                yield from tree_lines(name, value)


def _tabbed(plan: Plan, row: Cells) -> str:
    return "\t".join(map(cell_text, row[: len(plan.columns)]))
