"""The LQL page. It only reads: a program that changes data is rehearsed, for its user to apply."""

from itertools import islice

from fastapi import APIRouter
from fastapi.responses import Response

from lexnet.services.lql.query import LqlQuery
from lexnet.services.web.pages.sheet import FileFormat, NewSheet, download_rows, largest
from lexnet.services.web.parameters import Served
from lexnet.services.web.served import ServedLexicon

router = APIRouter()

_MOST_SHOWN = 500


def _rehearsal(lexicon: ServedLexicon, query: str, dictionary: str) -> LqlQuery:
    return lexicon.lql_query(
        query,
        dictionary=dictionary or None,
        time_limit=lexicon.time_limit,
        dry_run=True,
        read_only=True,
        write_files=False,
    )


@router.get("/lql")
def editor(lexicon: Served, sheet: NewSheet, query: str = "", dictionary: str = "") -> Response:
    shelf = lexicon.list()
    dictionary = dictionary or largest(shelf)
    with sheet.asking():
        sheet.shown["template"] = lexicon.lql_template(dictionary)
    views = lexicon.view_list()
    return sheet.render("lql.html", query=query, dictionary=dictionary, shelf=shelf, views=views)


@router.get("/part/answer")
def answer(lexicon: Served, sheet: NewSheet, query: str = "", dictionary: str = "") -> Response:
    with sheet.asking():
        checked = _rehearsal(lexicon, query, dictionary)
        found = list(
            islice(checked.rows() if checked.is_table else checked.lines(), _MOST_SHOWN + 1)
        )
        browser = lexicon.browser(cypher=checked.cypher()["cypher"])
        sheet.shown |= {
            "checked": checked,
            "found": found[:_MOST_SHOWN],
            "has_more": len(found) > _MOST_SHOWN,
            "cypher": browser["cypher"],
            "browser_link": browser["url"],
        }
    return sheet.render("lql_answer.html", query=query, dictionary=dictionary)


@router.get("/lql/download")
def download_answer(
    lexicon: Served, query: str, format: FileFormat, dictionary: str = ""
) -> Response:
    checked = _rehearsal(lexicon, query, dictionary)
    return download_rows("answer", format, list(checked.rows()), checked.columns)
