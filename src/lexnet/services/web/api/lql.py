"""Routes for LQL. No query writes a file, and only one with the token changes data."""

from typing import Annotated

from fastapi import APIRouter, Path, Query, Request
from fastapi.responses import JSONResponse
from pydantic import Field

from lexnet.ldb.limits import MAX_WORD_LENGTH
from lexnet.lql2cypher.limits import MAX_CHARACTERS
from lexnet.services.lql.query import LqlQuery
from lexnet.services.service import Row
from lexnet.services.web.guard import token_needed
from lexnet.services.web.parameters import MAY_WRITE, WRITES, Body, In, Paged, Served, Text
from lexnet.services.web.served import ServedLexicon

router = APIRouter(tags=["LQL"])

_Program = Annotated[
    str, Field(min_length=1, max_length=MAX_CHARACTERS, examples=['entry(.hdw: "car"; ..def: _d)'])
]
_ViewName = Annotated[str, Path(min_length=1, max_length=MAX_WORD_LENGTH)]


class Question(Body):
    query: _Program
    dictionary: Text | None = None
    values: dict[Text, Text | list[Text]] = Field(
        default={}, description="What stands in for variables."
    )
    dry_run: bool = False
    replace: bool = Field(default=False, description="OUTPUT may replace a dictionary.")

    def checked(self, lexicon: ServedLexicon, may_write: bool = False) -> LqlQuery:
        return lexicon.lql_query(
            self.query,
            self.values,
            dictionary=self.dictionary,
            time_limit=lexicon.time_limit,
            dry_run=self.dry_run,
            replace=self.replace,
            read_only=not may_write,
            write_files=False,
        )


class View(Body):
    query: _Program
    dictionary: Text | None = None


@router.get("/lql", response_model=list[Row])
def ask(
    lexicon: Served,
    page: Paged,
    query: Annotated[str, Query(min_length=1, max_length=MAX_CHARACTERS)],
    dictionary: In = None,
) -> JSONResponse:
    """Answer a query that only reads: a row a binding."""
    return page.of(Question(query=query, dictionary=dictionary or None).checked(lexicon).rows())


@router.post("/lql", response_model=list[Row], dependencies=[MAY_WRITE])
def run(request: Request, lexicon: Served, page: Paged, question: Question) -> JSONResponse:
    """Run a query or a program. One that changes data needs the token, unless it is a dry run."""
    query = question.checked(lexicon, request.state.has_token)
    if not query.has_effects or question.dry_run:
        return page.of(query.rows())
    if not request.state.has_token:
        raise token_needed()
    # Unpaged, since asking for the next page would make the changes again.
    return JSONResponse(list(query.rows()))


@router.post("/lql/cypher")
def cypher(lexicon: Served, question: Question) -> Row:
    """A query's Cypher, without running it."""
    return question.checked(lexicon).cypher()


@router.get("/views", response_model=list[Row])
def views(lexicon: Served, page: Paged, dictionary: In = None) -> JSONResponse:
    """The saved views."""
    return page.of(lexicon.view_list(dictionary=dictionary))


@router.put("/views/{name:path}", dependencies=WRITES)
def save_view(lexicon: Served, name: _ViewName, view: View) -> Row:
    """Save a query as a view, which the look-up answers with each word as `_word`."""
    return lexicon.view_save(name, view.query, dictionary=view.dictionary)


@router.delete("/views/{name:path}", dependencies=WRITES)
def remove_view(lexicon: Served, name: _ViewName) -> Row:
    """Forget a view."""
    return lexicon.view_remove(name)
