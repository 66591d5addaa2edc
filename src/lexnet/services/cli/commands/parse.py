from itertools import chain, islice

from lexnet.services.cli import options
from lexnet.services.cli.entry_view import print_entries
from lexnet.services.cli.output import check_output, emit
from lexnet.services.cli.problem_view import report_problems
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.service import Row

PANEL = "Dictionaries"


def command(
    file: options.SourceFile,
    source_format: options.SourceFormat = None,
    grammar: options.Grammar = None,
    lang: options.Lang = None,
    to: options.To = None,
    columns: options.Columns = None,
    encoding: options.Encoding = None,
    strict: options.Strict = False,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Read a dictionary file and print its entries, with no database."""
    check_output(output)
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
