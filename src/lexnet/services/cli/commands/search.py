from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, emit
from lexnet.services.cli.terminal import open_lexicon, say
from lexnet.services.search.api import WAYS

PANEL = "Questions"


def command(
    text: Annotated[
        str, typer.Argument(metavar="TEXT", help='A pattern such as "un*able", or some words.')
    ],
    dictionary: options.In = None,
    by: Annotated[
        str, typer.Option("--by", metavar="|".join(WAYS), help="What is searched.")
    ] = "headword",
    limit: Annotated[int, typer.Option(min=1, help="The most rows to give.")] = 100,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Find words by wildcards, definition, ending, rhyme or place in the alphabet."""
    check_output(output)
    with open_lexicon() as lexicon:
        rows = lexicon.search(text, dictionary=dictionary, by=by, limit=limit)
    emit(rows, as_json, output)
    if by == "headword" and not rows:
        say("Headwords were searched, with * for any letters; --by definition searches the text.")
    elif by != "alphabet" and len(rows) == limit:
        say(f"These are the first {limit:,}; raise --limit for more.")
