from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, emit, print_table
from lexnet.services.cli.terminal import open_lexicon, say
from lexnet.services.service import Row

PANEL = "Definitions"

_EXAMPLES = 5


def command(
    genera: Annotated[
        list[str] | None, typer.Argument(metavar="[GENUS...]", help="By default, act and state.")
    ] = None,
    dictionary: options.In = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Find the verbs behind the nouns of some genus terms, and compare the lists."""
    check_output(output)
    with open_lexicon() as lexicon:
        rows = lexicon.verb_bases(*genera or (), dictionary=dictionary)
    emit(rows, as_json, output, _show, columns=("noun", "genus", "verb"))


def _show(rows: list[Row]) -> None:
    from lexnet.services.definitions.word_forms import nouns_by_genus, verbs_by_genera

    print_table(nouns_by_genus(rows))
    if groups := verbs_by_genera(rows):
        print()
        print_table([_group_row(genera, verbs) for genera, verbs in groups.items()])
        say("Write each noun with its verb to a file with -o FILE.")


def _group_row(genera: tuple[str, ...], verbs: list[str]) -> Row:
    return {
        "verbs under": " and ".join(genera) if len(genera) > 1 else f"{genera[0]} only",
        "count": len(verbs),
        "such as": ", ".join(verbs[:: max(1, len(verbs) // _EXAMPLES)][:_EXAMPLES]),
    }
