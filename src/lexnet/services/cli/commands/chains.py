from typing import Annotated

import typer

from lexnet.services.cli import chain_options, options
from lexnet.services.cli.frames_view import print_chains
from lexnet.services.cli.output import check_output, emit
from lexnet.services.cli.terminal import open_lexicon

PANEL = "Translation"


def command(
    word: Annotated[str, typer.Argument(help="A noun.")],
    other: Annotated[str, typer.Argument(help="The noun to reach.")],
    lang: Annotated[str, typer.Option(help="Their language.")] = "en",
    length: chain_options.Length = 2,
    kinds: chain_options.Kinds = chain_options.ALL_KINDS,
    through: chain_options.Through = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Link two nouns by synonyms (=), hypernyms (↑) and hyponyms (↓)."""
    check_output(output)
    links = chain_options.kind_names(kinds)
    with open_lexicon() as lexicon:
        rows = lexicon.chains(
            word, other, lang=lang, length=length, kinds=links, through=through or ()
        )
    emit(rows, as_json, output, print_chains, columns=("score", "chain"))
