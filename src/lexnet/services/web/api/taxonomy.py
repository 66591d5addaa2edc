"""Routes for sprouts, filters and the features that are made of them."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query
from fastapi.responses import JSONResponse
from pydantic import Field

from lexnet.services.service import Row
from lexnet.services.web.api.rows import Branch
from lexnet.services.web.parameters import WRITES, Body, In, OptionalWord, Paged, Served, Text, Word
from lexnet.services.web.served import ServedLexicon

router = APIRouter(tags=["Sprouts and filters"])

_Some = Annotated[list[Text], Field(min_length=1, max_length=10_000)]


class _Within(Body):
    dictionary: Text | None = None
    pos: Text | None = None


class Pruning(_Within):
    nodes: _Some
    roots: _Some
    decision: Literal["prune", "keep", "keep branch"] | None = Field(
        "prune", description="null forgets what was decided."
    )


class SproutFeature(_Within):
    feature: Text
    roots: _Some
    by: Text = "hyponym"
    words: bool = False


class Filter(_Within):
    seed: _Some
    by: Literal["hypernym", "synonym"] = "hypernym"
    name: Text | None = Field(None, description="Words rejected under this name stay out.")

    def rows(self, lexicon: ServedLexicon) -> list[Row]:
        return lexicon.filter(
            self.seed, dictionary=self.dictionary, pos=self.pos, by=self.by, name=self.name
        )


class FilterFeature(Filter):
    feature: Text


class Rejection(_Within):
    words: _Some
    name: Text
    undo: bool = False


@router.get("/sprout", response_model=list[Branch])
def sprout(
    lexicon: Served,
    page: Paged,
    root: Annotated[list[Text], Query(min_length=1, max_length=1_000)],
    dictionary: In = None,
    pos: OptionalWord = None,
    by: Word = "hyponym",
    back: OptionalWord = None,
    words: bool = False,
    depth: Annotated[int | None, Query(ge=0, le=1_000)] = None,
    details: bool = False,
) -> JSONResponse:
    """The tree that grows from some words or senses."""
    within: Row = {"dictionary": dictionary or None, "pos": pos or None, "back": back or None}
    return page.of(
        lexicon.sprout(*root, **within, by=by, words=words, depth=depth, details=details)
    )


@router.post("/sprout/prune", dependencies=WRITES)
def prune(lexicon: Served, asked: Pruning) -> list[Row]:
    """Cut words or senses out of every later sprout from these roots."""
    return lexicon.prune(*asked.nodes, **asked.model_dump(exclude={"nodes"}))


@router.post("/sprout/feature", dependencies=WRITES)
def sprout_to_feature(lexicon: Served, asked: SproutFeature) -> Row:
    """Put a feature on all that a sprout holds."""
    rows = lexicon.sprout(*asked.roots, **asked.model_dump(exclude={"roots", "feature"}))
    return lexicon.feature_add(
        asked.feature, rows, dictionary=asked.dictionary, pos=asked.pos, origin="sprout"
    )


@router.post("/filter", response_model=list[Row])
def filter(lexicon: Served, page: Paged, asked: Filter) -> JSONResponse:
    """Grow a list of words by those whose hypernyms, or synonyms, are all in it."""
    return page.of(asked.rows(lexicon))


@router.post("/filter/reject", dependencies=WRITES)
def reject(lexicon: Served, asked: Rejection) -> list[Row]:
    """Keep words out of a named filter's later runs."""
    return lexicon.filter_reject(*asked.words, **asked.model_dump(exclude={"words"}))


@router.post("/filter/feature", dependencies=WRITES)
def filter_to_feature(lexicon: Served, asked: FilterFeature) -> Row:
    """Put a feature on all that a filter holds."""
    rows = asked.rows(lexicon)
    return lexicon.feature_add(
        asked.feature, rows, dictionary=asked.dictionary, pos=asked.pos, origin="filter"
    )
