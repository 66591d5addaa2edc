"""What a command is given, and what it answers."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from lexnet.ldb.errors import InputError
from lexnet.services.builder.desk import Desk
from lexnet.services.builder.network import Network
from lexnet.services.builder.questions import Ask, Form, fill_in, interview
from lexnet.services.builder.script import Answer
from lexnet.services.service import Row


class Reply(NamedTuple):
    message: str = ""
    rows: Sequence[Row] = ()


@dataclass
class Call:
    desk: Desk
    argument: str
    usage: str
    answers: Sequence[Answer] = ()
    ask: Ask | None = None

    @property
    def network(self) -> Network:
        return self.desk.network

    def misuse(self) -> InputError:
        return InputError(f"write it as {self.usage}")

    def required_argument(self) -> str:
        if not self.argument.strip(" ,"):
            raise self.misuse()
        return self.argument

    def refuse_argument(self) -> None:
        if self.argument:
            raise self.misuse()

    def after_option(self, option: str) -> str | None:
        """The rest of the argument, if it starts with this word."""
        first, _, rest = self.argument.partition(" ")
        return rest if first.lower() == option else None

    def fill(self, form: Form) -> None:
        if self.ask:
            interview(self.network, form, self.ask)
        else:
            fill_in(form, self.answers)
            self.answers = ()


def counted(number: int, noun: str) -> str:
    plural = f"{noun[:-1]}ies" if noun.endswith("y") else f"{noun}s"
    return f"{number:,} {noun if number == 1 else plural}"
