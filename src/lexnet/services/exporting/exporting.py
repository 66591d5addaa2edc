"""A stored dictionary, made ready for a format's writer."""

import marshal
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import IO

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
    with tempfile.TemporaryFile(prefix="lexnet-") as spool:
        lengths: list[int] = []
        for entry in read_all(store.graph, dictionary):
            if len(lengths) % _ENTRIES_A_REPORT == 0:
                progress(f"Reading {dictionary.name}", len(lengths), dictionary.entries)
            lengths.append(spool.write(marshal.dumps(entry)))
        yield Edition(
            name=dictionary.name,
            lang=dictionary.lang,
            target_lang=dictionary.target_lang,
            design=dictionary.design,
            about=dict(dictionary.about),
            size=len(lengths),
            read=partial(_spooled, spool, lengths, f"Writing {dictionary.name}", progress),
            links=partial(read_links, store.graph, dictionary.name),
        )


def _spooled(spool: IO[bytes], lengths: list[int], task: str, progress: Progress) -> Iterator[Tree]:
    spool.seek(0)
    for done, length in enumerate(lengths):
        if done % _ENTRIES_A_REPORT == 0:
            progress(task, done, len(lengths))
        yield marshal.loads(spool.read(length))
