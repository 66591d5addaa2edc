import json
import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, emit, print_table
from lexnet.services.cli.terminal import is_interactive, open_lexicon

PANEL = "Questions"


def command(
    statement: Annotated[str | None, typer.Argument(help="Or - for standard input.")] = None,
    file: Annotated[Path | None, typer.Option("--file", "-f", help="Read it from a file.")] = None,
    parameters: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help="A parameter: JSON, or else text."),
    ] = None,
    write: Annotated[bool, typer.Option("--write", help="Let it change the database.")] = False,
    time_limit: Annotated[float, typer.Option(metavar="SECONDS", min=0, help="0 for none.")] = 120,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Run a Cypher statement. Nodes and paths can be drawn, with -o FILE.svg."""
    from lexnet.loaders.pictures import PICTURE_SUFFIXES, picture_writers
    from lexnet.services.exploring.plain_values import as_text, drawing

    check_output(output, PICTURE_SUFFIXES)
    text, given = _text(statement, file), dict(map(_parameter, parameters or ()))
    with open_lexicon() as lexicon:
        rows = lexicon.cypher(text, given, write=write, time_limit=time_limit or None)
    emit(
        rows,
        as_json,
        output,
        lambda _: print_table([{name: as_text(row[name]) for name in row} for row in rows]),
        writers=picture_writers(drawing),
    )


def _text(statement: str | None, file: Path | None) -> str:
    from lexnet.loaders.text import read_text

    if (statement and file) or (not statement and not file and is_interactive()):
        raise typer.BadParameter("give either a statement or --file")
    if file:
        return read_text(file)
    return statement if statement and statement != "-" else sys.stdin.read()


def _parameter(pair: str) -> tuple[str, Any]:
    name, equals, value = pair.partition("=")
    if not name or not equals:
        raise typer.BadParameter("give a pair such as word=car", param_hint="--set")
    try:
        return name, json.loads(value)
    except ValueError:
        return name, value
