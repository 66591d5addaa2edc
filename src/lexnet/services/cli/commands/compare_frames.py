from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, emit
from lexnet.services.cli.terminal import open_lexicon

PANEL = "Translation"


def command(
    monolingual: Annotated[str, typer.Argument(metavar="LEXICON", help="A monolingual lexicon.")],
    words: Annotated[
        list[str] | None, typer.Argument(metavar="[WORD]...", help="Without any, all verbs.")
    ] = None,
    dictionary: options.In = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Report the slots that only one of two dictionaries has, and their conflicts."""
    check_output(output)
    with open_lexicon() as lexicon:
        rows = lexicon.compare_frames(monolingual, words or (), dictionary=dictionary)
    emit(rows, as_json, output, columns=("word", "pos", "slot", "status", "source", "other"))
