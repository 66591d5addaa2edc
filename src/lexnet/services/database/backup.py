"""Everything that lexnet stores, written to one file."""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from lexnet.cypher.addenda import read_addenda
from lexnet.cypher.saved_links import read_inferred_pos, read_links
from lexnet.cypher.store import Store
from lexnet.ldb.progress import Progress
from lexnet.loaders.export import jsonl
from lexnet.loaders.row_files import replacing, write_jsonl
from lexnet.services.database import backup_file
from lexnet.services.exporting.exporting import edition_of
from lexnet.services.service import Row


def back_up(store: Store, path: Path, progress: Progress) -> Row:
    dictionaries = store.dictionaries()
    names = [dictionary.name for dictionary in dictionaries]
    with replacing(path) as unfinished, TemporaryDirectory(prefix="lexnet-") as scratch:
        folder = Path(scratch)
        for position, dictionary in enumerate(dictionaries):
            with edition_of(store, dictionary, progress) as edition:
                jsonl.WRITER.write(edition, folder / backup_file.dictionary_member(position))
        write_jsonl(folder / backup_file.LINKS, _link_rows(store, names, progress))
        write_jsonl(folder / backup_file.INFERRED_POS, _inferred_pos_rows(store, names))
        # All of them: those of a dropped dictionary wait for its next load.
        addenda = [addendum.to_json() for addendum in read_addenda(store.graph)]
        write_jsonl(folder / backup_file.ADDENDA, jsonl.addendum_lines(addenda))
        progress("Compressing", 0, None)
        backup_file.pack(folder, names, unfinished)
        with (folder / backup_file.LINKS).open("rb") as lines:
            links = sum(1 for _ in lines)
    return {"file": str(path), "dictionaries": names, "links": links, "addenda": len(addenda)}


def _inferred_pos_rows(store: Store, names: list[str]) -> Iterator[Row]:
    for name in names:
        for sense, pos in read_inferred_pos(store.graph, name).items():
            yield {"dictionary": name, "sense": sense, "pos": pos}


def _link_rows(store: Store, names: list[str], progress: Progress) -> Iterator[Row]:
    for done, name in enumerate(names):
        progress("Reading sense links", done, len(names))
        for link in read_links(store.graph, name, with_stated=False):
            if link.target_dictionary in names:
                yield link._asdict()
