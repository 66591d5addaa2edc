from typing import Annotated

import typer

from lexnet.services.cli import crossing_options as shared
from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, console, counted, emit
from lexnet.services.cli.terminal import open_lexicon, say
from lexnet.services.service import Row

PANEL = "Across dictionaries"

_COLUMNS = ("cluster", "representative", "size", "members")
_MOST_SHOWN = 40
_ASSOCIATIONS_SHOWN = 3


def command(
    roots: Annotated[
        list[str] | None,
        typer.Argument(metavar="[WORD-OR-SENSE...]", help="With none, the whole dictionary."),
    ] = None,
    dictionary: options.In = None,
    back: shared.OptionalBack = None,
    pos: options.Pos = None,
    words: shared.Words = False,
    depth: shared.Depth = 2,
    resolution: shared.Resolution = 1,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Group synonyms or translations into clusters, each with its most representative word."""
    check_output(output)
    with open_lexicon() as lexicon:
        rows = lexicon.clusters(
            *roots or (),
            dictionary=dictionary,
            back=back,
            pos=pos,
            words=words,
            depth=depth,
            resolution=resolution,
        )
    is_table = output and not as_json and output.suffix.lower() not in (".json", ".jsonl")
    emit(list(map(_flat, rows)) if is_table else rows, as_json, output, _show, columns=_COLUMNS)


def _flat(row: Row) -> Row:
    near = [
        f"{a['representative']} ({a['cluster']}) {a['strength']:.2f}" for a in row["associations"]
    ]
    return row | {"associations": near}


def _show(rows: list[Row]) -> None:
    for row in map(_flat, rows[:_MOST_SHOWN]):
        console().print(f"{row['cluster']}. {row['representative']}", style="bold")
        for words in filter(None, (row["members"], row.get("translations"))):
            print(f"   {', '.join(words)}")
        if near := row["associations"][:_ASSOCIATIONS_SHOWN]:
            print(f"   near: {', '.join(near)}")
    rest = f" These are the largest {_MOST_SHOWN}; -o FILE writes all." * (len(rows) > _MOST_SHOWN)
    say(f"{counted(len(rows), 'cluster')}.{rest}")
