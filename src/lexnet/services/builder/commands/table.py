"""Every command, with its abbreviation and its help."""

from collections.abc import Callable
from typing import NamedTuple

from lexnet.ldb.errors import InputError
from lexnet.services.builder.commands import entries, relations, sittings
from lexnet.services.builder.commands.call import Call, Reply
from lexnet.services.builder.names import suggestion


class Command(NamedTuple):
    usage: str
    letter: str
    run: Callable[[Call], Reply]
    summary: str
    details: str
    is_undoable: bool = True

    @property
    def name(self) -> str:
        return self.usage.partition(" ")[0]


def _help(call: Call) -> Reply:
    if call.argument:
        command = command_named(call.argument)
        return Reply(f"{command.usage}\n{command.summary}. {command.details}")
    rows = [{"key": c.letter, "command": c.usage, "what it does": c.summary} for c in COMMANDS]
    return Reply("Type a command or its key, in any case. HELP EDIT says more about EDIT.", rows)


COMMANDS = (
    Command("HELP [command]", "H", _help, "List the commands, or explain one", "Try HELP INFER."),
    Command(
        "ADDENTRY word",
        "A",
        entries.add_entry,
        "Make an entry, prompt by prompt",
        "A word that has an entry gets a further sense. Only the class must be given: Enter passes "
        "over a prompt, and a full stop alone passes over all the rest. Plurals and verb forms "
        "are generated. In a script, indent the answers below the command, as in `class: n`.",
    ),
    Command(
        "EDIT word",
        "E",
        entries.edit,
        "Change an entry, or make it",
        "Each prompt holds what the entry has now, ready to be changed. EDIT bank (2) names a "
        "sense by its number, and EDIT bank (v) by its class.",
    ),
    Command(
        "DELETE words",
        "D",
        entries.delete,
        "Remove entries and the arcs to them",
        "Generated forms and undefined words that nothing else names go too. DELETE --check lists "
        "defective entries, and DELETE --defective removes them.",
    ),
    Command(
        "LIST [words]",
        "L",
        entries.list_entries,
        "List entries, one on a line",
        "Put commas between words. * stands for any letters and ? for one, as in LIST produc*.",
    ),
    Command(
        "SHOW words",
        "S",
        entries.show,
        "Show entries in full",
        "It takes wildcards, like LIST. A relation with ~ before it is read backwards.",
    ),
    Command(
        "RELATIONS [NAME]",
        "R",
        relations.relations,
        "Show the relation table, or edit it",
        "RELATIONS CAUSE asks for that relation's prompt, properties, inverse and classes, and "
        "what it is composed of. RELATIONS --delete CAUSE removes it with its arcs.",
    ),
    Command(
        "UNDEF [word]",
        "U",
        entries.undef,
        "Define the next word that only arcs name",
        "Such words wait in a queue, which UNDEF --list shows.",
    ),
    Command(
        "PACK",
        "P",
        entries.pack,
        "Sort the lexicon and close up sense numbers",
        "Exports then list the words in alphabetical order.",
    ),
    Command(
        "ATTRIBUTES [name]",
        "T",
        relations.attributes,
        "Show the attribute list, or edit it",
        "ATTRIBUTES severity asks whether that is binary or scalar, and for its scale. "
        "ATTRIBUTES --delete severity takes it off the list and off every entry.",
    ),
    Command(
        "CONNECT word RELATION words",
        "C",
        relations.connect,
        "Add arcs, as in C carotid T artery",
        "The inverse arcs are added too, and new words join the undefined queue.",
    ),
    Command(
        "DISCONNECT word RELATION words",
        "X",
        relations.disconnect,
        "Remove arcs",
        "Their inverses go with them.",
    ),
    Command(
        "INFER word [RELATIONS] [word]",
        "I",
        relations.infer,
        "Say what follows, and by which arcs",
        "INFER carotid gives all that the table lets one conclude. INFER carotid T blood vessel "
        "asks a question. INFER aphasia NNABLE FUNC follows one relation after the other.",
    ),
    Command(
        "FETCH [words] FROM dictionary",
        "F",
        entries.fetch,
        "Take entries from a loaded dictionary",
        "Each sense comes with its definition and its TAX and MOD arcs. Write car, car (n) or "
        "car.n.2, or --file words.txt for a list. With no words it takes those that are undefined.",
    ),
    Command(
        "UNDO",
        "Z",
        sittings.undo,
        "Take back the last change",
        "Repeat it to go further back, as far as the last save.",
        is_undoable=False,
    ),
    Command(
        "SAVE [AS name]",
        "W",
        sittings.save,
        "Store the sitting so far",
        "Until then nobody else sees your changes. SAVE AS name goes on in a new lexicon.",
        is_undoable=False,
    ),
    Command(
        "DISCARD",
        "",
        sittings.discard,
        "Give up all changes since the last save",
        "This cannot be undone, so it has to be typed in full.",
        is_undoable=False,
    ),
    Command(
        "QUIT [--discard]",
        "Q",
        sittings.leave,
        "Save and leave",
        "QUIT --discard leaves without saving.",
        is_undoable=False,
    ),
)

_OTHER_NAMES = {"?": "HELP", "EXIT": "QUIT", "LEAVE": "QUIT"}


def command_named(typed: str) -> Command:
    """By its key, or by the start of its name. The earlier in the table wins."""
    name = _OTHER_NAMES.get(typed.upper(), typed.upper())
    by_letter = (command for command in COMMANDS if name == (command.letter or command.name))
    by_start = (command for command in COMMANDS if command.letter and command.name.startswith(name))
    if command := next(by_letter, None) or next(by_start, None):
        return command
    if typed.endswith(":"):
        raise InputError(f"{typed} answers a prompt; in a script, indent it below its command")
    remedy = suggestion(typed, (command.name for command in COMMANDS), "HELP lists them")
    raise InputError(f"there is no command {typed[:40]}; {remedy}")
