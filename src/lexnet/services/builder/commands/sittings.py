"""The commands that keep or give up the work of a sitting."""

from lexnet.services.builder.commands.call import Call, Reply, counted
from lexnet.services.builder.desk import Desk
from lexnet.services.builder.entry import STATUSES
from lexnet.services.builder.names import unquoted


def save(call: Call) -> Reply:
    new_name = call.after_option("as")
    if call.argument and not new_name:
        raise call.misuse()
    if not (new_name or call.desk.changed or call.desk.is_new):
        return Reply("There is nothing new to save.")
    call.desk.save(unquoted(new_name or ""))
    return Reply(f"Saved {summary(call.desk)}")


def discard(call: Call) -> Reply:
    call.refuse_argument()
    call.desk.discard()
    return Reply(f"Back at the last save of {summary(call.desk)}")


def undo(call: Call) -> Reply:
    call.refuse_argument()
    return Reply(f"Undid {call.desk.undo()}.")


def leave(call: Call) -> Reply:
    if call.after_option("--discard") == "":
        call.desk.discard()
        return Reply("Left without saving.")
    call.refuse_argument()
    return save(call) if call.desk.changed else Reply()


def summary(desk: Desk) -> str:
    statuses = [entry.status for entry in desk.network]
    defined, undefined, regular = map(statuses.count, STATUSES)
    return (
        f"{desk.name}: {counted(defined, 'defined entry')}, {counted(undefined, 'undefined word')}"
        f" and {counted(regular, 'generated form')}."
    )
