from pathlib import Path
from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.entry_view import print_entries
from lexnet.services.cli.output import emit
from lexnet.services.cli.terminal import open_lexicon

PANEL = "Questions"


def command(
    word: Annotated[str, typer.Argument(metavar="WORD", help="The word or phrase to look up.")],
    dictionary: options.In = None,
    everything: Annotated[
        bool,
        typer.Option(
            "--all",
            help="Add its features, frames, saved views, linked words, neighbours, endings and "
            "rhymes. With -o FILE.svg, draw the linked words.",
        ),
    ] = False,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Look a word up, in all dictionaries or in one."""
    if everything:
        _show_overview(word, dictionary, as_json, output)
        return
    with open_lexicon() as lexicon:
        entries = lexicon.show(word, dictionary=dictionary)
    emit(entries, as_json, output, print_entries)


def _show_overview(word: str, dictionary: str | None, as_json: bool, output: Path | None) -> None:
    from lexnet.loaders.pictures import picture_writers
    from lexnet.services.cli.overview_view import draw_neighbourhood, print_overview

    with open_lexicon() as lexicon:
        overview = lexicon.overview(word, dictionary=dictionary)
    emit(overview, as_json, output, print_overview, writers=picture_writers(draw_neighbourhood))
