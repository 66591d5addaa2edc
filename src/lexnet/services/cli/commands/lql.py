import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

import lexnet
from lexnet.services.cli import options
from lexnet.services.cli.lql_view import show_answer, show_text
from lexnet.services.cli.output import check_output
from lexnet.services.cli.terminal import is_interactive, say, showing_progress
from lexnet.services.lql.api import TIME_LIMIT

PANEL = "Questions"


class Notation(StrEnum):
    LINEAR = "linear"
    TREE = "tree"


def command(
    query: Annotated[
        str | None, typer.Argument(help="""Such as 'entry(.hdw: "car"; ..def: _d)'.""")
    ] = None,
    file: Annotated[
        Path | None, typer.Option("--file", "-f", help="Read the query from a file.")
    ] = None,
    dictionary: options.In = None,
    values: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="VARIABLE=VALUE", help="A value in place of a variable."),
    ] = None,
    cypher: Annotated[
        bool, typer.Option("--cypher", help="Print its Cypher, and run nothing.")
    ] = False,
    to: Annotated[
        Notation | None, typer.Option("--to", help="Print it in this notation, and run nothing.")
    ] = None,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Show its changes, and store nothing.")
    ] = False,
    time_limit: Annotated[
        float, typer.Option("--time-limit", metavar="SECONDS", min=0, help="0 for none.")
    ] = TIME_LIMIT,
    replace: options.Replace = False,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Ask a question in the shape of an entry, or change entries. With no query, open a prompt."""
    if query is not None and file:
        raise typer.BadParameter("give a query or --file, not both")
    check_output(output, [".lql", ".txt"] if to else [".cypher", ".txt"] if cypher else [".txt"])
    given = _values(values or [])
    source = str(file) if file else None
    with showing_progress() as display, lexnet.open(progress=display) as lexicon:

        def answer(text: str) -> None:
            if to:
                rewritten = lexicon.lql_rewrite(text, to, file=source)
                show_text({"query": rewritten}, "query", as_json, output)
                return
            checked = lexicon.lql_query(
                text,
                given,
                dictionary=dictionary,
                time_limit=time_limit or None,
                dry_run=dry_run,
                replace=replace,
                file=source,
            )
            display.clear()
            if cypher:
                compiled = checked.cypher()
                show_text(compiled, "cypher", as_json, output)
                _offer_browser(lexicon, compiled["cypher"])
            else:
                show_answer(checked, as_json, output, display)

        if query is None and file is None and is_interactive():
            from lexnet.services.cli.lql_prompt import converse

            converse(lexicon, dictionary, answer, display)
        else:
            answer(_text(query, file))


def _offer_browser(lexicon: lexnet.Lexicon, cypher: str) -> None:
    if sys.stderr.isatty() and (url := lexicon.browser(cypher=cypher)["url"]):
        say(f"In Neo4j Browser: {url}")


def _text(query: str | None, file: Path | None) -> str:
    from lexnet.loaders.text import Text

    if file is None or str(file) == "-":
        return sys.stdin.read() if query is None or query == "-" else query
    lines = Text(file)
    text = "".join(lines)
    if lines.problems:
        say(f"{file} is not UTF-8, so its letters beyond ASCII are a guess; save it as UTF-8.")
    return text


def _values(pairs: list[str]) -> dict[str, str | list[str]]:
    """A variable that is set several times takes any of those values."""
    found: dict[str, list[str]] = {}
    for pair in pairs:
        name, equals, value = pair.partition("=")
        if not name or not equals:
            raise typer.BadParameter("give a pair such as word=car", param_hint="--set")
        found.setdefault(name, []).append(value)
    return {name: texts if len(texts) > 1 else texts[0] for name, texts in found.items()}
