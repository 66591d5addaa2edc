"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

DictionaryName = Annotated[str, typer.Argument(metavar="DICTIONARY", help="A loaded dictionary.")]
In = Annotated[
    str | None,
    typer.Option("--in", metavar="DICTIONARY", help="The dictionary, where several fit."),
]
Pos = Annotated[str | None, typer.Option("--pos", help="Only this part of speech, such as n or v.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
OutputFile = Annotated[
    Path | None,
    typer.Option("--output", "-o", help="Write to a file, in the format of its suffix."),
]
Replace = Annotated[bool, typer.Option("--replace", help="Replace a dictionary of that name.")]

SourceFile = Annotated[Path, typer.Argument(metavar="FILE", help="A file, archive or folder.")]
SourceFormat = Annotated[
    str | None, typer.Option("--as", metavar="FORMAT", help="Its format, if it is not recognised.")
]
Grammar = Annotated[
    Path | None, typer.Option("--grammar", help="A grammar for typeset text: a file or a name.")
]
Lang = Annotated[str | None, typer.Option("--lang", help="The language of the headwords.")]
To = Annotated[str | None, typer.Option("--to", help="The language of the translations.")]
Columns = Annotated[
    list[str] | None,
    typer.Option(
        "--columns",
        metavar="HEADER=ATTRIBUTE,...",
        help="What a table's columns hold, as in Wort=hdw,Bedeutung=def.",
    ),
]
Encoding = Annotated[
    str | None, typer.Option("--encoding", help="A text file's encoding, if it is guessed wrongly.")
]
Strict = Annotated[bool, typer.Option("--strict", help="Refuse a file with any flawed record.")]


def column_names(given: list[str] | None) -> dict[str, str]:
    """The pairs of `--columns`."""
    pairs = [pair.rpartition("=") for option in given or () for pair in option.split(",")]
    if not all(header.strip() and attribute.strip() for header, _, attribute in pairs):
        raise typer.BadParameter("give pairs such as Wort=hdw", param_hint="--columns")
    return {header.strip(): attribute.strip() for header, _, attribute in pairs}
