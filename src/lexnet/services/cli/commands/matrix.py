from typing import Annotated

import typer

from lexnet.services.cli import crossing_options as shared
from lexnet.services.cli import options
from lexnet.services.cli.matrix_view import matrix_writers, print_matrix
from lexnet.services.cli.output import check_output, emit
from lexnet.services.cli.terminal import open_lexicon

PANEL = "Across dictionaries"


def command(
    roots: Annotated[list[str], typer.Argument(metavar="WORD-OR-SENSE...")],
    dictionary: options.In = None,
    back: shared.OptionalBack = None,
    through: Annotated[
        str | None,
        typer.Option(metavar="DICTIONARY", help="With --back: the matrix of a transfer."),
    ] = None,
    pos: options.Pos = None,
    words: shared.Words = False,
    depth: shared.Depth = 2,
    resolution: shared.Resolution = 1,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Set out a sprout's synonyms or translations as a matrix. -o FILE.svg draws it."""
    writers = matrix_writers()
    check_output(output, writers)
    with open_lexicon() as lexicon:
        matrix = lexicon.matrix(
            *roots,
            dictionary=dictionary,
            back=back,
            through=through,
            pos=pos,
            words=words,
            depth=depth,
            resolution=resolution,
        )
    emit(matrix, as_json, output, print_matrix, writers=writers)
