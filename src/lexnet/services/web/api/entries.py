"""Routes for dictionaries, entries and searches."""

from importlib.metadata import version
from typing import Annotated

from fastapi import APIRouter, Path, Query
from fastapi.responses import JSONResponse

from lexnet.ldb.limits import MAX_WORD_LENGTH
from lexnet.services.search.api import WAYS
from lexnet.services.service import Row
from lexnet.services.web.api.rows import Entry
from lexnet.services.web.parameters import In, Paged, Served, Word, Words

router = APIRouter(tags=["Dictionaries and entries"])

_VERSION = version("lexnet")
_Name = Annotated[str, Path(min_length=1, max_length=MAX_WORD_LENGTH)]


@router.get("/health")
def health(lexicon: Served) -> Row:
    """200 while Neo4j answers, and 503 while it does not."""
    return {"status": "ok", "version": _VERSION, "dictionaries": len(lexicon.list())}


@router.get("/dictionaries", response_model=list[Row])
def dictionaries(lexicon: Served, page: Paged) -> JSONResponse:
    """The loaded dictionaries."""
    return page.of(lexicon.list())


@router.get("/dictionaries/{name}/design")
def design(lexicon: Served, name: _Name) -> Row:
    """The nodes that a dictionary's entries may have."""
    return lexicon.design(name)


@router.get("/entries/{word:path}", response_model=list[Entry])
def entries(lexicon: Served, page: Paged, word: _Name, dictionary: In = None) -> JSONResponse:
    """A word's entries, in all dictionaries or in one."""
    return page.of(lexicon.show(word, dictionary=dictionary or None))


@router.get("/overview/{word:path}")
def overview(lexicon: Served, word: _Name, dictionary: In = None, parts: Words = ()) -> Row:
    """A word's entries, features, frames, views, neighbourhood, neighbours, endings and rhymes."""
    return lexicon.overview(word, dictionary=dictionary or None, parts=parts)


@router.get("/search", response_model=list[Row])
def search(
    lexicon: Served,
    page: Paged,
    text: Word,
    by: Annotated[str, Query(json_schema_extra={"enum": list(WAYS)})] = "headword",
    dictionary: In = None,
) -> JSONResponse:
    """Words by wildcards, prefix, definition, ending, rhyme or place in the alphabet."""
    # A window on the alphabet is centred on the word, so it has no further pages.
    limit = page.limit if by == "alphabet" else page.rows_needed
    return page.of(iter(lexicon.search(text, dictionary=dictionary, by=by, limit=limit)))
