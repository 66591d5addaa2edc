"""CSV and xlsx: a row a sense, and further rows where it has several translations or examples."""

from collections import Counter
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path
from typing import TypeAlias

from lexnet.ldb.design import Design
from lexnet.ldb.standard import SENSE_PATH, STANDARD
from lexnet.ldb.tree import Tree, children, senses
from lexnet.loaders.export.edition import Edition, Writer, take_all
from lexnet.loaders.merging import NTH, distinction
from lexnet.loaders.row_files import write_csv, write_xlsx

_Cells: TypeAlias = dict[str, str]

_SENSE_ID = "sense"
_PLAIN_COLUMNS = {
    "superhom": ("num", "hyph", "etym", "pron", "altspel"),
    "hom": ("hnum", "pos", "gnd", "feat", "morph"),
}
_LEADING = ("hdw", "num", "hnum", "pos", "gnd", "feat", _SENSE_ID, "snum", "def")
"""These tell senses apart. They stand on every row, so that a sorted or filtered sheet reads."""
_NTH_COLUMNS = (f"superhom.{NTH}", f"hom.{NTH}")
_ON_EVERY_ROW = {*_LEADING, *_NTH_COLUMNS}


def _write_csv(edition: Edition, path: Path) -> None:
    write_csv(path, _rows(edition), [*_columns(edition.design), *_nth_columns(edition)])


def _write_xlsx(edition: Edition, path: Path) -> None:
    write_xlsx(path, _rows(edition), [*_columns(edition.design), *_nth_columns(edition)])


def _column(level: str, name: str) -> str:
    """The column, or the start of the columns, for an attribute of an entry, homograph or sense."""
    is_plain = (
        STANDARD.at(*SENSE_PATH, name) if level == "sens" else name in _PLAIN_COLUMNS.get(level, ())
    )
    return name if is_plain or level == "entry" else f"{level}.{name}"


def _columns(design: Design) -> list[str]:
    """The senses' columns come before those of the levels above, which are more often empty."""
    superhom = design.at("superhom")
    if superhom is None:
        return list(_columns_below(design, "entry", None)) or ["hdw"]
    found = ["hdw"]
    for path, next_level in ((("hom", "sens"), None), (("hom",), "sens"), ((), "hom")):
        if node := superhom.at(*path):
            found += _columns_below(node, node.name, next_level)
    if superhom.at("hom", "sens"):
        found.append(_SENSE_ID)
    return list(dict.fromkeys([name for name in _LEADING if name in found] + found))


def _nth_columns(edition: Edition) -> tuple[str, ...]:
    """Only a dictionary with homographs that look alike needs them."""
    for entry in edition.read():
        superhoms = children(entry, "superhom")
        for siblings in (superhoms, *(children(superhom, "hom") for superhom in superhoms)):
            if len(siblings) > 1 and any(NTH in node for node in _told_apart(siblings)):
                return _NTH_COLUMNS
    return ()


def _columns_below(node: Design, level: str, next_level: str | None) -> Iterator[str]:
    for (name, *rest), below in node.walk():
        if below.terminal and (name != next_level or not rest):
            yield ".".join((_column(level, name), *rest))


def _rows(edition: Edition) -> Iterator[_Cells]:
    is_standard = edition.design.at("superhom") is not None
    for entry in edition.entries():
        yield from _standard_rows(entry) if is_standard else _level_rows(entry, "entry", {}, None)


def _standard_rows(entry: Tree) -> Iterator[_Cells]:
    ids = {id(sense): str(sense_id) for sense_id, sense in senses(entry)}
    word = {"hdw": entry.pop("hdw")}
    for superhom in _told_apart(children(entry, "superhom")) or [{}]:
        own = _level_rows(superhom, "superhom", word, "hom")
        homs = _told_apart(children(superhom, "hom"))
        yield from _joined(own, [row for hom in homs for row in _hom_rows(hom, own[0], ids)])


def _told_apart(homographs: list[Tree]) -> list[Tree]:
    """Number those that are like an earlier one, which their rows would else be read into."""
    seen: Counter[str] = Counter()
    for homograph in homographs:
        key = repr(distinction(homograph))
        seen[key] += 1
        if seen[key] > 1:
            homograph[NTH] = str(seen[key])
    return homographs


def _hom_rows(hom: Tree, above: _Cells, ids: dict[int, str]) -> list[_Cells]:
    own = _level_rows(hom, "hom", above, "sens")
    below = [
        row
        for sense in children(hom, "sens")
        for row in _level_rows(sense, "sens", own[0] | {_SENSE_ID: ids[id(sense)]}, None)
    ]
    return _joined(own, below)


def _joined(own: list[_Cells], below: list[_Cells]) -> list[_Cells]:
    """A level's first row shares a line with the first row of the level below."""
    return [own[0] | below[0], *below[1:], *own[1:]] if below else own


def _level_rows(node: Tree, level: str, above: _Cells, next_level: str | None) -> list[_Cells]:
    """A node's terminals on its first row, and one inner node of each name a row."""
    first = {_column(level, name): text for name, text in _take_terminals(node).items()}
    leading = {name: text for name, text in (above | first).items() if name in _ON_EVERY_ROW}
    inner = [
        [_flattened(child, _column(level, name)) for child in children(node, name)]
        for name in node
        if name != next_level
    ]
    return [
        leading | {name: text for cells in beside if cells for name, text in cells.items()}
        for beside in zip_longest([first], *inner)
    ]


def _flattened(node: Tree, prefix: str) -> _Cells:
    """A row has room for only the first of each kind of node further down."""
    cells = {f"{prefix}.{name}": text for name, text in _take_terminals(node).items()}
    for name in node:
        for child in children(node, name)[:1]:
            cells |= _flattened(child, f"{prefix}.{name}")
    return cells


def _take_terminals(node: Tree) -> _Cells:
    return {name: "\n".join(texts) for name in list(node) if (texts := take_all(node, name))}


CSV = Writer("csv", (".csv",), _write_csv, any_design=True)
XLSX = Writer("xlsx", (".xlsx",), _write_xlsx, any_design=True)
