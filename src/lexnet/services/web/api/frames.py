"""Routes for a translation system."""

from typing import Annotated, Literal, Self, get_args

from fastapi import APIRouter, Path, Query
from fastapi.responses import JSONResponse
from pydantic import Field, model_validator

from lexnet.ldb.errors import InputError
from lexnet.ldb.limits import MAX_WORD_LENGTH
from lexnet.services.service import Row
from lexnet.services.web.api.rows import Chain, Frame, Selection
from lexnet.services.web.parameters import Body, In, OptionalWord, Paged, Served, Text, Word, Words

router = APIRouter(tags=["Frames and selection"])

MOST_WORDS = 1_000
_LONGEST_SENTENCE = 5_000

_Kind = Literal["synonym", "hypernym", "hyponym", "definition"]
_ALL_KINDS = get_args(_Kind)
_Kinds = Annotated[tuple[_Kind, ...], Query(description="The kinds of link that a chain may have.")]
_Length = Annotated[int, Query(ge=0, le=10, description="The most links in a chain.")]


class Batch(Body):
    sentence: Annotated[str, Field(min_length=1, max_length=_LONGEST_SENTENCE)] | None = None
    words: Annotated[list[Text], Field(max_length=MOST_WORDS)] | None = None
    dictionary: Text | None = None
    monolingual: list[Text] = Field([], max_length=20)

    @model_validator(mode="after")
    def _has_one_of_the_two(self) -> Self:
        if (self.sentence is None) == (self.words is None):
            raise ValueError("give either sentence or words")
        return self


@router.get("/frames/{word:path}", response_model=list[Frame])
def frames(
    lexicon: Served,
    page: Paged,
    word: Annotated[str, Path(min_length=1, max_length=MAX_WORD_LENGTH)],
    dictionary: In = None,
    pos: OptionalWord = None,
    monolingual: Words = (),
) -> JSONResponse:
    """A word's slot frames: a row a pattern and target word. An inflected word finds its lemma."""
    found = lexicon.frames(
        word, dictionary=dictionary or None, pos=pos or None, monolingual=monolingual
    )
    return page.of(found)


@router.post("/frames", response_model=list[Frame])
def frames_batch(lexicon: Served, batch: Batch) -> JSONResponse:
    """The frames of all the words of a sentence or a list, unpaged. Unknown words are left out."""
    name, monolingual = batch.dictionary, batch.monolingual
    if batch.sentence is not None:
        rows = lexicon.sentence_frames(batch.sentence, dictionary=name, monolingual=monolingual)
    else:
        rows = lexicon.frames(batch.words or [], dictionary=name, monolingual=monolingual)
    return JSONResponse(rows)


@router.get("/select", response_model=list[Selection])
def select(
    lexicon: Served,
    page: Paged,
    verb: OptionalWord = None,
    subject: OptionalWord = None,
    object: OptionalWord = None,
    prep: OptionalWord = None,
    sentence: OptionalWord = None,
    dictionary: In = None,
    area: OptionalWord = None,
    length: _Length = 2,
    kinds: _Kinds = _ALL_KINDS,
    through: Words = (),
) -> JSONResponse:
    """The target words for a verb with its subject or object, or for a sentence, best first."""
    common: Row = {"dictionary": dictionary or None, "area": area or None}
    common |= {"length": length, "kinds": kinds, "through": through}
    if verb and not sentence:
        nouns: Row = {"subject": subject or None, "object": object or None, "prep": prep or None}
        return page.of(lexicon.select(verb, **nouns, **common))
    if sentence and not (verb or subject or object or prep):
        return page.of(lexicon.select_sentence(sentence, **common))
    raise InputError("give either a verb, with its subject or object, or a sentence")


@router.get("/chains", response_model=list[Chain])
def chains(
    lexicon: Served,
    page: Paged,
    word: Word,
    other: Word,
    lang: Word = "en",
    length: _Length = 2,
    kinds: _Kinds = _ALL_KINDS,
    through: Words = (),
) -> JSONResponse:
    """The nym-chains from one noun to another, best first."""
    found = lexicon.chains(word, other, lang=lang, length=length, kinds=kinds, through=through)
    return page.of(found)
