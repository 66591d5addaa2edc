from pathlib import Path
from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, emit, print_table
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.service import Row

PANEL = "Definitions"


def command(
    file: Annotated[
        Path, typer.Argument(metavar="FILE.jsonl", help="Lines with hdw, pos and text.")
    ],
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Find the genus terms of definitions, without a database."""
    check_output(output)
    with open_lexicon() as lexicon:
        rows = lexicon.heads(file)
    emit(rows, as_json, output, _show)


def _show(rows: list[Row]) -> None:
    shown = [row | {"genus": f"= {row['synonym']}"} if row["synonym"] else row for row in rows]
    print_table(shown, ("hdw", "pos", "genus", "text"))
