"""A person's judgements of test sentences, kept as addenda, and their matrix."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from lexnet.cypher.addenda import read_addenda, save_addenda
from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.store import Store
from lexnet.cypher.trees import read_entries
from lexnet.english.sentence_frames import STATIVITY_FRAMES
from lexnet.ldb.addendum import Addendum
from lexnet.ldb.errors import InputError, Place
from lexnet.ldb.spelling import alphabetical, clean
from lexnet.ldb.tree import Tree, children, text_of
from lexnet.loaders.tables import read_records
from lexnet.services.service import Row

_KIND = "judgement"
_COLUMNS = ("verb", "frame", "sentence", "judgement", "comment")
_SPELLINGS = {"+": "+ y yes acceptable", "-": "- – − * n no unacceptable", "?": "? questionable"}
_JUDGEMENTS = {text: mark for mark, texts in _SPELLINGS.items() for text in texts.split()}


def read_judgements(store: Store, dictionary: Dictionary) -> list[Row]:
    addenda = read_addenda(store.graph, dictionary.name, _KIND)
    return [{name: addendum.values[name] for name in _COLUMNS} for addendum in addenda]


def save_judgements(
    store: Store, dictionary: Dictionary, judged: str | Path | Iterable[Mapping[str, Any]]
) -> int:
    """All or none are saved. A verb's new judgement in a frame replaces its old one."""
    placed: Iterable[tuple[Mapping[str, Any], Place]]
    if isinstance(judged, str | Path):
        placed = read_records(Path(judged), _COLUMNS[:-1])
    else:
        placed = ((row, Place(f"row {number}")) for number, row in enumerate(judged, 1))
    rows = [checked for row, place in placed if (checked := _checked(row, place))]
    addenda = [
        Addendum(_KIND, dictionary.name, json.dumps([row["verb"], row["frame"]]), values=row)
        for row in rows
    ]
    save_addenda(store.graph, addenda)
    return len(addenda)


def matrix(
    store: Store, dictionary: Dictionary, verbs: Sequence[str], bilingual: Dictionary | None
) -> list[Row]:
    usual = {frame: place for place, frame in enumerate(STATIVITY_FRAMES)}
    judged = sorted(
        read_judgements(store, dictionary), key=lambda r: usual.get(r["frame"], len(usual))
    )
    listed = list(map(clean, verbs)) or sorted({row["verb"] for row in judged}, key=alphabetical)
    rows: dict[str, Row] = {v: {"verb": v, "judgements": {}, "comments": {}} for v in listed}
    for judgement in judged:
        if row := rows.get(judgement["verb"]):
            row["judgements"][judgement["frame"]] = judgement["judgement"]
            if judgement["comment"]:
                row["comments"][judgement["frame"]] = judgement["comment"]
    if bilingual:
        entries = {e["hdw"]: e for e in read_entries(store.graph, bilingual, list(rows))}
        for verb, row in rows.items():
            row["translations"] = list(dict.fromkeys(_translations(entries.get(verb, {}))))
    return list(rows.values())


def homs_of(entry: Tree, *parts_of_speech: str) -> list[Tree]:
    homs = (hom for superhom in children(entry, "superhom") for hom in children(superhom, "hom"))
    return [hom for hom in homs if text_of(hom, "pos") in parts_of_speech]


def _checked(given: Mapping[str, Any], place: Place) -> Row | None:
    """The row as it is stored, or None if it was not judged."""
    row = {name: clean(str(given.get(name) or "")) for name in _COLUMNS}
    answer = row["judgement"].lower()
    if not answer:
        return None
    if answer not in _JUDGEMENTS:
        raise InputError(f"{answer!r} is no judgement; write yes, no or ? (or +, -)", place)
    if missing := [name for name in ("verb", "frame", "sentence") if not row[name]]:
        raise InputError(f"the {missing[0]} is missing; fill it in or delete the row", place)
    return row | {"judgement": _JUDGEMENTS[answer]}


def _translations(entry: Tree) -> Iterator[str]:
    for hom in homs_of(entry, "v") or homs_of(entry, ""):
        for holder in (hom, *children(hom, "sens")):
            yield from (text_of(xlat, "spel") for xlat in children(holder, "xlat"))
