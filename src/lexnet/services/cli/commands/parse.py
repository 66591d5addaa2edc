from itertools import chain, islice
from pathlib import Path
from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.entry_view import print_entries
from lexnet.services.cli.grammar_view import failure_lines, print_report, print_trace
from lexnet.services.cli.output import check_output, emit
from lexnet.services.cli.problem_view import report_problems
from lexnet.services.cli.terminal import open_lexicon, say
from lexnet.services.service import Row

PANEL = "Dictionaries"

Failures = Annotated[
    bool, typer.Option("--failures", help="Print where the grammar fails, and not the entries.")
]
Trace = Annotated[
    str | None,
    typer.Option("--trace", metavar="WORD-OR-LINE", help="Print each step in parsing one entry."),
]


def command(
    file: options.SourceFile,
    source_format: options.SourceFormat = None,
    grammar: options.Grammar = None,
    lang: options.Lang = None,
    to: options.To = None,
    columns: options.Columns = None,
    encoding: options.Encoding = None,
    strict: options.Strict = False,
    failures: Failures = False,
    trace: Trace = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Read a dictionary file and print its entries, with no database."""
    check_output(output)
    if failures or trace is not None:
        if grammar is None or (failures and trace is not None):
            raise typer.BadParameter("give --grammar, and one of --failures and --trace")
        _examine(file, grammar, trace, encoding, as_json, output)
        return
    problems: list[Row] = []
    with open_lexicon() as lexicon:
        entries = lexicon.parse(
            file,
            format=source_format,
            grammar=grammar,
            lang=lang,
            to=to,
            columns=options.column_names(columns),
            encoding=encoding,
            strict=strict,
            problems=problems,
        )
        # The whole file is read before the first entry comes.
        first = list(islice(entries, 1))
    emit(chain(first, entries), as_json, output, print_entries)
    report_problems(problems, every=True)
    if grammar and any(problem["code"] == "unparsed" for problem in problems):
        _summarise_failures(file, grammar, encoding)


def _examine(
    file: Path,
    grammar: Path,
    trace: str | None,
    encoding: str | None,
    as_json: bool,
    output: Path | None,
) -> None:
    if trace is None:
        with open_lexicon() as lexicon:
            report = lexicon.check_grammar(file, grammar, encoding=encoding)
        emit(report, as_json, output, print_report)
    else:
        with open_lexicon() as lexicon:
            steps = lexicon.trace(file, grammar, trace, encoding=encoding)
        emit(steps, as_json, output, print_trace)


def _summarise_failures(file: Path, grammar: Path, encoding: str | None) -> None:
    with open_lexicon() as lexicon:
        report = lexicon.check_grammar(file, grammar, encoding=encoding)
    say("\n".join(["", *failure_lines(report)]))
