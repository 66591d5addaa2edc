"""A row of a table as part of an entry."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from lexnet.ldb.errors import Problem
from lexnet.ldb.standard import SENSE_PATH, STANDARD
from lexnet.ldb.tree import SenseId, Tree, children, values
from lexnet.loaders.building import (
    add,
    attach,
    is_new,
    join,
    language,
    point,
    set_pos,
    split_list,
)
from lexnet.loaders.merging import DISTINCTIONS, NTH, merge_records
from lexnet.loaders.source import Record
from lexnet.loaders.spreadsheet.columns import RELATIONS, Column

_REPEATING = {node.name for _, node in STANDARD.walk() if node.repeats and node.terminal}
_CARRIED_DOWN = ("hdw", *DISTINCTIONS)
_MAIN_TERMINALS = {"xmp": "gloss", "otherdef": "text", "genus": "spel"}


class RowTree:
    """One row: a headword with one homograph, part of speech and sense."""

    def __init__(self, cells: list[tuple[Column, str]], target_lang: str | None) -> None:
        self._levels: list[Tree] = [{}, {}, {}, {}]
        self._target_lang = target_lang
        self._sense_id = ""
        # A headword with a comma is a saying, and so is its translation.
        self._is_saying = any(column.path == ("hdw",) and ", " in cell for column, cell in cells)
        for column, cell in cells:
            self._put(column, cell, self._levels[column.depth])

    def tree(self) -> Tree:
        node: Tree = {}
        for level, name in reversed(list(zip(self._levels, (*SENSE_PATH, ""), strict=True))):
            has_child = bool(node) or (name == "sens" and bool(self._sense_id))
            node = level | {name: [node]} if has_child else level
        return node

    def continue_from(self, above: "RowTree") -> None:
        """With no headword, take the row above's, and its grammar unless this row has any."""
        if "hdw" in self._levels[0]:
            return
        for level, earlier in zip(self._levels[:-1], above._levels, strict=False):
            if not level.keys().isdisjoint(_CARRIED_DOWN):
                return
            level.update({name: earlier[name] for name in _CARRIED_DOWN if name in earlier})

    def absorb(self, other: "RowTree") -> bool:
        """Take in the next row if it goes on with this sense, as a further translation does."""
        if self._identity() != other._identity() or not self._sense_key():
            return False
        for level, more in zip(self._levels, other._levels, strict=True):
            for name in more:
                present = values(level, name)
                if added := [item for item in values(more, name) if is_new(item, present)]:
                    present += added
                    level[name] = present if name in level else more[name]
        return True

    def _identity(self) -> list[object]:
        names = ("hdw", "num", "hnum", "pos", "gnd", "snum", NTH)
        return [self._sense_key(), *(level.get(name) for level in self._levels for name in names)]

    def _sense_key(self) -> object:
        return self._sense_id or self._levels[-1].get("def")

    def _put(self, column: Column, cell: str, node: Tree) -> None:
        name, *below = column.path
        if below:
            self._put_verbatim(column, cell, node)
        elif name in ("xlat", "syn", "altspel", *RELATIONS):
            for item in self._items(cell):
                self._put_word(name, {"spel": item}, column, node)
        elif name in _MAIN_TERMINALS:
            for line in filter(str.strip, cell.splitlines()):
                attach(node, name, {_MAIN_TERMINALS[name]: line})
        elif name == "def" and "def" in node:
            attach(node, "otherdef", {"text": cell, "lang": column.lang})
        elif name == "sense" and SenseId.parse(cell):
            self._sense_id = cell
        elif name == "pos":
            set_pos(node, unicodedata.normalize("NFKC", cell))
        elif name in ("num", "hnum", "snum") or (name == "sense" and _is_number(cell)):
            node["snum" if name == "sense" else name] = _plain_number(cell)
        else:
            _put_text(node, name, cell, by_lines=column.is_dotted)

    def _items(self, cell: str) -> list[str]:
        parts = re.split("[\n;|]" if self._is_saying else "[\n|]", cell)
        items = parts if self._is_saying else [item for part in parts for item in split_list(part)]
        return [item.strip() for item in items if item.strip()]

    def _put_word(self, name: str, word: Tree, column: Column, node: Tree) -> None:
        if name in RELATIONS:
            point(node, name, word)
        elif name == "xlat" and column.lang not in (None, self._target_lang):
            attach(node, name, word | {"lang": column.lang})
        else:
            attach(node, name, word)

    def _put_verbatim(self, column: Column, cell: str, node: Tree) -> None:
        """`xlat.gnd` is said of the row's translations, of which `xlat.spel` gives one."""
        *inner, name = column.path
        holders = [node]
        for step in inner:
            holders = [
                child for h in holders for child in children(h, step) or [_new_child(h, step)]
            ]
        for holder in holders:
            if name == "lang":
                is_usual = inner[-1] != "otherdef" and language(cell) == self._target_lang
                holder[name] = None if is_usual else language(cell)
            elif name == "note":
                join(holder, name, cell)
            else:
                _put_text(holder, name, cell, by_lines=True)


def whole_entries(items: Iterable[Record | Problem]) -> Iterator[Record | Problem]:
    """Each run of rows of one headword as one record, so that their `nth` is no longer needed."""
    run: list[Record] = []
    for item in items:
        if isinstance(item, Problem):
            yield item
            continue
        if run and ("hdw" not in item.tree or item.tree["hdw"] != run[0].tree.get("hdw")):
            yield _joined(run)
            run = []
        run.append(item)
    yield from [_joined(run)] if run else []


def _joined(run: list[Record]) -> Record:
    entry = merge_records((record.tree for record in run), piecemeal=True)
    for superhom in children(entry, "superhom"):
        for homograph in (superhom, *children(superhom, "hom")):
            homograph.pop(NTH, None)
    return Record(entry, run[0].line)


def _new_child(node: Tree, name: str) -> Tree:
    node[name] = [{}]
    return children(node, name)[0]


def _put_text(node: Tree, name: str, cell: str, by_lines: bool) -> None:
    if name in _REPEATING or by_lines:
        for item in re.split("[\n;]" if name in _REPEATING - {"note"} else "\n", cell):
            add(node, name, item.strip())
    else:
        join(node, name, cell)


def _plain_number(cell: str) -> str:
    """Without the full-width digits or the `.0` that a spreadsheet may have given it."""
    return re.sub(r"^(\d+)[.,]0+(?:[Ee]\+?0+)?$", r"\1", unicodedata.normalize("NFKC", cell))


def _is_number(cell: str) -> bool:
    return bool(re.fullmatch(r"\d+[\d.a-z]?\d*", cell))
