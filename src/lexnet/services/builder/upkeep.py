"""The check for defective entries, and PACK."""

from collections.abc import Iterator

from lexnet.ldb.spelling import alphabetical
from lexnet.services.builder.arcs import wrong_arcs
from lexnet.services.builder.entry import DEFINED, REGULAR, UNDEFINED, Entry
from lexnet.services.builder.names import Key, is_printable
from lexnet.services.builder.network import Network, is_form


def defects(network: Network, entry: Entry) -> Iterator[str]:
    """Most come from outside the builder: an LQL update, or an export that was edited."""
    if not is_printable(entry.key.name):
        yield f"its name {entry.key.name!r} holds a character that does not print"
    if entry.status == DEFINED and not entry.pos:
        yield "it has no class"
    if entry.status == UNDEFINED and not entry.arcs:
        yield "it is undefined, and no arc names it"
    if entry.status == REGULAR and not is_form(entry):
        yield "it is a form of no word"
    if entry.cases and entry.pos != "v":
        yield "it has a case table, but is no verb"
    first = next(e for e in network.senses(entry.key.name) if _meaning(e) == _meaning(entry))
    if entry.definition and first.key != entry.key:
        yield f"it repeats {first.key}"
    for arc in wrong_arcs(network, entry):
        if arc.step.forward:
            yield f"its class does not fit {network.tables.label(arc.step)} {arc.target.name}"


def pack(network: Network) -> int:
    """Sort the words and close the gaps in their sense numbers. Gives how many numbers changed."""
    renumbered = 0
    for name, senses in list(network.words.items()):
        for number, entry in enumerate(senses, 1):
            if entry.key.sense != number:
                network.move(entry.key, Key(name, number))
                renumbered += 1
    network.words = {name: network.words[name] for name in sorted(network.words, key=alphabetical)}
    return renumbered


def _meaning(entry: Entry) -> tuple[str, str]:
    return entry.pos, entry.definition
