"""Exporting entries with no database, and reading them back."""

import copy

from lexnet.loaders.export.edition import Edition
from lexnet.loaders.export.writers import choose_writer, write_edition
from lexnet.loaders.source import Record, Source
from lexnet.loaders.staging import stage
from tests.loaders.reading import read


def staged(entries):
    """The entries as the store would hold them, and their design."""
    with stage(Source(map(Record, copy.deepcopy(entries)))) as found:
        return list(found), found.design


def export(entries, path, lang="en", to=None, about=(), links=(), addenda=()):
    """Write the file, and give what its format could not hold."""
    trees, design = staged(entries)
    edition = Edition(
        name="my words",
        lang=lang,
        target_lang=to,
        design=design,
        about=dict(about),
        size=len(trees),
        read=lambda: map(copy.deepcopy, trees),
        links=lambda with_stated: links,
        addenda=list(addenda),
    )
    return dict(write_edition(edition, choose_writer(path, None), path))


def read_back(path, **options):
    reading = read(path, **options)
    assert reading.problems == []
    return list(reading.entries.values())
