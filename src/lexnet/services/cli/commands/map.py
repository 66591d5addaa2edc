from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.mapping_view import print_side_by_side, print_summary
from lexnet.services.cli.output import check_output, emit
from lexnet.services.cli.terminal import open_lexicon

PANEL = "Across dictionaries"

_LINK_COLUMNS = ("word", "left", "right", "relation", "score")
_NOTATION_COLUMNS = ("word", "pos", "mapping", "type")


def command(
    left: Annotated[str, typer.Argument(help="A dictionary.")],
    right: Annotated[str, typer.Argument(help="Another of the same language.")],
    word: Annotated[
        list[str] | None, typer.Option("--word", help="Only this word, with its definitions.")
    ] = None,
    pos: options.Pos = None,
    notation: Annotated[
        bool, typer.Option("--notation", help="A row a word, written as 1,2:1;3:2.")
    ] = False,
    by_hand: Annotated[
        str | None, typer.Option("--set", metavar="MAPPING", help="Map the word by hand.")
    ] = None,
    forget: Annotated[
        bool, typer.Option("--forget", help="Forget how the word was mapped by hand.")
    ] = False,
    corrections: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Read an edited --notation table back.")
    ] = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Find which senses of one dictionary are which in another."""
    words = word or []
    corrects_a_word = by_hand is not None or forget
    if sum((notation, by_hand is not None, forget, corrections is not None)) > 1:
        raise typer.BadParameter("give only one of --notation, --set, --forget and --corrections")
    if corrects_a_word and len(words) != 1:
        raise typer.BadParameter("--set and --forget need one --word")
    if corrections and (words or pos):
        raise typer.BadParameter("--corrections takes its words from the file")
    check_output(output)
    with open_lexicon() as lexicon:
        if corrections:
            rows = lexicon.map_corrections(left, right, corrections)
        elif corrects_a_word:
            rows = lexicon.map_correct(left, right, words[0], by_hand, pos=pos)
        else:
            rows = lexicon.map(left, right, words=words, pos=pos, notation=notation)
        if notation:
            emit(rows, as_json, output, columns=_NOTATION_COLUMNS)
        elif words or corrections:
            show = partial(print_side_by_side, lexicon, left, right)
            emit(rows, as_json, output, show, columns=_LINK_COLUMNS)
        else:
            emit(rows, as_json, output, print_summary, columns=_LINK_COLUMNS)
