"""dictd databases: GCIDE, FreeDict's, and any other with its articles as definitions."""

import re
from collections.abc import Iterator
from pathlib import Path

from lexnet.ldb.errors import Problem
from lexnet.loaders.dictd import freedict
from lexnet.loaders.dictd.database import INDEX_LINE, Database, companions, unindexed
from lexnet.loaders.source import Format, Options, Record, Source
from lexnet.loaders.text import opening

_ABOUT = {"short": "title", "url": "url", "long": "description", "info": "info"}
_GCIDE_TITLE = re.compile(r"Collaborative International Dictionary|GCIDE|Webster's Revised Unab")


def recognises(path: Path, head: bytes) -> bool:
    if path.suffix == ".index":
        return bool(INDEX_LINE.fullmatch(opening(head).lstrip("\n").partition("\n")[0].rstrip()))
    pair = companions(path)
    return pair is not None and (pair[0].is_file() or path.suffix == ".dz")


def read(path: Path, options: Options) -> Source:
    database = Database(path)
    if is_gcide(database):
        from lexnet.loaders.dictd import gcide

        return gcide.read(database, options, about(database))
    if freedict.is_freedict(database):
        return freedict.read(database, options, about(database))
    return Source(_plain_records(database, options), about=about(database))


def is_gcide(database: Database) -> bool:
    return bool(_GCIDE_TITLE.search(database.headers.get("short", "")))


def about(database: Database) -> dict[str, str]:
    headers = database.headers
    return {name: headers[header] for header, name in _ABOUT.items() if headers.get(header)}


def _plain_records(database: Database, options: Options) -> Iterator[Record | Problem]:
    """In a layout that is not known, an article is the definition of each word that lists it."""
    yield from database.problems
    for article in database.articles(options.progress):
        first, _, rest = article.text.strip().partition("\n")
        words = dict.fromkeys(article.words)
        # The index may have lost the capitals and hyphens of the heading.
        headed = {word: first.strip() for word in words if _letters(word) == _letters(first)}
        sense = {"def": rest if headed and rest.strip() else article.text}
        for hdw in dict.fromkeys(headed.get(word, word) for word in words):
            yield Record({"hdw": hdw, "superhom": [{"hom": [{"sens": [sense]}]}]}, article.line)
        yield from unindexed(article)


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))


FORMAT = Format("dictd", recognises, read)
