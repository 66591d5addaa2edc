"""Options that the commands on synonyms and translations share."""

from typing import Annotated

import typer

Words = Annotated[bool, typer.Option("--words", help="Follow words, not senses.")]
Depth = Annotated[int, typer.Option(min=0, help="How many levels to sprout.")]
Resolution = Annotated[float, typer.Option(help="Above 1 for smaller clusters, below for larger.")]
OptionalBack = Annotated[
    str | None,
    typer.Option("--back", metavar="DICTIONARY", help="The other direction, for translations."),
]
Back = Annotated[str, typer.Option("--back", metavar="DICTIONARY", help="The way back.")]
Through = Annotated[
    str, typer.Option("--through", metavar="DICTIONARY", help="The way into the new language.")
]
Least = Annotated[
    int, typer.Option(min=1, help="To how many words of the set a translation must be tied.")
]
NewName = Annotated[
    str | None, typer.Option("--name", help="Do all words, and store them as this dictionary.")
]
