from pathlib import Path
from typing import Annotated
from urllib.parse import urlencode

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, counted, emit
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.service import Row

PANEL = "Running"

app = typer.Typer(help="Start, stop, back up and restore the database.", no_args_is_help=True)


@app.command()
def start(as_json: options.AsJson = False, output: options.OutputFile = None) -> None:
    """Start the local Neo4j, installing it first if need be."""
    check_output(output)
    with open_lexicon() as lexicon:
        started = lexicon.db_start()
    emit(started, as_json, output, _show_status)


@app.command()
def stop(as_json: options.AsJson = False, output: options.OutputFile = None) -> None:
    """Stop the local Neo4j. The next command that needs it starts it again."""
    check_output(output)
    with open_lexicon() as lexicon:
        stopped = lexicon.db_stop()
    said = "Neo4j has stopped." if stopped["stopped"] else "Neo4j was not running."
    emit(stopped, as_json, output, lambda _: print(said))


@app.command()
def status(as_json: options.AsJson = False, output: options.OutputFile = None) -> None:
    """Say whether Neo4j is running, and where."""
    with open_lexicon() as lexicon:
        found = lexicon.db_status()
    emit(found, as_json, output, _show_status)


@app.command()
def backup(
    file: Annotated[Path, typer.Argument(help="The file to write, such as lexnet.zip.")],
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Save all dictionaries, sense links and addenda in one file."""
    check_output(output)
    with open_lexicon() as lexicon:
        saved = lexicon.db_backup(file)
    emit(saved, as_json, output, lambda _: print(f"Saved {_contents(saved)} in {file}."))


@app.command()
def restore(
    file: Annotated[Path, typer.Argument(help="A file that `lexnet db backup` wrote.")],
    replace: options.Replace = False,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Put a backup into this database. Dictionaries that it does not hold stay."""
    check_output(output)
    with open_lexicon() as lexicon:
        restored = lexicon.db_restore(file, replace=replace)
    emit(restored, as_json, output, lambda _: print(f"Restored {_contents(restored)}."))


def _contents(saved: Row) -> str:
    dictionaries = counted(len(saved["dictionaries"]), "dictionary", "dictionaries")
    links = counted(saved["links"], "inferred sense link")
    return f"{dictionaries}, {links} and {counted(saved['addenda'], 'addendum', 'addenda')}"


def _show_status(server: Row) -> None:
    if not server["local"]:
        print(server["problem"] or f"Neo4j answers at {server['bolt']} (NEO4J_URI).")
    elif server["running"]:
        connection = urlencode({"connectURL": server["bolt"].replace("//", "//neo4j@")}, safe=":/@")
        print("Neo4j is running.")
        print(f"  Neo4j Browser  {server['http']}/browser/?{connection}")
        print(f"  Bolt           {server['bolt']}")
        print("  User           neo4j")
        print(f"  Password in    {server['password_file']}")
        print(f"  Files in       {server['home']}")
    else:
        print(f"Neo4j is not running (its files: {server['home']}). `lexnet db start` starts it.")
