"""A stored dictionary, made ready for a format's writer."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from lexnet.cypher.addenda import read_addenda
from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.saved_links import read_links
from lexnet.cypher.store import Store
from lexnet.cypher.trees import read_all
from lexnet.ldb.progress import Progress
from lexnet.ldb.tree import Tree
from lexnet.loaders.export.edition import Edition
from lexnet.loaders.export.writers import choose_writer, write_edition
from lexnet.loaders.row_files import replacing
from lexnet.loaders.spool import spooling
from lexnet.services.service import Row

_ENTRIES_A_REPORT = 500


def export(
    store: Store, dictionary: Dictionary, path: Path, format_name: str | None, progress: Progress
) -> Row:
    writer = choose_writer(path, format_name)
    addenda = read_addenda(store.graph, dictionary.name)
    with replacing(path) as unfinished, edition_of(store, dictionary, progress) as edition:
        # A mapping from another dictionary onto this one is that dictionary's to export.
        edition.addenda = [a.to_json() for a in addenda if a.dictionary == dictionary.name]
        edition.omitted["addenda"] = len(addenda) - len(edition.addenda)
        omitted = write_edition(edition, writer, unfinished)
    if writer.write_index:
        writer.write_index(path)
    return {
        "name": dictionary.name,
        "file": str(path),
        "format": writer.name,
        "entries": edition.size,
        "senses": dictionary.senses,
        "omitted": dict(omitted.most_common()),
    }


@contextmanager
def edition_of(store: Store, dictionary: Dictionary, progress: Progress) -> Iterator[Edition]:
    """The entries are read once into a temporary file, since a writer may go over them twice."""
    with spooling() as spool:
        size = 0
        for entry in _counted(read_all(store.graph, dictionary), "Reading", dictionary, progress):
            spool.put(entry)
            size += 1
        yield Edition(
            name=dictionary.name,
            lang=dictionary.lang,
            target_lang=dictionary.target_lang,
            design=dictionary.design,
            about=dict(dictionary.about),
            size=size,
            read=partial(_counted, spool, "Writing", dictionary, progress),
            links=partial(read_links, store.graph, dictionary.name),
        )


def _counted(
    entries: Iterable[Tree], verb: str, dictionary: Dictionary, progress: Progress
) -> Iterator[Tree]:
    for done, entry in enumerate(entries):
        if done % _ENTRIES_A_REPORT == 0:
            progress(f"{verb} {dictionary.name}", done, dictionary.entries)
        yield entry
