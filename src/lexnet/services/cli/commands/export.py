from pathlib import Path
from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import counted, emit
from lexnet.services.cli.terminal import open_lexicon, say
from lexnet.services.service import Row

PANEL = "Dictionaries"

_FORMATS = "jsonl, tei, lift, lmf, mythes, csv, xlsx or graphml; by default that of the suffix."


def command(
    dictionary: options.DictionaryName,
    file: Annotated[Path, typer.Option("--output", "-o", help="The file to write.")],
    file_format: Annotated[
        str | None, typer.Option("--as", metavar="FORMAT", help=_FORMATS)
    ] = None,
    as_json: options.AsJson = False,
) -> None:
    """Write a dictionary to a file, and say what its format could not hold."""
    with open_lexicon() as lexicon:
        exported = lexicon.export(dictionary, file, format=file_format)
    emit(exported, as_json, None, _show)
    _report_omissions(exported)


def _show(exported: Row) -> None:
    counts = counted(exported["entries"], "entry", "entries"), counted(exported["senses"], "sense")
    print(f"Wrote {exported['file']} as {exported['format']}: {', '.join(counts)}.")


def _report_omissions(exported: Row) -> None:
    if exported["omitted"]:
        say(f"The {exported['format']} file could not hold these values:")
        for attribute, count in exported["omitted"].items():
            say(f"{count:>11,}  {attribute}")
