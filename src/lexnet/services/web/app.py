"""The application: the API under /api, and the workbench at /."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, nullcontext
from importlib.metadata import version
from pathlib import Path

from fastapi import FastAPI
from starlette.staticfiles import StaticFiles

from lexnet.services.settings import Settings
from lexnet.services.web import api, failures, pages
from lexnet.services.web.guard import Guard
from lexnet.services.web.options import Options
from lexnet.services.web.served import ServedLexicon
from lexnet.services.web.warming import warming

_DESCRIPTION = (
    "Rows have the keys of the command line's JSON. Lists are paged by `offset` and `limit`, and "
    "the `Link` header names the next page. Writes need `Authorization: Bearer TOKEN`."
)


def create_app(options: Options, settings: Settings, *, warm: bool = False) -> FastAPI:
    lexicon = ServedLexicon(settings, options.time_limit)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        with lexicon, warming(lexicon) if warm else nullcontext():
            yield

    app = FastAPI(
        title="lexnet",
        version=version("lexnet"),
        description=_DESCRIPTION,
        lifespan=lifespan,
        generate_unique_id_function=lambda route: route.name,
        # FastAPI's own pages fetch their scripts from other hosts.
        docs_url=None,
        redoc_url=None,
    )
    app.state.lexicon = lexicon
    app.add_middleware(Guard, options=options)
    failures.add_handlers(app)
    for router in api.ROUTERS:
        app.include_router(router, prefix="/api", responses=failures.RESPONSES)
    for router in pages.ROUTERS:
        app.include_router(router, include_in_schema=False)
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    return app


def worker_app() -> FastAPI:
    """The application of one of the processes that `lexnet serve` runs."""
    return create_app(Options.exported(), Settings.resolve(), warm=True)
