"""lexnet's own JSON Lines: a header, the addenda, then an entry a line.

Entry trees with no header are read too, as lines or as the list that `parse --json` prints.
"""

import json
import re
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import Any

from lexnet.ldb.design import Design
from lexnet.ldb.errors import InputError, Place, Problem
from lexnet.ldb.limits import MAX_DEPTH
from lexnet.ldb.tree import SenseId
from lexnet.loaders.building import language
from lexnet.loaders.json_values import JsonObject, JsonObjects
from lexnet.loaders.source import Format, Options, Record, Source
from lexnet.loaders.text import Text, opening

VERSION = 1

_OPENS_AN_OBJECT = re.compile(r"\s*\[?\s*\{")
_TELLING_NAME = re.compile(r'"(?:hdw|lexnet)"\s*:')
_ANCHOR_TYPES = {"dictionary": str, "sense": str, "fingerprint": str, "lost": bool}


def _recognises(path: Path, head: bytes) -> bool:
    text = opening(head)
    return bool(_OPENS_AN_OBJECT.match(text) and _TELLING_NAME.search(text))


def _read(path: Path, options: Options) -> Source:
    text = Text(path, options)
    objects = iter(JsonObjects(text))
    first = next(objects, None)
    source, promised = Source(iter(())), 0
    if first and _is(first, "lexnet"):
        promised = _read_header(first, source, text.place(first.line))
    elif first:
        objects = chain([first], objects)
    source.records = _records(objects, source, text, promised)
    return source


def _is(found: JsonObject, kind: str) -> bool:
    return kind in found.members and "hdw" not in found.members


def _records(
    objects: Iterator[JsonObject], source: Source, text: Text, promised: int
) -> Iterator[Record | Problem]:
    count, line = 0, 1
    for found in objects:
        line = found.line
        if _is(found, "lexnet"):
            raise InputError("a second dictionary begins here; split the file", text.place(line))
        if _is(found, "addendum"):
            source.addenda.append(read_addendum(found, text.place(line)))
        else:
            count += 1
            yield Record(found.members, line)
    if count < promised:
        raise InputError(
            f"the file is cut off after {count:,} of its {promised:,} entries; get a whole copy "
            'or, if you removed entries yourself, delete "entries" from its first line',
            text.place(line),
        )
    yield from text.problems


def _read_header(found: JsonObject, source: Source, place: Place) -> int:
    """Describe the source, and give the number of entries that the header promises."""
    try:
        header = json.loads(found.text)
        if _typed(header["lexnet"], int) > VERSION:
            raise InputError(
                f"it is in version {header['lexnet']} of lexnet's format, and this lexnet reads up "
                f"to version {VERSION}; upgrade lexnet to load it",
                place,
            )
        source.lang = language(_typed(header.get("lang") or "", str))
        source.target_lang = language(_typed(header.get("target_lang") or "", str))
        about = _typed(header.get("about", {}), dict)
        source.about = {name: _typed(fact, str) for name, fact in about.items()}
        if "design" in header:
            source.design = Design.from_json(_checked_design(header["design"], 0))
        source.may_be_empty = header.get("entries") == 0
        return int(_typed(header.get("entries", 0), int))
    except (KeyError, TypeError, ValueError):
        raise InputError("the header is malformed; correct or delete this line", place) from None


def _checked_design(node: Any, depth: int) -> Any:
    if depth > MAX_DEPTH:
        raise ValueError(depth)
    _typed(node["name"], str)
    _typed(node["repeats"], bool)
    for child in node.get("children", ()):
        _checked_design(child, depth + 1)
    return node


def read_addendum(found: JsonObject, place: Place) -> dict[str, Any]:
    """The addendum on a line, checked so that the store can hold it."""
    try:
        addendum: dict[str, Any] = json.loads(found.text)["addendum"]
        for name in ("kind", "dictionary", "subject"):
            _typed(addendum[name], str)
        for anchor in _typed(addendum["senses"], list):
            _check_anchor(anchor)
        check_properties(addendum["values"])
    except (KeyError, TypeError, ValueError):
        raise InputError("the addendum is malformed; correct or delete this line", place) from None
    return addendum


def _check_anchor(anchor: Any) -> None:
    for name, value in _typed(anchor, dict).items():
        _typed(value, _ANCHOR_TYPES[name])
    if not (anchor["dictionary"] and SenseId.parse(anchor["sense"])):
        raise ValueError(anchor)


def check_properties(properties: Any) -> None:
    """Raises TypeError unless each is text, a number, a truth value, or a list of one of those."""
    for value in _typed(properties, dict).values():
        kinds = set(map(type, value if isinstance(value, list) else [value]))
        if len(kinds) > 1 or not kinds <= {str, int, float, bool}:
            raise TypeError(value)


def _typed(value: Any, kind: type) -> Any:
    if type(value) is not kind:
        raise TypeError(value)
    return value


FORMAT = Format("jsonl", _recognises, _read)
