from pathlib import Path
from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, counted, emit
from lexnet.services.cli.terminal import open_lexicon, say
from lexnet.services.service import Row

PANEL = "Across dictionaries"

_SKIPPED_ROWS_SHOWN = 10


def command(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="An asymmetry report, as .xlsx or .csv.")
    ],
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Keep the verdicts given in an asymmetry report, so that the next shows only what is new."""
    check_output(output)
    with open_lexicon() as lexicon:
        kept = lexicon.verdicts(file)
    for message in kept["skipped"][:_SKIPPED_ROWS_SHOWN]:
        say(message)
    if kept["skipped"]:
        say(f"Skipped {counted(len(kept['skipped']), 'row')}; --json lists them all.")
    emit(kept, as_json, output, _print_kept)


def _print_kept(kept: Row) -> None:
    if kept["accepted"] or kept["rejected"] or kept["open"]:
        print("Kept: {accepted:,} accepted, {rejected:,} rejected, {open:,} open.".format(**kept))
    else:
        print("No verdict was kept. Write accept or reject in the column `verdict`.")
