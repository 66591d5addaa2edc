from collections.abc import Iterable
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

import lexnet
from lexnet.services.cli import options
from lexnet.services.cli.frames_view import print_frames
from lexnet.services.cli.output import check_output, emit
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.service import Row

PANEL = "Translation"


class Notation(StrEnum):
    SEF = "sef"
    PROLOG = "prolog"


_SUFFIXES = {".sef": Notation.SEF, ".pl": Notation.PROLOG}


def command(
    words: Annotated[list[str] | None, typer.Argument(metavar="[WORD]...")] = None,
    dictionary: options.In = None,
    pos: options.Pos = None,
    sentence: Annotated[str | None, typer.Option(help="All the words of a sentence.")] = None,
    whole: Annotated[bool, typer.Option("--all", help="The whole dictionary.")] = False,
    monolingual: Annotated[
        list[str] | None,
        typer.Option("--with", metavar="LEXICON", help="Unify a monolingual lexicon's frames in."),
    ] = None,
    notation: Annotated[
        Notation | None, typer.Option("--as", help="Print the entries; also -o with .sef or .pl.")
    ] = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Give a word's slot frames, with their translations."""
    if sum(map(bool, (words, sentence, whole))) != 1:
        raise typer.BadParameter("give words, or --sentence, or --all")
    check_output(output, _SUFFIXES)
    lexicons = monolingual or ()
    # The whole dictionary is written as it is generated, so the lexicon stays open.
    with open_lexicon() as lexicon:
        rows: Iterable[Row]
        if words:
            asked = words if len(words) > 1 else words[0]
            rows = lexicon.frames(asked, dictionary=dictionary, pos=pos, monolingual=lexicons)
        elif sentence:
            found = lexicon.sentence_frames(sentence, dictionary=dictionary, monolingual=lexicons)
            rows = [row for row in found if pos in (None, row["pos"])]
        else:
            rows = lexicon.all_frames(dictionary, pos=pos, monolingual=lexicons)
        writers = {suffix: partial(_write, lexicon, kind) for suffix, kind in _SUFFIXES.items()}
        shown = notation or (Notation.SEF if whole else None)
        emit(rows, as_json, output, partial(_show, lexicon, shown), writers=writers)


def _show(lexicon: lexnet.Lexicon, notation: Notation | None, rows: Iterable[Row]) -> None:
    if notation:
        for line in lexicon.write_frames(rows, notation):
            print(line)
    else:
        print_frames(list(rows))


def _write(lexicon: lexnet.Lexicon, notation: Notation, path: Path, rows: Iterable[Row]) -> None:
    with path.open("w", encoding="utf-8") as file:
        file.writelines(f"{line}\n" for line in lexicon.write_frames(rows, notation))
