"""What a TEI file says of itself: its title, its licence and its languages."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from lexnet.loaders.building import commonest, known_language
from lexnet.loaders.source import Options
from lexnet.loaders.tei.markup import is_translation, language_of
from lexnet.loaders.xmlfile import XML_LANG, Element, content

_FACTS = {
    "title": "{*}titleStmt/{*}title",
    "author": "{*}titleStmt/{*}author",
    "edition": "{*}editionStmt/{*}edition",
    "publisher": "{*}publicationStmt/{*}publisher",
    "date": "{*}publicationStmt/{*}date",
    "licence": "{*}publicationStmt/{*}availability",
    "source": "{*}sourceDesc",
}
_PAIR_IN_TITLE = re.compile(r"([^\W\d_]{4,}) ?[-–—/] ?([^\W\d_]{4,})")
_PAIR_IN_NAME = re.compile(r"(?:^|-)([a-z]{3})-([a-z]{3})\.")


class Conventions(NamedTuple):
    """What must be known of a whole dictionary to read one of its entries."""

    lang: str | None
    target_lang: str | None
    cites_translations: bool


def describe(header: Element | None) -> dict[str, str]:
    """The title, the licence and the like."""
    if header is None:
        return {}
    facts = {name: content(header.find(f"{{*}}fileDesc/{path}")) for name, path in _FACTS.items()}
    notes = header.iterfind("{*}fileDesc/{*}notesStmt/{*}note[@n]")
    facts |= {note.get("n", ""): content(note) for note in notes}
    return {name: fact for name, fact in facts.items() if fact}


def conventions(
    path: Path, options: Options, header: Element | None, entries: list[Element]
) -> Conventions:
    """Languages are the user's, else as marked up, else as the title or file name has them."""
    named, named_target = _pair_named(path, describe(header).get("title", ""))
    citations = [cit for entry in entries for cit in entry.iter("{*}cit") if is_translation(cit)]
    lang = (
        options.lang
        or _in_role(header, "sourceLanguage")
        or _commonest(_marked_language(entry) for entry in entries)
        or _in_role(header, "objectLanguage")
        or named
        or _commonest(_surrounding_language(entry) for entry in entries)
    )
    target_lang = (
        options.target_lang
        or _in_role(header, "targetLanguage")
        or _commonest(language_of(cit) for cit in citations)
        or named_target
    )
    return Conventions(lang, target_lang, cites_translations=bool(citations))


def _pair_named(path: Path, title: str) -> tuple[str | None, str | None]:
    for match in (_PAIR_IN_TITLE.search(title), _PAIR_IN_NAME.search(path.name)):
        if match:
            lang, target_lang = known_language(match[1]), known_language(match[2])
            # Almost any three letters are some language's code, so a rare one needs more proof.
            if lang and target_lang and ("FreeDict" in title or len(lang + target_lang) == 4):
                return lang, target_lang
    return None, None


def _in_role(header: Element | None, role: str) -> str | None:
    found = None if header is None else header.find(f".//{{*}}language[@role='{role}']")
    return None if found is None else known_language(found.get("ident"))


def _marked_language(entry: Element) -> str | None:
    form = entry.find("{*}form")
    return (None if form is None else language_of(form)) or entry.get(XML_LANG)


def _surrounding_language(entry: Element) -> str | None:
    return next(filter(None, (outer.get(XML_LANG) for outer in entry.iterancestors())), None)


def _commonest(names: Iterable[str | None]) -> str | None:
    return commonest(map(known_language, names))
