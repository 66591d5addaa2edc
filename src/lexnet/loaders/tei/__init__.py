"""TEI dictionaries: P5 as FreeDict writes it, and TEI Lex-0."""

from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

from lexnet.ldb.errors import Problem
from lexnet.loaders.addresses import resolve_addresses
from lexnet.loaders.source import Format, Options, Record, Source
from lexnet.loaders.tei.entries import EntryReader
from lexnet.loaders.tei.header import Conventions, conventions, describe
from lexnet.loaders.xmlfile import Found, XmlFile, local, root_name

_ENTRIES = ("entry", "entryFree", "superEntry")
_ENTRIES_THAT_TELL_LANGUAGES = 50


def _recognises(path: Path, head: bytes) -> bool:
    return root_name(head) in ("TEI", "TEI.2", "teiCorpus")


def _read(path: Path, options: Options) -> Source:
    file = XmlFile(path, options)
    found = file.records("teiHeader", *_ENTRIES)
    first = list(islice(found, _ENTRIES_THAT_TELL_LANGUAGES))
    header = next((element for element, _ in first if local(element) == "teiHeader"), None)
    sample = [element for element, _ in first if local(element) in _ENTRIES]
    usage = conventions(path, options, header, sample)
    records = resolve_addresses(_records(file, chain(first, found), usage))
    return Source(records, usage.lang, usage.target_lang, describe(header))


def _records(
    file: XmlFile, found: Iterator[Found], usage: Conventions
) -> Iterator[Record | Problem]:
    for element, place in found:
        if local(element) in _ENTRIES:
            for tree in EntryReader(element, usage).trees():
                yield Record(tree, place.line)
    yield from file.problems


FORMAT = Format("tei", _recognises, _read)
