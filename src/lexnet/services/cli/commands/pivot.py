from typing import Annotated, Any

import typer

from lexnet.services.cli import crossing_options as shared
from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, emit
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.cli.transfer_view import print_made, print_proposals

PANEL = "Across dictionaries"

_COLUMNS = ("word", "sense", "pos", "target", "kept", "score", "sources", "returns")


def command(
    through: shared.Through,
    back: shared.Back,
    words: Annotated[
        list[str] | None, typer.Argument(metavar="[WORD-OR-SENSE...]", help="With none, all.")
    ] = None,
    dictionary: options.In = None,
    pos: options.Pos = None,
    least: shared.Least = 2,
    name: shared.NewName = None,
    replace: options.Replace = False,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Propose translations between two languages through a third."""
    if name is not None and words:
        raise typer.BadParameter("--name takes all words; leave out one or the other")
    check_output(output)
    way: dict[str, Any] = {"dictionary": dictionary, "through": through, "back": back}
    with open_lexicon() as lexicon:
        if name is None:
            rows = lexicon.pivot(*words or (), **way, pos=pos, least=least)
            emit(rows, as_json, output, print_proposals, columns=_COLUMNS)
        else:
            made = lexicon.pivot_all(name, **way, pos=pos, least=least, replace=replace)
            emit(made, as_json, output, print_made)
