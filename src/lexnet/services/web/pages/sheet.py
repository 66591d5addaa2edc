"""A page while it is being made: what it will show, the lexicon's notices, and any refusal."""

import logging
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Annotated, Any, Literal

from fastapi import Depends, Request
from fastapi.responses import HTMLResponse, Response

from lexnet.ldb.errors import InputError, LexnetError, NotFoundError, TimeLimitError
from lexnet.loaders.row_files import ROW_WRITERS
from lexnet.services.service import Row
from lexnet.services.web.typesetting import TEMPLATES, web_message

FileFormat = Literal["csv", "xlsx", "json"]

_notices: ContextVar[list[str]] = ContextVar("notices")


class _NoticeTaker(logging.Handler):
    """Hands each notice to the page that the logging thread is making."""

    def emit(self, record: logging.LogRecord) -> None:
        _notices.get([]).append(record.getMessage())


_TAKER = _NoticeTaker()


class Sheet:
    def __init__(self, request: Request) -> None:
        self._request = request
        self._notices: list[str] = []
        self.problem: LexnetError | None = None
        self.shown: dict[str, Any] = {}

    @contextmanager
    def asking(self) -> Iterator[None]:
        """A refusal is the answer to the form, and is shown under it."""
        logger = logging.getLogger("lexnet")
        logger.setLevel(logging.INFO)
        logger.addHandler(_TAKER)
        before = _notices.set(self._notices)
        try:
            yield
        except (InputError, NotFoundError, TimeLimitError) as error:
            self.problem = error
        finally:
            _notices.reset(before)

    def render(self, template: str, **shown: object) -> HTMLResponse:
        html = TEMPLATES.get_template(template).render(
            path=self._request.url.path,
            has_token=self._request.state.has_token,
            notices=list(dict.fromkeys(self._notices)),
            problem=self.problem,
            message=self.problem and web_message(self.problem),
            **self.shown,
            **shown,
        )
        return HTMLResponse(html)


NewSheet = Annotated[Sheet, Depends()]


def download(name: str, write: Callable[[Path], object]) -> Response:
    """A file to save, made by a writer that needs a path."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, name)
        write(path)
        content = path.read_bytes()
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    return Response(content, headers=headers, media_type="application/octet-stream")


def download_rows(stem: str, format: str, rows: Sequence[Row], columns: Sequence[str]) -> Response:
    write = ROW_WRITERS[f".{format}"]
    return download(f"{stem}.{format}", lambda path: write(path, rows, columns))


def largest(dictionaries: Sequence[Row]) -> str:
    """The name of the dictionary that a form offers first."""
    return str(max(dictionaries, key=lambda row: row["senses"])["name"]) if dictionaries else ""
