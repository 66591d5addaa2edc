from collections import Counter
from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, emit, print_table
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.service import Row

PANEL = "Across dictionaries"

_COLUMNS = ("kind", "subject", "from", "to", "status")
_STATUSES = ("carried", "kept", "conflict")


def command(
    source: Annotated[str, typer.Argument(help="The dictionary that has the addenda.")],
    target: Annotated[str, typer.Argument(help="One that is mapped to it.")],
    feature: Annotated[
        list[str] | None, typer.Option("--feature", help="Only this feature.")
    ] = None,
    least_score: Annotated[
        float, typer.Option(min=0, max=1, help="Use only links that are at least this sure.")
    ] = 0,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Copy features and other addenda to the mapped senses of another dictionary."""
    check_output(output)
    with open_lexicon() as lexicon:
        rows = lexicon.carry(source, target, features=feature or (), least_score=least_score)
    emit(rows, as_json, output, _print_counts, columns=_COLUMNS)


def _print_counts(rows: list[Row]) -> None:
    counts = Counter((_what(row), row["status"]) for row in rows)
    names = dict.fromkeys(name for name, _ in counts)
    print_table([{"addenda": name} | {s: counts[name, s] for s in _STATUSES} for name in names])


def _what(row: Row) -> str:
    return f"feature {row['subject']}" if row["kind"] == "feature" else str(row["kind"])
