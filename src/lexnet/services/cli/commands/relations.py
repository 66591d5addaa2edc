from typing import Annotated

import typer

from lexnet.services.cli import definition_options, options
from lexnet.services.cli.output import check_output, emit
from lexnet.services.cli.terminal import open_lexicon

PANEL = "Definitions"


def command(
    names: Annotated[
        list[str] | None,
        typer.Argument(metavar="[RELATION...]", help="Such as made-of; by default, all."),
    ] = None,
    dictionary: options.In = None,
    pos: options.Pos = None,
    target: Annotated[
        str | None, typer.Option(metavar="WORD", help="Only relations to this word.")
    ] = None,
    table: definition_options.Table = None,
    list_formulas: Annotated[
        bool, typer.Option("--list", help="Print the relations and their formulas instead.")
    ] = False,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Find relations such as part-of, made-of and resembles in the definitions."""
    check_output(output)
    with open_lexicon() as lexicon:
        if list_formulas:
            rows = lexicon.relation_table(table)
        else:
            rows = lexicon.relations(
                *names or (), dictionary=dictionary, pos=pos, target=target, table=table
            )
    columns = () if list_formulas else ("sense", "relation", "target", "formula")
    emit(rows, as_json, output, columns=columns)
