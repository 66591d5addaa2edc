from typing import Annotated

import typer

from lexnet.services.cli import chain_options, options
from lexnet.services.cli.frames_view import print_selection
from lexnet.services.cli.output import check_output, emit
from lexnet.services.cli.terminal import open_lexicon, say

PANEL = "Translation"


def command(
    verb: Annotated[str | None, typer.Argument(metavar="[VERB]")] = None,
    dictionary: options.In = None,
    subject: Annotated[str | None, typer.Option(help="The verb's subject.")] = None,
    direct: Annotated[str | None, typer.Option("--object", help="Its object.")] = None,
    prep: Annotated[str | None, typer.Option(help="The preposition that follows it.")] = None,
    sentence: Annotated[str | None, typer.Option(help="An English sentence instead.")] = None,
    area: Annotated[str | None, typer.Option(help="The text's subject area, such as med.")] = None,
    length: chain_options.Length = 2,
    kinds: chain_options.Kinds = chain_options.ALL_KINDS,
    through: chain_options.Through = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Choose a verb's translation by its subject or object, and say why."""
    if bool(verb) == bool(sentence) or (sentence and (subject or direct or prep)):
        raise typer.BadParameter("give a verb with its --subject or --object, or else --sentence")
    check_output(output)
    links, among = chain_options.kind_names(kinds), through or ()
    with open_lexicon() as lexicon:
        if sentence:
            rows = lexicon.select_sentence(
                sentence,
                dictionary=dictionary,
                area=area,
                length=length,
                kinds=links,
                through=among,
            )
            parts = (f"{p} {rows[0][p]!r}" for p in ("verb", "subject", "object") if rows[0][p])
            say(f"Read as {', '.join(parts)}.")
        else:
            rows = lexicon.select(
                verb or "",
                dictionary=dictionary,
                subject=subject,
                object=direct,
                prep=prep,
                area=area,
                length=length,
                kinds=links,
                through=among,
            )
    emit(rows, as_json, output, print_selection)
