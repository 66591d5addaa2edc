"""A backup put back. The whole file is checked before anything is changed."""

import json
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from lexnet.cypher.addenda import delete_addenda, reattach_addenda
from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.graph import Transaction
from lexnet.cypher.saved_links import write_links
from lexnet.cypher.store import Store
from lexnet.cypher.writing import write_dictionary
from lexnet.ldb.addendum import Addendum
from lexnet.ldb.design import Design
from lexnet.ldb.errors import InputError
from lexnet.ldb.progress import Progress
from lexnet.ldb.sense_link import SENSE_LINK_TYPES, SenseLink
from lexnet.loaders import jsonl
from lexnet.loaders.json_values import JsonObjects
from lexnet.loaders.source import Options
from lexnet.loaders.staging import Staged, stage
from lexnet.loaders.text import Text
from lexnet.services.database import backup_file
from lexnet.services.dictionaries.loading import describe
from lexnet.services.dictionaries.reading import check_dictionary_name
from lexnet.services.service import Row


def restore(store: Store, path: Path, replacing: bool, progress: Progress) -> Row:
    with TemporaryDirectory(prefix="lexnet-") as scratch, ExitStack() as spools:
        folder = Path(scratch)
        names = backup_file.unpack(path, folder)
        if not replacing:
            _refuse_loaded(store, names)
        try:
            staged = [_stage(folder, at, name, spools, progress) for at, name in enumerate(names)]
            addenda = _read_addenda(folder / backup_file.ADDENDA)
            expected = sum(1 for _ in _read_links(folder / backup_file.LINKS, names))
        except InputError as error:
            raise backup_file.damaged(path, error.message.partition(";")[0]) from None
        for dictionary, entries in staged:
            _put_dictionary(store, dictionary, entries, replacing, progress)
        store.graph.transact(lambda transaction: _put_addenda(transaction, addenda, replacing))
        progress(f"Restoring {expected:,} sense links", 0, None)
        links = write_links(store.graph, _read_links(folder / backup_file.LINKS, names))
    return {"file": str(path), "dictionaries": names, "links": links, "addenda": len(addenda)}


def _refuse_loaded(store: Store, names: list[str]) -> None:
    if loaded := [name for name in names if store.find(name)]:
        raise InputError(
            f"the backup holds dictionaries that are loaded here ({', '.join(loaded)}); "
            "use --replace to put the backup's in their place"
        )


def _stage(
    folder: Path, position: int, name: str, spools: ExitStack, progress: Progress
) -> tuple[Dictionary, Staged]:
    check_dictionary_name(name)
    member = folder / backup_file.dictionary_member(position)
    source = jsonl.FORMAT.read(member, Options(progress=progress))
    staged = spools.enter_context(stage(source, strict=True))
    if not _shape(staged.design) <= _shape(source.design):
        raise InputError(f"the entries of {name} do not fit its design")
    # The saved design may have nodes that no entry has at present.
    return replace(describe(name, source, staged), design=source.design), staged


def _shape(design: Design) -> set[tuple[object, ...]]:
    return {(path, node.terminal, node.repeats) for path, node in design.walk()}


def _read_addenda(member: Path) -> list[Addendum]:
    text = Text(member)
    saved = (jsonl.read_addendum(found, text.place(found.line)) for found in JsonObjects(text))
    return list(map(Addendum.from_json, saved))


def _read_links(member: Path, names: list[str]) -> Iterator[SenseLink]:
    for line in Text(member):
        try:
            link = SenseLink(**json.loads(line))
            jsonl.check_properties(link.properties)
        except (TypeError, ValueError):
            raise InputError("a sense link is malformed") from None
        if link.type not in SENSE_LINK_TYPES:
            raise InputError("a sense link is of an unknown type")
        if link.dictionary not in names or link.target_dictionary not in names:
            raise InputError("a sense link leads out of the backup")
        yield link


def _put_dictionary(
    store: Store, dictionary: Dictionary, entries: Staged, replacing: bool, progress: Progress
) -> None:
    """The entries go in as they were saved: no genus term is derived anew."""
    write_dictionary(
        store,
        dictionary,
        entries,
        replacing=replacing,
        progress=progress,
        finish=lambda transaction, stored: reattach_addenda(transaction, stored.name),
    )


def _put_addenda(transaction: Transaction, addenda: list[Addendum], replacing: bool) -> None:
    """On the same matter, a stored decision stands unless the backup is to replace it."""
    if replacing:
        delete_addenda(transaction, addenda)
    for name in {addendum.dictionary for addendum in addenda}:
        reattach_addenda(transaction, name, [a for a in addenda if a.dictionary == name])
