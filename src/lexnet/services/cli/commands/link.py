from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import bar, check_output, console, counted, emit
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.service import Row

PANEL = "Across dictionaries"

_TERMS = {"genus": "genus term", "synonym": "synonym", "translation": "translation"}


def command(
    dictionary: options.DictionaryName,
    back: Annotated[
        str | None,
        typer.Argument(metavar="[BACK]", help="The other direction, to link translations."),
    ] = None,
    using: Annotated[
        str | None,
        typer.Option(
            "--using", metavar="DICTIONARY", help="One whose hypernyms help with genus terms."
        ),
    ] = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Find the senses that genus terms, synonyms or translations mean."""
    check_output(output)
    with open_lexicon() as lexicon:
        counts = lexicon.link(dictionary, back, using=using)
    emit(counts, as_json, output, _print_counts)


def _print_counts(by_kind: Row) -> None:
    for kind, counts in ((kind, by_kind[kind]) for kind in _TERMS if kind in by_kind):
        terms = counts["terms"]
        heading = f"Linked {counts['linked']:,} of {counted(terms, _TERMS[kind])}"
        console().print(heading, style="bold")
        _print_shares("By method", counts["methods"], terms)
        _print_shares("By how they are returned", counts.get("shapes", {}), terms)
        if inferred := counts.get("inferred_pos"):
            print(f"  {counted(inferred, 'sense')} got a part of speech from their {kind}s.")


def _print_shares(heading: str, counts: dict[str, int], total: int) -> None:
    if counts and total:
        print(f"  {heading}")
        for name, count in counts.items():
            print(f"    {name:14}{count:10,}{count / total:7.1%}  {bar(count / total)}".rstrip())
