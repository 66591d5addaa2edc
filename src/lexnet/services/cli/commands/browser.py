import webbrowser
from pathlib import Path
from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import emit
from lexnet.services.cli.terminal import is_interactive, open_lexicon, say
from lexnet.services.service import Row

PANEL = "Running"


def command(
    word: Annotated[str | None, typer.Argument(help="Start at this word's neighbourhood.")] = None,
    kit: Annotated[
        Path | None,
        typer.Option(metavar="FOLDER", help="Write the style sheet and ready queries there."),
    ] = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Open the graph in Neo4j Browser."""
    with open_lexicon() as lexicon:
        link = lexicon.browser(word)
        files = lexicon.browser_kit(kit) if kit else []
    emit(link, as_json, output, _open)
    if files:
        say(f"For captions, colours and favourites, drop these on it: {', '.join(map(str, files))}")
    else:
        say("For captions, colours and ready queries, add --kit FOLDER.")


def _open(link: Row) -> None:
    if link["url"] is None:
        say("NEO4J_URI names a server of your own. Paste this into its Neo4j Browser:")
        print(link["cypher"])
        return
    print(link["url"])
    say(f"Log in as {link['username']}, with the password in {link['password_file']}")
    if is_interactive():
        webbrowser.open(link["url"])
