from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

import lexnet
from lexnet.ldb.errors import InputError
from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, counted, emit, print_table
from lexnet.services.cli.terminal import is_interactive, open_lexicon, say
from lexnet.services.service import Row

PANEL = "Definitions"

app = typer.Typer(
    help="Put verbs into test sentences, and collect judgements.", no_args_is_help=True
)

Verbs = Annotated[
    list[str] | None,
    typer.Argument(metavar="[VERB...]", help='Such as throw, or "throw: the ball".'),
]
VerbFile = Annotated[Path | None, typer.Option("--verbs", help="A list or sheet of verbs.")]
Frames = Annotated[
    Path | None,
    typer.Option(metavar="FILE.toml", help="Your frames, in place of the tests of stativity."),
]


@app.command()
def make(
    verbs: Verbs = None,
    verb_file: VerbFile = None,
    frames: Frames = None,
    dictionary: options.In = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """List the sentences. With -o FILE.xlsx or FILE.csv, this makes a sheet to fill in."""
    check_output(output)
    with open_lexicon() as lexicon:
        rows = lexicon.sentences(_listed(verbs, verb_file), dictionary=dictionary, frames=frames)
    emit(rows, as_json, output)


@app.command()
def judge(
    verbs: Verbs = None,
    verb_file: VerbFile = None,
    frames: Frames = None,
    dictionary: options.In = None,
    again: Annotated[bool, typer.Option("--again", help="Ask about judged ones too.")] = False,
) -> None:
    """Ask about each sentence, saving each answer at once, and print the matrix."""
    if not is_interactive():
        raise InputError(
            "judging needs a terminal; or fill in a sheet from `lexnet sentences make -o FILE.csv` "
            "and give it to `lexnet sentences record`"
        )
    with open_lexicon() as lexicon:
        rows = lexicon.sentences(_listed(verbs, verb_file), dictionary=dictionary, frames=frames)
    waiting = [row for row in rows if again or not row["judgement"]]
    with lexnet.open() as lexicon:
        for judged in _answers(waiting):
            lexicon.judge_sentences([judged], dictionary=dictionary)
        table = lexicon.sentence_matrix(*(row["verb"] for row in rows), dictionary=dictionary)
    print_table(_flattened(table))


@app.command()
def record(
    sheet: Annotated[Path, typer.Argument(metavar="FILE", help="A sheet that was filled in.")],
    dictionary: options.In = None,
) -> None:
    """Store the judgements of a sheet."""
    with open_lexicon() as lexicon:
        saved = lexicon.judge_sentences(sheet, dictionary=dictionary)
    say(f"Recorded {counted(saved, 'judgement')}.")


@app.command()
def matrix(
    verbs: Annotated[list[str] | None, typer.Argument(metavar="[VERB...]")] = None,
    dictionary: options.In = None,
    beside: Annotated[
        str | None, typer.Option(metavar="DICTIONARY", help="Add this dictionary's translations.")
    ] = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Print the judgements, a row a verb and a column a frame."""
    with open_lexicon() as lexicon:
        rows = lexicon.sentence_matrix(*verbs or (), dictionary=dictionary, beside=beside)
    is_json = as_json or (output and output.suffix.lower() in (".json", ".jsonl"))
    emit(rows if is_json else _flattened(rows), as_json, output)


def _listed(verbs: list[str] | None, verb_file: Path | None) -> list[str]:
    from lexnet.loaders.word_lists import read_word_list

    listed = [*(verbs or ()), *(read_word_list(verb_file) if verb_file else ())]
    if not listed:
        raise InputError("there is no verb to test; name some, or a file of them with --verbs")
    return listed


def _answers(rows: list[Row]) -> Iterator[Row]:
    if rows:
        say("y acceptable, n unacceptable, ? questionable, s skip, q quit. A comment may follow.")
    for number, row in enumerate(rows, 1):
        answer = comment = ""
        while answer not in ("y", "n", "?", "s", "q"):
            typed = typer.prompt(
                f"[{number}/{len(rows)}] {row['sentence']}", prompt_suffix=" ", err=True
            )
            answer, _, comment = typed.strip().partition(" ")
            answer = answer[:1].lower()
        if answer == "q":
            return
        if answer != "s":
            yield row | {"judgement": answer, "comment": comment}


def _flattened(rows: list[Row]) -> list[Row]:
    """A column for each frame."""
    frames = list(dict.fromkeys(frame for row in rows for frame in row["judgements"]))
    return [
        {
            "verb": row["verb"],
            **{frame: row["judgements"].get(frame) for frame in frames},
            **({"translations": row["translations"]} if "translations" in row else {}),
            "comments": [f"{frame}: {comment}" for frame, comment in row["comments"].items()],
        }
        for row in rows
    ]
