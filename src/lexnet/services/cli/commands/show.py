from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.entry_view import print_entries
from lexnet.services.cli.output import emit
from lexnet.services.cli.terminal import open_lexicon

PANEL = "Questions"


def command(
    word: Annotated[str, typer.Argument(metavar="WORD", help="The word or phrase to look up.")],
    dictionary: options.In = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Look a word up, in all dictionaries or in one."""
    with open_lexicon() as lexicon:
        entries = lexicon.show(word, dictionary=dictionary)
    emit(entries, as_json, output, print_entries)
