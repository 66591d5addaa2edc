"""The look-up: the shelf of dictionaries, a word's page, and searches."""

from typing import Annotated

from fastapi import APIRouter, Query
from fastapi.responses import RedirectResponse, Response

from lexnet.ldb.errors import NotFoundError
from lexnet.ldb.spelling import clean
from lexnet.services.search.definitions import terms_of
from lexnet.services.search.words import WILDCARD
from lexnet.services.web.pages.picture import picture
from lexnet.services.web.pages.sheet import NewSheet
from lexnet.services.web.parameters import Offset, Served
from lexnet.services.web.typesetting import address

router = APIRouter()

_DEFINITIONS_A_PAGE, _WORDS_A_PAGE = 50, 300
_SURROUNDINGS = ("neighbours", "endings", "rhymes")


@router.get("/")
def look_up(lexicon: Served, sheet: NewSheet, word: str = "", dictionary: str = "") -> Response:
    word, shelf = clean(word), lexicon.list()
    if not word:
        return sheet.render("shelf.html", shelf=shelf)
    with sheet.asking():
        parts = ("entries", "features")
        sheet.shown["found"] = lexicon.overview(word, dictionary=dictionary or None, parts=parts)
    if isinstance(sheet.problem, NotFoundError) and WILDCARD.search(word):
        return RedirectResponse(address("/search", word=word, dictionary=dictionary), 303)
    return sheet.render("word.html", word=word, dictionary=dictionary, shelf=shelf)


@router.get("/part/links")
def links(lexicon: Served, sheet: NewSheet, word: str, dictionary: str = "") -> Response:
    with sheet.asking():
        parts = ("frames", "views", "neighbourhood")
        found = lexicon.overview(word, dictionary=dictionary or None, parts=parts)
        sheet.shown |= {"found": found, "picture": picture(found["word"], found["neighbourhood"])}
    return sheet.render("word_links.html")


@router.get("/part/surroundings")
def surroundings(lexicon: Served, sheet: NewSheet, word: str, dictionary: str = "") -> Response:
    """Apart from the page, since the first word of a large dictionary has it sorted."""
    with sheet.asking():
        try:
            found = lexicon.overview(word, dictionary=dictionary or None, parts=_SURROUNDINGS)
        except NotFoundError:
            near = lexicon.search(word, dictionary=dictionary, by="alphabet", limit=12)
            found = {"word": word, "neighbours": near, "endings": [], "rhymes": []}
        sheet.shown["found"] = found
    return sheet.render("word_surroundings.html", dictionary=dictionary)


@router.get("/search")
def search(
    lexicon: Served,
    sheet: NewSheet,
    text: Annotated[str, Query(alias="word")] = "",
    by: str = "headword",
    dictionary: str = "",
    offset: Offset = 0,
) -> Response:
    size = _DEFINITIONS_A_PAGE if by == "definition" else _WORDS_A_PAGE
    with sheet.asking():
        rows = lexicon.search(text, dictionary=dictionary, by=by, limit=offset + size + 1)
        sheet.shown |= {
            "rows": rows[offset : offset + size],
            "has_more": len(rows) > offset + size and by != "alphabet",
            "pattern": "|".join(term.pattern for term in terms_of(clean(text))),
        }
    asked = {"word": text, "by": by, "dictionary": dictionary, "offset": offset, "size": size}
    return sheet.render("search.html", shelf=lexicon.list(), **asked)
