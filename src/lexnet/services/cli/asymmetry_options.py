"""Options that `asymmetries` and `symmetrize` share."""

from typing import Annotated

import typer

from lexnet.ldb.errors import InputError
from lexnet.services.asymmetries.causes import CAUSES, STATUSES, named_causes

Dictionary = Annotated[
    str,
    typer.Argument(metavar="DICTIONARY", help="A thesaurus, or one direction of a bilingual pair."),
]
Back = Annotated[str | None, typer.Argument(metavar="[BACK]", help="The other direction.")]
Causes = Annotated[
    list[str] | None,
    typer.Option(
        "--cause", metavar="CAUSE,...", help=f"Only these: {', '.join((*CAUSES, *STATUSES))}."
    ),
]
Using = Annotated[
    list[str] | None,
    typer.Option(
        "--using",
        metavar="DICTIONARY",
        help="Take hypernyms and labels from this one, not from every monolingual one.",
    ),
]
Alone = Annotated[bool, typer.Option("--alone", help="Consult no other dictionary.")]


def checked_causes(given: list[str] | None, option: str, *also: str) -> set[str]:
    try:
        return named_causes(given or (), also)
    except InputError as error:
        raise typer.BadParameter(error.message, param_hint=option) from None


def consulted(using: list[str] | None, alone: bool) -> list[str] | None:
    if using and alone:
        raise typer.BadParameter("give either --using or --alone", param_hint="--alone")
    return [] if alone else using or None
