from typing import Annotated

import typer

import lexnet
from lexnet.services.cli.terminal import showing_progress

PANEL = "Running"


def command(
    sample: Annotated[
        bool, typer.Option("--sample", help="Use small samples instead of real dictionaries.")
    ] = False,
) -> None:
    """Load real dictionaries and take a short tour."""
    from lexnet.services.cli.tour import Tour

    with showing_progress() as display, lexnet.open(progress=display) as lexicon:
        Tour(lexicon, lexicon.demo(sample=sample), display).give()
