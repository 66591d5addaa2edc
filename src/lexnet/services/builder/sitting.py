"""One sitting at a lexicon: commands in, replies out."""

from collections.abc import Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import Self

from lexnet.ldb.errors import InputError
from lexnet.loaders.text import read_text
from lexnet.services.builder.commands.call import Call
from lexnet.services.builder.commands.table import command_named
from lexnet.services.builder.desk import Desk
from lexnet.services.builder.questions import Ask
from lexnet.services.builder.script import Answer, located, read_script
from lexnet.services.service import Row


class Sitting:
    """Changes stay in it until they are saved. A `with` block saves them if it ends well."""

    def __init__(self, desk: Desk) -> None:
        self._desk = desk

    @property
    def changed(self) -> bool:
        """Whether there is anything to save."""
        return self._desk.changed

    def run(self, script: str | Path) -> list[Row]:
        """Run commands, or a file of them, up to any QUIT: `command message rows` for each.

        A command that is refused changes nothing and raises; those before it stay in the sitting.
        """
        text, file = (
            (read_text(script), str(script)) if isinstance(script, Path) else (script, None)
        )
        replies = []
        for line, place, answers in read_script(text, file):
            with located(place):
                replies.append(perform(self._desk, line, answers))
            if replies[-1]["command"] == "QUIT":
                break
        return replies

    def __enter__(self) -> Self:
        return self

    def __exit__(self, error_type: object, *details: object) -> None:
        if error_type is None and self.changed:
            self._desk.save()


def perform(desk: Desk, line: str, answers: Sequence[Answer] = (), ask: Ask | None = None) -> Row:
    """Carry out one command. Its prompts are put to `ask`, or else answered from `answers`."""
    name, _, argument = line.partition(" ")
    command = command_named(name)
    call = Call(desk, argument, command.usage, answers, ask)
    if not command.is_undoable:
        _refuse_answers(call, line)
    with desk.step(f"{command.name} {argument}".strip()) if command.is_undoable else nullcontext():
        reply = command.run(call)
        _refuse_answers(call, line)
    return {"command": command.name, "message": reply.message, "rows": list(reply.rows)}


def _refuse_answers(call: Call, line: str) -> None:
    if call.answers:
        raise InputError(f"{line} has no prompt for this line to answer", call.answers[0].place)
