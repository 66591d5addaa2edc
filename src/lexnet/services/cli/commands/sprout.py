from collections import defaultdict
from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import emit
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.service import Row

PANEL = "Taxonomy"


def command(
    roots: Annotated[list[str], typer.Argument(metavar="WORD-OR-SENSE...")],
    dictionary: options.In = None,
    pos: options.Pos = None,
    by: Annotated[str, typer.Option(help="hyponym or hypernym.")] = "hyponym",
    words: Annotated[bool, typer.Option("--words", help="Follow words, not senses.")] = False,
    depth: Annotated[int | None, typer.Option(min=0, help="How many levels at most.")] = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Grow a tree of hyponyms or hypernyms."""
    with open_lexicon() as lexicon:
        rows = lexicon.sprout(
            *roots, dictionary=dictionary, pos=pos, by=by, words=words, depth=depth
        )
    emit(rows, as_json, output, print_tree)


def print_tree(rows: list[Row]) -> None:
    below = defaultdict(list)
    for row in rows:
        below[row["parent"]].append(row)
    waiting = below[None][::-1]
    while waiting:
        row = waiting.pop()
        print("  " * row["depth"] + row["word"])
        waiting += below[row["word"]][::-1]
