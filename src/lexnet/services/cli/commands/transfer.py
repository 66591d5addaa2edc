from typing import Annotated, Any

import typer

from lexnet.services.cli import crossing_options as shared
from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, emit
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.cli.transfer_view import print_clusters, print_made

PANEL = "Across dictionaries"

_COLUMNS = ("word", "kept", "cluster", "score", "sources", "returns", "senses")


def command(
    through: shared.Through,
    back: shared.Back,
    words: Annotated[list[str] | None, typer.Argument(metavar="[WORD-OR-SENSE...]")] = None,
    dictionary: options.In = None,
    pos: options.Pos = None,
    depth: Annotated[int, typer.Option(min=1, help="2 adds the synonyms' synonyms.")] = 1,
    least: shared.Least = 2,
    name: shared.NewName = None,
    replace: options.Replace = False,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Translate a word's synonyms, or a whole thesaurus, keeping what translates back."""
    if name is not None and (words or depth > 1):
        raise typer.BadParameter("--name takes all words, at a --depth of 1")
    check_output(output)
    way: dict[str, Any] = {"dictionary": dictionary, "through": through, "back": back}
    with open_lexicon() as lexicon:
        if name is None:
            rows = lexicon.transfer(*words or (), **way, pos=pos, depth=depth, least=least)
            emit(rows, as_json, output, print_clusters, columns=_COLUMNS)
        else:
            made = lexicon.transfer_all(name, **way, pos=pos, least=least, replace=replace)
            emit(made, as_json, output, print_made)
