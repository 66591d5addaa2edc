from typing import Annotated

import typer

from lexnet.ldb.languages import UNDETERMINED
from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, emit
from lexnet.services.cli.problem_view import loaded_summary, report_problems
from lexnet.services.cli.terminal import open_lexicon, say

PANEL = "Dictionaries"


def command(
    file: options.SourceFile,
    name: Annotated[str, typer.Option("--name", help="What to call the dictionary.")],
    source_format: options.SourceFormat = None,
    grammar: options.Grammar = None,
    lang: options.Lang = None,
    to: options.To = None,
    columns: options.Columns = None,
    encoding: options.Encoding = None,
    strict: options.Strict = False,
    replace: options.Replace = False,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Load a dictionary file into the database."""
    check_output(output)
    with open_lexicon() as lexicon:
        loaded = lexicon.load(
            file,
            name,
            format=source_format,
            grammar=grammar,
            lang=lang,
            to=to,
            columns=options.column_names(columns),
            encoding=encoding,
            strict=strict,
            replace=replace,
        )
    report_problems(loaded["problems"])
    if loaded["lang"] == UNDETERMINED:
        say("The file names no language. With --lang, its words would meet other dictionaries'.")
    emit(loaded, as_json, output, lambda _: print(loaded_summary(loaded)))
