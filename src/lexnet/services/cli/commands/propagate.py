from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from lexnet.services.cli import crossing_options as shared
from lexnet.services.cli import options
from lexnet.services.cli.output import bar, check_output, console, counted, emit, print_table
from lexnet.services.cli.terminal import open_lexicon, say
from lexnet.services.service import Row

PANEL = "Across dictionaries"

_COLUMNS = ("word", "sense", "lang", "step", "status", "value", "path")
_STEPS = ("From", "Into", "Back into")
_MOST_SHOWN = 20


def command(
    feature: Annotated[str, typer.Argument(help="A feature, such as human.")],
    back: shared.Back,
    dictionary: options.In = None,
    source: Annotated[
        str | None,
        typer.Option("--from", metavar="DICTIONARY", help="Another one that has the feature."),
    ] = None,
    seed: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Words that have it in all their senses.")
    ] = None,
    pos: options.Pos = None,
    constrained: Annotated[
        bool, typer.Option("--constrained", help="Go from sense to sense, along their links.")
    ] = False,
    save: Annotated[bool, typer.Option("--save", help="Mark the senses that it reaches.")] = False,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Carry a feature into another language, and reflect it back onto new words."""
    check_output(output)
    with open_lexicon() as lexicon:
        rows = lexicon.propagate(
            feature,
            dictionary=dictionary,
            back=back,
            source=source,
            seed=seed,
            pos=pos,
            constrained=constrained,
            save=save,
        )
    emit(rows, as_json, output, _show, columns=_COLUMNS)


def _show(rows: list[Row]) -> None:
    for step, heading in enumerate(_STEPS):
        _print_step(heading, [row for row in rows if row["step"] == step])
    new = [row for row in rows if row["status"] == "new"]
    print_table([{"new": r["word"], "path": " → ".join(r["path"])} for r in new[:_MOST_SHOWN]])
    say("-o FILE writes every word with its path.")


def _print_step(heading: str, rows: list[Row]) -> None:
    if not rows:
        return
    words = len({row["word"] for row in rows})
    console().print(f"{heading} {rows[0]['lang']}: {counted(words, 'word')}", style="bold")
    counts = Counter(status for status, _ in sorted({(r["status"], r["word"]) for r in rows}))
    for status, count in counts.most_common():
        print(f"  {status:12}{count:8,}  {bar(count / words)}".rstrip())
