import shutil
from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, counted, emit
from lexnet.services.cli.terminal import open_lexicon, say
from lexnet.services.service import Row

PANEL = "Definitions"

_SENSE_WIDTH = 22


def command(
    phrase: Annotated[list[str], typer.Argument(metavar="PHRASE")],
    dictionary: options.In = None,
    pos: options.Pos = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Show a word or phrase in its contexts in the definitions, in any inflection."""
    check_output(output)
    with open_lexicon() as lexicon:
        rows = lexicon.kwic(" ".join(phrase), dictionary=dictionary, pos=pos)
    emit(rows, as_json, output, _show, columns=("sense", "left", "key", "right"))


def _show(rows: list[Row]) -> None:
    room = max(60, shutil.get_terminal_size((120, 0)).columns - _SENSE_WIDTH - 2)
    before = room * 2 // 5
    for row in rows:
        start = f"{row['sense']:<{_SENSE_WIDTH}} "
        width = max(1, before + _SENSE_WIDTH + 1 - len(start))
        key = typer.style(row["key"], bold=True)
        right = row["right"][: max(0, room - before - len(row["key"]))]
        typer.echo(f"{start}{row['left'][-width:]:>{width}}{key}{right}")
    say(counted(len(rows), "occurrence"))
