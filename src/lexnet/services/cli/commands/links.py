from enum import StrEnum
from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, emit
from lexnet.services.cli.terminal import open_lexicon, say

PANEL = "Across dictionaries"


class Kind(StrEnum):
    GENUS = "genus"
    SYNONYM = "synonym"
    TRANSLATION = "translation"


def command(
    dictionary: options.DictionaryName,
    kind: Annotated[Kind | None, typer.Option("--kind", help="Only links of this kind.")] = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """List the sense that each genus term, synonym or translation was linked to."""
    check_output(output)
    with open_lexicon() as lexicon:
        rows = lexicon.links(dictionary, kind=kind.value if kind else None)
    emit(rows, as_json, output, columns=("sense", "word", "target", "method", "score", "kind"))
    if rows and not any(row["target"] for row in rows):
        say("None is linked to a sense; `lexnet link` finds the senses.")
