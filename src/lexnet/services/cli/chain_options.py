"""The options that say which nym-chains count."""

from typing import Annotated

import typer

ALL_KINDS = "synonym,hypernym,hyponym,definition"

Length = Annotated[
    int,
    typer.Option(min=0, max=4, help="The most links in a chain. From 2, hypernyms go further."),
]
Kinds = Annotated[str, typer.Option(help="The kinds of link that a chain may have.")]
Through = Annotated[
    list[str] | None,
    typer.Option(metavar="DICTIONARY", help="Take links only from this one; may be repeated."),
]


def kind_names(kinds: str) -> list[str]:
    return kinds.replace(",", " ").split()
