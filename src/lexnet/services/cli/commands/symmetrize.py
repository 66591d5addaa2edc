from typing import Annotated

import typer

from lexnet.services.cli import asymmetry_options as shared
from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, counted, emit
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.service import Row

PANEL = "Across dictionaries"


def command(
    dictionary: shared.Dictionary,
    name: Annotated[
        list[str], typer.Option("--name", help="What to call the new dictionary; one for each.")
    ],
    back: shared.Back = None,
    cause: shared.Causes = None,
    accepted: Annotated[
        bool, typer.Option("--accepted", help="Only the rows whose verdict is accept.")
    ] = False,
    using: shared.Using = None,
    alone: shared.Alone = False,
    replace: options.Replace = False,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Make a new dictionary in which one-way links are returned, except rejected ones."""
    causes = shared.checked_causes(cause, "--cause")
    check_output(output)
    with open_lexicon() as lexicon:
        made = lexicon.symmetrize(
            dictionary,
            back,
            name=name,
            cause=causes,
            accepted=accepted,
            using=shared.consulted(using, alone),
            replace=replace,
        )
    emit(made, as_json, output, _print_made)


def _print_made(made: list[Row]) -> None:
    for row in made:
        print(
            f"Made {row['name']} from {row['source']}, adding "
            f"{counted(row['added_entries'], 'entry', 'entries')}, "
            f"{counted(row['added_senses'], 'sense')} and {counted(row['added_links'], 'link')}."
        )
