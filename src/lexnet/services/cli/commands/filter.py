from pathlib import Path
from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import bar, check_output, emit, print_table
from lexnet.services.cli.review import FilterReview, need_terminal
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.service import Row

PANEL = "Taxonomy"


def command(
    seed: Annotated[Path, typer.Option(metavar="FILE", help="The words to start from.")],
    dictionary: options.In = None,
    pos: options.Pos = None,
    by: Annotated[str, typer.Option(help="hypernym or synonym.")] = "hypernym",
    interactive: Annotated[
        bool, typer.Option("--interactive", "-i", help="Ask at each new word; answers are saved.")
    ] = False,
    reject: Annotated[
        list[str] | None, typer.Option(metavar="WORD", help="Keep it out, in later runs too.")
    ] = None,
    restore: Annotated[
        list[str] | None, typer.Option(metavar="WORD", help="Forget a saved decision.")
    ] = None,
    name: Annotated[
        str | None, typer.Option(help="Where decisions are saved; the seed file's name by default.")
    ] = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Grow a list of words by those whose hypernyms, or synonyms, are all in it."""
    check_output(output)
    if interactive:
        need_terminal("--interactive", "--reject")
    name = name or seed.stem
    review = FilterReview() if interactive else None
    with open_lexicon() as lexicon:
        if restore:
            lexicon.filter_reject(*restore, name=name, dictionary=dictionary, pos=pos, undo=True)
        if reject:
            lexicon.filter_reject(*reject, name=name, dictionary=dictionary, pos=pos)
        rows = lexicon.filter(seed, dictionary=dictionary, pos=pos, by=by, name=name, review=review)
    emit(rows, as_json, output, _show)
    if output and not as_json:
        _show_passes(rows)


def _show(rows: list[Row]) -> None:
    if added := [row for row in rows if row["pass"]]:
        print_table(added)
        print()
    _show_passes(rows)


def _show_passes(rows: list[Row]) -> None:
    from lexnet.services.taxonomy.filtering import passes

    table = passes(rows)
    most = max(row["new"] for row in table) or 1
    print_table([row | {"": bar(row["new"] / most)} for row in table])
