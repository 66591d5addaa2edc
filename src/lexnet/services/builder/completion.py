"""What may be typed next."""

from collections.abc import Collection, Iterator
from itertools import islice
from typing import NamedTuple

from lexnet.ldb.errors import InputError
from lexnet.ldb.spelling import alphabetical, fold
from lexnet.services.builder.commands.table import COMMANDS, command_named
from lexnet.services.builder.desk import Desk

_MOST_OFFERS = 200
_LONGEST_PHRASE = 100
_OPTIONS = {
    "DELETE": ("--check", "--defective"),
    "UNDEF": ("--list",),
    "RELATIONS": ("--delete",),
    "ATTRIBUTES": ("--delete",),
    "FETCH": ("--file", "FROM"),
    "QUIT": ("--discard",),
    "SAVE": ("AS",),
}


class Offer(NamedTuple):
    text: str
    replaces: int
    """How many of the typed characters it takes the place of."""
    note: str = ""


def complete_line(desk: Desk, typed: str) -> list[Offer]:
    name, space, argument = typed.lstrip().partition(" ")
    if not space:
        fitting = (command for command in COMMANDS if command.name.startswith(name.upper()))
        return [Offer(command.name, len(name), command.summary) for command in fitting]
    try:
        command = command_named(name).name
    except InputError:
        return []
    return complete_item([*_choices(desk, command, argument), *_OPTIONS.get(command, ())], argument)


def complete_item(choices: Collection[str], typed: str) -> list[Offer]:
    """The choices that go on from the longest possible end of the text, since names have spaces."""
    ordered = sorted(choices, key=alphabetical)
    for end in _ends(typed):
        fitting = (choice for choice in ordered if fold(choice).startswith(fold(end)))
        if offers := [Offer(choice, len(end)) for choice in islice(fitting, _MOST_OFFERS)]:
            return offers
    return []


def _ends(typed: str) -> Iterator[str]:
    for start in range(max(0, len(typed) - _LONGEST_PHRASE), len(typed) + 1):
        if start == 0 or typed[start - 1] in " ,;+-":
            yield typed[start:]


def _choices(desk: Desk, command: str, argument: str) -> Collection[str]:
    network = desk.network
    match command:
        case "HELP":
            return [each.name for each in COMMANDS]
        case "RELATIONS":
            return network.tables.relations
        case "ATTRIBUTES":
            return network.tables.attributes
        case "ADDENTRY" | "UNDEF":
            return {entry.key.name for entry in network.queue()}
        case "FETCH" if " from " in f" {argument.lower()}":
            return [dictionary.name for dictionary in desk.store.dictionaries()]
        case "CONNECT" | "DISCONNECT" | "INFER" if " " in argument:
            return [*network.words, *network.tables.steps_by_name()]
        case "PACK" | "UNDO" | "SAVE" | "DISCARD" | "QUIT":
            return ()
    return network.words
