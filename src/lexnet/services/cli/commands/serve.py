import logging
from dataclasses import replace
from typing import Annotated

import typer

from lexnet.ldb.errors import DatabaseError
from lexnet.services.cli.terminal import open_lexicon, say
from lexnet.services.web.options import TIME_LIMIT, Options

PANEL = "Running"


def command(
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes any free one.")] = 8000,
    host: Annotated[
        str, typer.Option(help="The address to listen on. Beyond loopback, all needs the token.")
    ] = "127.0.0.1",
    token: Annotated[
        str | None,
        typer.Option(envvar="LEXNET_TOKEN", help="The token for writes; by default a new one."),
    ] = None,
    allow_host: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="A further host name to answer to, as behind a proxy."),
    ] = None,
    workers: Annotated[int, typer.Option(min=1, max=64, help="How many processes answer.")] = 1,
    time_limit: Annotated[
        float, typer.Option(min=0.01, max=86400, help="The seconds that a query may take.")
    ] = TIME_LIMIT,
) -> None:
    """Serve the workbench and the HTTP API, until Ctrl-C."""
    from lexnet.services.web import running

    options = Options(host, allowed_hosts=tuple(allow_host or ()), time_limit=time_limit)
    options = replace(options, token=token or options.token)
    running.check(options)
    with running.listen(host, port) as listener:
        _connect()
        # A token that the user chose is theirs to keep out of logs.
        _announce(running.address(listener), "YOUR-TOKEN" if token else options.token)
        # Notices about a request belong on its page, not in this terminal.
        logging.getLogger("lexnet").handlers = [logging.NullHandler()]
        running.run(options, listener, workers)


def _announce(address: str, token: str) -> None:
    print(f"Workbench: {address}/?token={token}\nAPI:       {address}/docs", flush=True)
    say("Open the first address in a browser. Ctrl-C stops the service.")


def _connect() -> None:
    """Start the local database now, with its progress shown, and not in the first request."""
    try:
        with open_lexicon() as lexicon:
            lexicon.list()
    except DatabaseError as error:
        say(f"warning: {error}\nUntil it answers, requests get the status 503.")
