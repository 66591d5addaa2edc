from functools import partial
from typing import Annotated

import typer

from lexnet.loaders.pictures import PICTURE_SUFFIXES, picture_writers, tree_drawing
from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, counted, emit, print_table
from lexnet.services.cli.review import need_terminal, review_sprout
from lexnet.services.cli.terminal import open_lexicon, say
from lexnet.services.cli.tree_view import print_tree
from lexnet.services.service import Row

PANEL = "Taxonomy"

_COLUMNS = ("word", "sense", "parent", "depth")


def command(
    roots: Annotated[list[str], typer.Argument(metavar="WORD-OR-SENSE...")],
    dictionary: options.In = None,
    pos: options.Pos = None,
    by: Annotated[str, typer.Option(help="hyponym, hypernym, synonym or translation.")] = "hyponym",
    back: Annotated[
        str | None, typer.Option(metavar="DICTIONARY", help="The way back, for translations.")
    ] = None,
    words: Annotated[bool, typer.Option("--words", help="Follow words, not senses.")] = False,
    depth: Annotated[int | None, typer.Option(min=0, help="How many levels at most.")] = None,
    least_score: Annotated[
        float, typer.Option(min=0, max=1, help="Follow only links that are at least this sure.")
    ] = 0,
    interactive: Annotated[
        bool, typer.Option("--interactive", "-i", help="Ask at each new word; answers are saved.")
    ] = False,
    prune: Annotated[
        list[str] | None,
        typer.Option(metavar="WORD-OR-SENSE", help="Cut this branch, in later runs too."),
    ] = None,
    restore: Annotated[
        list[str] | None, typer.Option(metavar="WORD-OR-SENSE", help="Forget a saved decision.")
    ] = None,
    details: Annotated[bool, typer.Option("--details", help="Add definitions and scores.")] = False,
    as_list: Annotated[bool, typer.Option("--list", help="Print a list, not a tree.")] = False,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Grow a tree of hyponyms, hypernyms, synonyms or translations. -o FILE.svg draws it."""
    check_output(output, PICTURE_SUFFIXES)
    if interactive:
        need_terminal("--interactive", "--prune")
    with open_lexicon() as lexicon:
        decide = partial(lexicon.prune, roots=roots, dictionary=dictionary, pos=pos)
        if restore:
            decide(*restore, decision=None)
        if prune:
            decide(*prune)
        if interactive:
            unfold = partial(
                lexicon.unfold,
                roots=roots,
                dictionary=dictionary,
                pos=pos,
                by=by,
                words=words,
                least_score=least_score,
            )
            review_sprout(unfold, lambda node, decision: decide(node, decision=decision), depth)
        rows = lexicon.sprout(
            *roots,
            dictionary=dictionary,
            pos=pos,
            by=by,
            back=back,
            words=words,
            depth=depth,
            least_score=least_score,
            details=details,
        )
    show = print_table if as_list else _show_tree
    emit(rows, as_json, output, show, columns=_COLUMNS, writers=picture_writers(tree_drawing))


def _show_tree(rows: list[Row]) -> None:
    print_tree(rows)
    words = len({row["word"] for row in rows})
    levels = max((row["depth"] for row in rows), default=0)
    say(f"{counted(words, 'word')}, {counted(levels, 'level')} deep.")
