from collections.abc import Iterator
from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.lql_view import show_text
from lexnet.services.cli.output import emit
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.service import Row

PANEL = "Dictionaries"


def command(
    dictionary: options.DictionaryName,
    template: Annotated[
        bool, typer.Option("--template", help="Print it as a blank LQL tree to fill in.")
    ] = False,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Show the nodes that a dictionary's entries may have; * marks those that repeat."""
    with open_lexicon() as lexicon:
        design = (
            {"query": lexicon.lql_template(dictionary)} if template else lexicon.design(dictionary)
        )
    if template:
        show_text(design, "query", as_json, output)
    else:
        emit(design, as_json, output, lambda _: print("\n".join(_outline(design))))


def _outline(node: Row) -> Iterator[str]:
    yield node["name"] + ("*" if node["repeats"] else "")
    for child in node.get("children", ()):
        yield from (f"  {line}" for line in _outline(child))
