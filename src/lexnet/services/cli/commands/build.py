import sys
from contextlib import redirect_stdout
from pathlib import Path
from typing import Annotated

import typer

import lexnet
from lexnet.services.cli import options
from lexnet.services.cli.builder_view import print_reply
from lexnet.services.cli.output import check_output, emit
from lexnet.services.cli.terminal import is_interactive, showing_progress
from lexnet.services.service import Row

PANEL = "Dictionaries"


def command(
    name: Annotated[str, typer.Argument(metavar="NAME", help="The lexicon, new or built before.")],
    file: Annotated[
        Path | None, typer.Option("--file", "-f", help="Run this script, and save if all is well.")
    ] = None,
    words: Annotated[
        Path | None, typer.Option("--words", help="Start from this word list; needs --from.")
    ] = None,
    source: Annotated[
        str | None, typer.Option("--from", metavar="DICTIONARY", help="Where they are defined.")
    ] = None,
    lang: options.Lang = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Build a lexicon by hand, in a shell or from a script, or start one from a dictionary."""
    if (words is None) != (source is None):
        raise typer.BadParameter("give --words and --from together")
    check_output(output, [".txt"])
    with showing_progress() as display, lexnet.open(progress=display) as lexicon:
        sitting = lexicon.build(name, lang=lang)
        replies = sitting.run(f'FETCH --file "{words}" FROM "{source}"') if words else []
        if file or as_json or output or not is_interactive():
            if file or not words:
                replies += sitting.run(file or _piped())
            if sitting.changed:
                replies += sitting.run("SAVE")
        else:
            from lexnet.services.cli.builder_shell import Shell

            display.clear()
            _print_replies(replies)
            Shell(sitting._desk, display).converse()
            return
    emit(replies, as_json, output, _print_replies, writers={".txt": _write_text})


def _piped() -> str:
    if is_interactive():
        raise typer.BadParameter("--json and --output need a script; name one with --file")
    return sys.stdin.read().removeprefix("\ufeff")


def _print_replies(replies: list[Row]) -> None:
    for reply in replies:
        print_reply(reply)


def _write_text(path: Path, replies: list[Row]) -> None:
    with path.open("w", encoding="utf-8") as file, redirect_stdout(file):
        _print_replies(replies)
