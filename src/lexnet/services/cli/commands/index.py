from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, emit, print_table
from lexnet.services.cli.terminal import open_lexicon, say
from lexnet.services.service import Row

PANEL = "Questions"


def command(
    dictionary: options.DictionaryName,
    attribute: Annotated[
        str | None, typer.Argument(help="Its name, or the end of its path: domain, xlat.note.")
    ] = None,
    drop: Annotated[bool, typer.Option("--drop", help="Remove the attribute's index.")] = False,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Let LQL find an attribute's values without a scan. With no attribute, list the indexes."""
    check_output(output)
    with open_lexicon() as lexicon:
        indexes = lexicon.index(dictionary, attribute, drop=drop)
    emit(indexes, as_json, output, _show, columns=["dictionary", "attribute"])


def _show(indexes: list[Row]) -> None:
    if indexes:
        print_table(indexes)
    else:
        say("Only headwords, sense ids and the words that entries point at are indexed.")
