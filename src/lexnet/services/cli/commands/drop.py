from typing import Annotated

import typer

from lexnet.ldb.errors import InputError
from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, counted, emit
from lexnet.services.cli.terminal import is_interactive, open_lexicon
from lexnet.services.service import Row

PANEL = "Dictionaries"


def command(
    dictionary: options.DictionaryName,
    yes: Annotated[bool, typer.Option("--yes", "-y", help="Do not ask first.")] = False,
    addenda: Annotated[bool, typer.Option("--addenda", help="Drop its addenda too.")] = False,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Remove a dictionary. Its addenda are kept for its next load."""
    check_output(output)
    if not yes:
        _confirm(dictionary, addenda)
    with open_lexicon() as lexicon:
        dropped = lexicon.drop(dictionary, addenda=addenda)
    emit(dropped, as_json, output, _show)


def _confirm(dictionary: str, addenda: bool) -> None:
    with open_lexicon() as lexicon:
        # Refuses an unknown name before asking about it.
        if not (addenda and lexicon.addenda(dictionary)):
            lexicon.design(dictionary)
    if not is_interactive():
        raise InputError(f"there is no terminal to ask on; add --yes to drop {dictionary!r}")
    typer.confirm(f"Drop {dictionary}?", abort=True, err=True)


def _show(dropped: Row) -> None:
    print(f"Dropped {dropped['name']}: {counted(dropped['entries'], 'entry', 'entries')}.")
    if kept := dropped["kept_addenda"]:
        print(f"Kept {counted(kept, 'addendum', 'addenda')} for its next load.")
