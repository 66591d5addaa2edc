"""LIFT, the lexicon format of FieldWorks and WeSay."""

from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

from lexnet.ldb.errors import Problem
from lexnet.loaders.addresses import resolve_addresses
from lexnet.loaders.building import commonest, language
from lexnet.loaders.lift.entries import EntryReader
from lexnet.loaders.lift.parts import forms
from lexnet.loaders.source import Format, Options, Record, Source
from lexnet.loaders.xmlfile import Element, Found, XmlFile, local, root_name

_ENTRIES_THAT_TELL_LANGUAGES = 200


def _read(path: Path, options: Options) -> Source:
    file = XmlFile(path, options)
    found = file.records("header", "entry")
    first = list(islice(found, _ENTRIES_THAT_TELL_LANGUAGES))
    sample = [element for element, _ in first if local(element) == "entry"]
    lang, target_lang = _languages(sample, options)
    entries = (record for record in chain(first, found) if local(record.element) == "entry")
    records = resolve_addresses(_records(file, entries, EntryReader(lang, target_lang)))
    descriptions = forms(first[0].element.find("{*}description")) if first else []
    return Source(records, lang, target_lang, {"title": descriptions[0][1]} if descriptions else {})


def _languages(entries: list[Element], options: Options) -> tuple[str | None, str | None]:
    """The writing system of the headwords, and that of the glosses or else the definitions."""

    def tags(path: str) -> list[str | None]:
        return [language(form.get("lang")) for entry in entries for form in entry.iterfind(path)]

    written = tags("{*}lexical-unit/{*}form") + tags("{*}citation/{*}form")
    lang = options.lang if options.lang in written else commonest(written)
    glossed = commonest(tag for tag in tags(".//{*}gloss") if tag != lang)
    defined = commonest(tags(".//{*}definition/{*}form"))
    return lang, options.target_lang or glossed or (defined if defined != lang else None)


def _records(
    file: XmlFile, found: Iterator[Found], reader: EntryReader
) -> Iterator[Record | Problem]:
    for entry, place in found:
        if entry.get("dateDeleted"):
            yield Problem("deleted-entry", "an entry marked as deleted was skipped", place)
        else:
            yield Record(reader.read(entry), place.line)
    yield from file.problems


FORMAT = Format("lift", lambda path, head: root_name(head) == "lift", _read)
