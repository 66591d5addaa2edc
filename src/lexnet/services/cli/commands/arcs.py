from typing import Annotated

import typer

from lexnet.services.cli import definition_options, options
from lexnet.services.cli.output import console, emit
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.service import Row

PANEL = "Definitions"


def command(
    word: Annotated[str, typer.Argument(metavar="WORD-OR-SENSE")],
    dictionary: options.In = None,
    pos: options.Pos = None,
    table: definition_options.Table = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Take a word's definitions apart into genus, differentiae and relations."""
    with open_lexicon() as lexicon:
        rows = lexicon.arcs(word, dictionary=dictionary, pos=pos, table=table)
    emit(rows, as_json, output, _show)


def _show(rows: list[Row]) -> None:
    from rich.text import Text
    from rich.tree import Tree

    for row in rows:
        tree = Tree(Text.assemble((row["sense"], "bold"), "  ", row["definition"]))
        for genus in row["genus"]:
            branch = tree.add(Text.assemble(("genus → ", "dim"), (genus["word"], "cyan")))
            for differentia in genus["differentia"]:
                branch.add(Text(differentia))
        if row["synonym"]:
            tree.add(Text.assemble(("synonym → ", "dim"), (row["synonym"], "cyan")))
        for found in row["relations"]:
            tree.add(Text.assemble((f"{found['relation']} → ", "dim"), (found["target"], "green")))
        console().print(tree, soft_wrap=False)
