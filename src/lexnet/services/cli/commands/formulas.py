from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import bar, check_output, emit, print_table
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.service import Row

PANEL = "Definitions"


def command(
    dictionary: options.In = None,
    pos: options.Pos = None,
    length: Annotated[
        int | None, typer.Option(min=1, help="Words in a phrase; by default, 2 to 6.")
    ] = None,
    opening: Annotated[
        bool, typer.Option("--opening", help="Only phrases that open a definition.")
    ] = False,
    top: Annotated[int, typer.Option(min=1, help="How many phrases.")] = 40,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """List the commonest words and phrases of the definitions, counted by lemma."""
    check_output(output)
    with open_lexicon() as lexicon:
        rows = lexicon.formulas(
            dictionary=dictionary, pos=pos, length=length, opening=opening, top=top
        )
    emit(rows, as_json, output, _show, columns=("phrase", "lemmas", "count"))


def _show(rows: list[Row]) -> None:
    charted = [row | {"": bar(row["count"] / rows[0]["count"])} for row in rows]
    print_table(charted, ("phrase", "count", ""))
