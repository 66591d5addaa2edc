"""What several routes take, and how rows are paged."""

from collections.abc import Iterable, Sized
from dataclasses import dataclass
from itertools import islice
from typing import Annotated
from urllib.parse import quote, urlencode

from fastapi import Depends, Query, Request
from fastapi.responses import JSONResponse
from fastapi.security import HTTPBearer
from pydantic import BaseModel, ConfigDict, Field

from lexnet.ldb.limits import MAX_WORD_LENGTH
from lexnet.services.service import Row
from lexnet.services.web.guard import token_needed
from lexnet.services.web.served import ServedLexicon

ROWS_A_PAGE = 1_000
MOST_ROWS_A_PAGE = 10_000
_LAST_OFFSET = 10**8

Text = Annotated[str, Field(min_length=1, max_length=MAX_WORD_LENGTH)]
"""A word, a sense id or a name."""
In = Annotated[
    str | None,
    Query(max_length=MAX_WORD_LENGTH, description="It may be left out where only one fits."),
]
Word = Annotated[str, Query(min_length=1, max_length=MAX_WORD_LENGTH)]
OptionalWord = Annotated[str | None, Query(max_length=MAX_WORD_LENGTH)]
Words = Annotated[tuple[Text, ...], Query(max_length=1_000)]
Offset = Annotated[int, Query(ge=0, le=_LAST_OFFSET, description="How many rows to skip.")]


class Body(BaseModel):
    """A misspelt key is refused, since ignoring it would do something else than was meant."""

    model_config = ConfigDict(extra="forbid")


@dataclass(frozen=True)
class Page:
    request: Request
    offset: int
    limit: int

    @property
    def rows_needed(self) -> int:
        """One more than the page ends with shows whether another page follows."""
        return self.offset + self.limit + 1

    def of(self, rows: Iterable[Row]) -> JSONResponse:
        """The answer. It states the total where the rows are all at hand."""
        found = list(islice(rows, self.offset, self.rows_needed))
        headers = {"X-Total-Count": str(len(rows))} if isinstance(rows, Sized) else {}
        if len(found) > self.limit:
            headers["Link"] = f'<{self._next_address()}>; rel="next"'
        return JSONResponse(found[: self.limit], headers=headers)

    def _next_address(self) -> str:
        kept = [pair for pair in self.request.query_params.multi_items() if pair[0] != "offset"]
        query = urlencode([*kept, ("offset", self.offset + self.limit)])
        return f"{self.request.base_url}{quote(self.request.scope['path'][1:])}?{query}"


# These are async so that FastAPI does not hand each of them to a thread.
async def _page(
    request: Request,
    offset: Offset = 0,
    limit: Annotated[int, Query(ge=1, le=MOST_ROWS_A_PAGE)] = ROWS_A_PAGE,
) -> Page:
    return Page(request, offset, limit)


async def _lexicon(request: Request) -> ServedLexicon:
    lexicon: ServedLexicon = request.app.state.lexicon
    return lexicon


async def _require_token(request: Request) -> None:
    if not request.state.has_token:
        raise token_needed()


Paged = Annotated[Page, Depends(_page)]
Served = Annotated[ServedLexicon, Depends(_lexicon)]
MAY_WRITE = Depends(HTTPBearer(auto_error=False, scheme_name="token"))
"""Names the token in the OpenAPI description. The guard is what reads it."""
WRITES = [MAY_WRITE, Depends(_require_token)]
