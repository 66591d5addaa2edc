from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import emit, print_table
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.service import Row

PANEL = "Dictionaries"


def command(
    dictionary: Annotated[str | None, typer.Argument(help="Only this dictionary's.")] = None,
    lost: Annotated[bool, typer.Option("--lost", help="Only those whose sense is gone.")] = False,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """List what people decided: features, prunings, mappings and verdicts."""
    with open_lexicon() as lexicon:
        addenda = lexicon.addenda(dictionary, lost=lost)
    emit(addenda, as_json, output, lambda _: print_table([_line(row) for row in addenda]))


def _line(addendum: Row) -> Row:
    senses = [s["sense"] + (" (lost)" if s["lost"] else "") for s in addendum["senses"]]
    values = [f"{name}={value}" for name, value in addendum["values"].items()]
    return addendum | {"senses": senses, "values": values}
