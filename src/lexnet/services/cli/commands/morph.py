from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import emit
from lexnet.services.cli.terminal import open_lexicon

PANEL = "Definitions"


def command(
    word: Annotated[str, typer.Argument(metavar="WORD")],
    dictionary: Annotated[
        str | None,
        typer.Option("--in", metavar="DICTIONARY", help="Check against this, not common words."),
    ] = None,
    pos: options.Pos = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Show an English word's lemma, inflections, derivational bases and parts."""
    with open_lexicon() as lexicon:
        rows = lexicon.morph(word, dictionary=dictionary, pos=pos)
    emit(rows, as_json, output)
