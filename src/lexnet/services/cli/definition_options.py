"""Options that the commands on definitions share."""

from pathlib import Path
from typing import Annotated

import typer

Table = Annotated[
    Path | None,
    typer.Option("--table", metavar="FILE.toml", help="Further relations and their formulas."),
]
