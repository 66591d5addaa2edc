"""A record as it is stored: clean text, no empty values, and within the limits."""

from typing import Any

from lexnet.ldb.errors import InputError
from lexnet.ldb.limits import MAX_DEPTH, MAX_ENTRY_CHARACTERS, MAX_ENTRY_NODES, MAX_WORD_LENGTH
from lexnet.ldb.spelling import clean
from lexnet.ldb.tree import Tree


def clean_record(record: Tree) -> Tree:
    cleaner = _Cleaner()
    cleaned = cleaner.node(record, 1)
    hdw = cleaned.get("hdw", "")
    if not isinstance(hdw, str):
        raise InputError("hdw must be one piece of text; make an entry for each headword")
    if len(hdw) > MAX_WORD_LENGTH:
        raise InputError(f"a headword is over the limit of {MAX_WORD_LENGTH:,} characters")
    return cleaned


def check_name(name: str, what: str) -> None:
    """Refuse a name that Neo4j cannot store, or that nobody could type."""
    if not name.strip() or "\0" in name or len(name) > MAX_WORD_LENGTH:
        raise InputError(
            f"{name[:40]!r} cannot be the name of {what}: give 1 to {MAX_WORD_LENGTH:,} characters"
        )


class _Cleaner:
    def __init__(self) -> None:
        self._characters = 0
        self._nodes = 0

    def node(self, tree: Tree, depth: int) -> Tree:
        self._nodes += 1
        if depth > MAX_DEPTH:
            raise InputError(f"an entry is nested deeper than the limit of {MAX_DEPTH} levels")
        if self._nodes > MAX_ENTRY_NODES:
            raise InputError(f"an entry is over the limit of {MAX_ENTRY_NODES:,} nodes")
        cleaned: Tree = {}
        for name, value in tree.items():
            # Text is tested for first, and cleaned here, because a load meets millions of them.
            if type(value) is str:
                self._characters += len(value)
                if text := clean(value):
                    cleaned[name] = text
            elif (kept := self._value(name, value, depth)) not in ("", []):
                cleaned[name] = kept
        if self._characters > MAX_ENTRY_CHARACTERS:
            raise InputError(f"an entry is over the limit of {MAX_ENTRY_CHARACTERS:,} characters")
        return cleaned

    def _value(self, name: str, value: Any, depth: int) -> str | Tree | list[str | Tree]:
        if not isinstance(value, list):
            return self._item(name, value, depth)
        return [kept for item in value if (kept := self._item(name, item, depth)) != ""]

    def _item(self, name: str, item: Any, depth: int) -> str | Tree:
        if isinstance(item, dict):
            return self.node(item, depth + 1)
        if isinstance(item, list):
            raise InputError(f"{name} holds a list within a list; give the inner one a name")
        if isinstance(item, bool):
            return str(item).lower()
        text = "" if item is None else str(item)
        self._characters += len(text)
        return clean(text)
