from pathlib import Path
from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, counted, emit
from lexnet.services.cli.terminal import open_lexicon, say
from lexnet.services.service import Row

PANEL = "Translation"

app = typer.Typer(help="Keep an addendum of frames, written in SEF.", no_args_is_help=True)


@app.command()
def add(
    file: Annotated[Path, typer.Argument(help="A text file of SEF entries.")],
    dictionary: options.In = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Add entries, each in place of an earlier one for its word."""
    check_output(output)
    with open_lexicon() as lexicon:
        rows = lexicon.sef_add(file, dictionary=dictionary)
    emit(rows, as_json, output, lambda _: print(f"Added {counted(len(rows), 'entry', 'entries')}."))


@app.command("list")
def list_entries(
    dictionary: options.In = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Print the entries, as `add` reads them."""
    with open_lexicon() as lexicon:
        rows = lexicon.sef_list(dictionary=dictionary)
    emit(rows, as_json, output, _print_entries, columns=("word", "sef"))


@app.command()
def remove(
    words: Annotated[list[str], typer.Argument(metavar="WORD...")],
    dictionary: options.In = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Take entries out and print them, so that the dictionary speaks for their words again."""
    check_output(output)
    with open_lexicon() as lexicon:
        rows = lexicon.sef_remove(*words, dictionary=dictionary)
    emit(rows, as_json, output, _print_entries)


def _print_entries(rows: list[Row]) -> None:
    if not rows:
        say("The addendum is empty; `lexnet sef add FILE` fills it.")
    for row in rows:
        print(row["sef"])
