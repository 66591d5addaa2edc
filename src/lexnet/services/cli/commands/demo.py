from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from lexnet.services.cli.output import emit, print_table
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.cli.tree_view import print_tree

PANEL = "Running"


def command(
    sample: Annotated[bool, typer.Option("--sample", help="Use the small samples.")] = False,
) -> None:
    """Load real dictionaries and take a short tour."""
    with open_lexicon() as lexicon:
        names = lexicon.demo(sample=sample)
        tree = lexicon.sprout("vehicle", dictionary=names["english"], pos="n", words=True, depth=1)
        rows = lexicon.asymmetries(names["there"], names["back"])
    print_tree(tree)
    counts = Counter((row["dictionary"], row["status"]) for row in rows)
    print_table([{"dictionary": d, "status": s, "links": n} for (d, s), n in counts.items()])
    emit(rows, False, Path("asymmetries.html"))
    print(f"Next: lexnet show car --in {names['english']}")
