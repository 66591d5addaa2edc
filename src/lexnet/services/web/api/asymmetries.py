"""Routes for one-way links and the verdicts on them."""

from typing import Annotated, Literal

from fastapi import APIRouter
from fastapi.responses import JSONResponse
from pydantic import Field

from lexnet.services.service import Row
from lexnet.services.web.api.rows import Asymmetry
from lexnet.services.web.parameters import (
    WRITES,
    Body,
    OptionalWord,
    Paged,
    Served,
    Text,
    Word,
    Words,
)

router = APIRouter(tags=["Asymmetries"])


class Verdict(Body):
    dictionary: Text
    headword: Text
    sense: Text | None = None
    target: Text
    verdict: Literal["accept", "reject", "open"]
    note: Annotated[str, Field(max_length=10_000)] | None = None


@router.get("/asymmetries", response_model=list[Asymmetry])
def asymmetries(
    lexicon: Served,
    page: Paged,
    dictionary: Word,
    back: OptionalWord = None,
    cause: Words = (),
    decided: bool = False,
) -> JSONResponse:
    """The one-way links of a thesaurus, or of a dictionary and its way `back`."""
    report = lexicon.kept_report(dictionary, back or None)
    return page.of(report.rows(cause=cause, decided=decided))


@router.post("/asymmetries/verdict", dependencies=WRITES)
def verdict(lexicon: Served, given: Verdict) -> Row:
    """Accept a row's fix, reject it, or leave it open again."""
    return lexicon.verdict(**given.model_dump())
