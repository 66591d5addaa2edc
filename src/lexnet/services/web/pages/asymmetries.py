"""The page on which one-way links are reviewed."""

from itertools import combinations

from fastapi import APIRouter
from fastapi.responses import Response

from lexnet.services.service import Row
from lexnet.services.web.pages.sheet import FileFormat, NewSheet, download
from lexnet.services.web.parameters import Offset, Served

router = APIRouter()

_ROWS_A_PAGE = 25


@router.get("/asymmetries")
def review(
    lexicon: Served,
    sheet: NewSheet,
    dictionary: str = "",
    back: str = "",
    cause: str = "",
    search: str = "",
    decided: bool = False,
    offset: Offset = 0,
) -> Response:
    if dictionary:
        with sheet.asking():
            report = lexicon.kept_report(dictionary, back or None)
            page = report.page(
                offset, _ROWS_A_PAGE, search=search, cause=cause or (), decided=decided
            )
            sheet.shown |= {"page": page, "summary": report.summary()}
    shelf = lexicon.list()
    form = {"dictionary": dictionary, "back": back, "cause": cause, "search": search}
    return sheet.render(
        "asymmetries.html",
        form=form | {"decided": decided},
        offset=offset,
        size=_ROWS_A_PAGE,
        shelf=shelf,
        pairs=_pairs(shelf),
    )


@router.get("/asymmetries/download")
def download_report(
    lexicon: Served, dictionary: str, format: FileFormat, back: str = ""
) -> Response:
    report = lexicon.kept_report(dictionary, back or None)
    return download(f"asymmetries.{format}", lambda path: report.write(path, decided=True))


def _pairs(shelf: list[Row]) -> list[tuple[str, str]]:
    """The dictionaries that translate each other's way."""
    return [
        (one["name"], other["name"])
        for one, other in combinations(shelf, 2)
        if (one["lang"], one["target_lang"]) == (other["target_lang"], other["lang"])
    ]
