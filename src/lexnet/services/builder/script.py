"""A script: a command on each line, with the answers to its prompts indented below it."""

import re
import textwrap
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from lexnet.ldb.errors import InputError, LexnetError, Place
from lexnet.ldb.spelling import clean


class Answer(NamedTuple):
    field: str
    text: str
    place: Place


class Instruction(NamedTuple):
    line: str
    place: Place
    answers: list[Answer]


def read_script(text: str, file: str | None) -> list[Instruction]:
    instructions: list[Instruction] = []
    lines = textwrap.dedent(re.sub(r"\r\n?", "\n", text)).split("\n")
    for number, line in enumerate(lines, 1):
        place, bare = Place(file, number), clean(line)
        if not bare or bare.startswith("#"):
            continue
        if line[0].isspace() and instructions:
            answers = instructions[-1].answers
            answers.append(_answer(bare, place, answers))
        else:
            instructions.append(Instruction(bare, place, []))
    if not instructions:
        raise InputError("the script holds no command; HELP lists them", Place(file))
    return instructions


@contextmanager
def located(place: Place) -> Iterator[None]:
    """Give a refusal this place, unless it has one."""
    try:
        yield
    except LexnetError as error:
        if error.place == Place():
            error.place = place
        raise


def _answer(line: str, place: Place, earlier: list[Answer]) -> Answer:
    field, colon, text = map(str.strip, line.partition(":"))
    if not colon:
        raise InputError(
            "an indented line answers a prompt, as in `class: n`; start a command at the margin",
            place,
        )
    if any(answer.field == field for answer in earlier):
        raise InputError(f"{field} is given twice; put all of it on one line", place)
    return Answer(field, text, place)
