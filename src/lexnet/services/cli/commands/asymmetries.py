from typing import Annotated

import typer

from lexnet.services.cli import asymmetry_options as shared
from lexnet.services.cli import options
from lexnet.services.cli.asymmetry_view import print_summary
from lexnet.services.cli.output import check_output, counted, emit
from lexnet.services.cli.terminal import open_lexicon, say
from lexnet.services.service import Row

PANEL = "Across dictionaries"

_ANY = "any"


def command(
    dictionary: shared.Dictionary,
    back: shared.Back = None,
    cause: shared.Causes = None,
    decided: Annotated[
        bool, typer.Option("--decided", help="Include the rows that have a verdict.")
    ] = False,
    fail_on: Annotated[
        list[str] | None,
        typer.Option(
            "--fail-on",
            metavar="CAUSE,...",
            help="Exit with 1 if a row with no verdict has this cause or status, or on `any`.",
        ),
    ] = None,
    using: shared.Using = None,
    alone: shared.Alone = False,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Report the synonyms or translations that are not given back, likeliest oversights first."""
    causes = shared.checked_causes(cause, "--cause")
    failing = shared.checked_causes(fail_on, "--fail-on", _ANY)
    check_output(output)
    with open_lexicon() as lexicon:
        report = lexicon.asymmetry_report(dictionary, back, using=shared.consulted(using, alone))
        rows, summary = report.rows(cause=causes, decided=decided), report.summary()
        if output:
            report.write(output, cause=causes, decided=decided)
    emit(rows, as_json, None, lambda _: print_summary(summary, rows, 0 if output else 10))
    if output:
        say(f"Wrote {output}")
    elif rows and not as_json:
        say("\nFor every row with both entries, add -o report.html; for verdicts, -o report.xlsx.")
    _fail_on(failing, rows)


def _fail_on(failing: set[str], rows: list[Row]) -> None:
    faults = [r for r in rows if not r["verdict"] and failing & {_ANY, r["cause"], r["status"]}]
    if faults:
        found = counted(len(faults), "one-way link")
        say(f"error: {found} with no verdict (--fail-on {','.join(sorted(failing))})")
        raise typer.Exit(1)
