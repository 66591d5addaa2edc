import shutil
import textwrap
from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, emit, print_table
from lexnet.services.cli.problem_view import loaded_summary, report_problems
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.service import Row

PANEL = "Dictionaries"


def command(
    names: Annotated[
        list[str] | None, typer.Argument(metavar="[NAME]...", help="Such as gcide or eng-ita.")
    ] = None,
    replace: options.Replace = False,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Download and load free dictionaries. With no name, list them."""
    check_output(output)
    with open_lexicon() as lexicon:
        rows = lexicon.get(names, replace=replace) if names else lexicon.catalogue()
    for row in rows:
        report_problems(row.get("problems", []))
    emit(rows, as_json, output, _show_loaded if names else _show_catalogue)


def _show_loaded(rows: list[Row]) -> None:
    for row in rows:
        if row["origin"]:
            print(f"{loaded_summary(row)} From {row['origin']}; licence: {row['licence']}.")
        else:
            print(f"{row['name']} is loaded already; --replace loads it again.")


def _show_catalogue(rows: list[Row]) -> None:
    pairs = [row for row in rows if row["title"].startswith("FreeDict")]
    print_table([row for row in rows if row not in pairs], ("name", "title", "licence"))
    width = min(shutil.get_terminal_size().columns, 100)
    for licence in dict.fromkeys(row["licence"] for row in pairs):
        names = " ".join(row["name"] for row in pairs if row["licence"] == licence)
        print(f"\nFreeDict pairs under {licence}:")
        print(textwrap.indent(textwrap.fill(names, width - 2, break_on_hyphens=False), "  "))
    print("\nGet one with, for example: lexnet get eng-ita")
