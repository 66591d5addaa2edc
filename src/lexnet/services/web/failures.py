"""Errors as answers: JSON for programs, a page for people, each with the right status."""

import json
from collections.abc import Mapping
from typing import Any

from fastapi import FastAPI
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, Response

from lexnet.ldb.errors import DatabaseError, LexnetError, NotFoundError
from lexnet.services.web.typesetting import TEMPLATES, web_message


class Failure(BaseModel):
    detail: str = Field(description="The cause and the remedy.")
    line: int | None = Field(default=None, description="The place of a mistake in a query, from 1.")
    column: int | None = None
    excerpt: str | None = Field(default=None, description="The line at fault.")


RESPONSES: dict[int | str, dict[str, Any]] = {
    status: {"model": Failure, "description": description}
    for status, description in {
        400: "The Host header is foreign, or the body cannot be read.",
        401: "The token is needed.",
        403: "Another site's page sent it.",
        404: "There is no such word, sense or dictionary.",
        413: "The body is too large.",
        422: "The query or an argument was refused, or the time limit was reached.",
        503: "Neo4j does not answer.",
    }.items()
}


def add_handlers(app: FastAPI) -> None:
    app.exception_handler(LexnetError)(_lexnet_failure)
    app.exception_handler(RequestValidationError)(_bad_arguments)
    app.exception_handler(HTTPException)(refusal)
    app.exception_handler(Exception)(_unforeseen)


def refusal(request: Request, error: HTTPException) -> Response:
    return _answer(request, error.status_code, Failure(detail=error.detail), error.headers)


def _lexnet_failure(request: Request, error: LexnetError) -> Response:
    failure = Failure.model_construct(
        detail=web_message(error),
        line=error.place.line,
        column=error.place.column,
        excerpt=error.excerpt or None,
    )
    if isinstance(error, DatabaseError):
        request.app.state.lexicon.follow_server()
        return _answer(request, 503, failure, {"Retry-After": "5"})
    return _answer(request, 404 if isinstance(error, NotFoundError) else 422, failure)


def _bad_arguments(request: Request, error: RequestValidationError) -> Response:
    faults = (f"{'.'.join(map(str, each['loc']))}: {each['msg']}" for each in error.errors())
    return _answer(request, 422, Failure.model_construct(detail="; ".join(faults)))


def _unforeseen(request: Request, error: Exception) -> Response:
    return _answer(request, 500, Failure(detail="lexnet failed; the service's log says where"))


def _answer(
    request: Request, status: int, failure: Failure, headers: Mapping[str, str] | None = None
) -> Response:
    wants_page = "text/html" in request.headers.get("accept", "")
    if wants_page and not request.scope["path"].startswith("/api/"):
        page = TEMPLATES.get_template("failure.html").render(status=status, detail=failure.detail)
        return HTMLResponse(page, status, headers)
    # Escaped to ASCII, since a message may quote text that is no valid Unicode.
    body = json.dumps(failure.model_dump(exclude_none=True))
    return Response(body, status, headers, "application/json")
