"""Which entries a typed word or a wildcard means."""

from fnmatch import fnmatchcase

from lexnet.ldb.errors import InputError, NotFoundError
from lexnet.ldb.spelling import alphabetical, closest_spellings, fold
from lexnet.services.builder.entry import REGULAR, Entry
from lexnet.services.builder.names import Key, Mention, split_list, suggestion
from lexnet.services.builder.network import Network


def mentioned(network: Network, mention: Mention) -> list[Entry]:
    """The entries of exactly this spelling, and of its number or class if it gives one."""
    return [
        entry
        for entry in network.senses(mention.name)
        if mention.sense in (None, entry.key.sense) and mention.pos in ("", entry.pos)
    ]


def matching(network: Network, text: str) -> list[Entry]:
    """The entries for a list of words, in which `*` and `?` are wildcards."""
    found: dict[Key, Entry] = {}
    for item in split_list(text):
        mention = Mention.parse(item)
        entries = [
            entry
            for name in _spellings(network, mention.name)
            for entry in mentioned(network, mention._replace(name=name))
        ]
        if not entries:
            raise _unknown(network, mention, item)
        found |= {entry.key: entry for entry in entries}
    return list(found.values())


def the_one(entries: list[Entry]) -> Entry:
    """The only entry, a generated form counting only if there is no other."""
    entries = [entry for entry in entries if entry.status != REGULAR] or entries
    if len(entries) > 1:
        choices = "".join(f"\n  {e.key} {e.pos} {e.definition[:60]}".rstrip() for e in entries[:20])
        raise InputError(f"several entries fit; name one with its sense number:{choices}")
    return entries[0]


def _spellings(network: Network, name: str) -> list[str]:
    if name in network.words:
        return [name]
    pattern = fold(name).replace("[", "[[]")
    found = sorted((w for w in network.words if fnmatchcase(fold(w), pattern)), key=alphabetical)
    return closest_spellings(name, found)[0]


def _unknown(network: Network, mention: Mention, typed: str) -> NotFoundError:
    if mention.name in network.words:
        remedy = f"LIST {mention.name} shows its senses"
    else:
        remedy = suggestion(mention.name, network.words, "LIST shows what there is")
    return NotFoundError(f"there is no entry {typed}; {remedy}")
