"""The commands that make, show and remove entries."""

import re
from pathlib import Path

from lexnet.ldb.errors import InputError, NotFoundError
from lexnet.ldb.spelling import alphabetical
from lexnet.services.builder import upkeep
from lexnet.services.builder.commands.call import Call, Reply, counted
from lexnet.services.builder.entry import DEFINED, REGULAR, UNDEFINED, Entry
from lexnet.services.builder.entry_form import EntryForm
from lexnet.services.builder.finding import matching, mentioned, the_one
from lexnet.services.builder.names import Key, Mention, check_name, split_list, unquoted
from lexnet.services.builder.network import Network
from lexnet.services.builder.rows import entry_row, listing_row

_FETCH = re.compile(r"(?:(.*) )?from (.+)", re.IGNORECASE)
_NAMES_IN_A_MESSAGE = 12


def add_entry(call: Call) -> Reply:
    mention, network = Mention.parse(call.required_argument()), call.network
    check_name(mention.name)
    present = mentioned(network, mention)
    if mention.sense and present and present[0].status == DEFINED:
        raise InputError(f"{present[0].key} is there already; EDIT {present[0].key} changes it")
    if waiting := [entry for entry in present if mention.sense or entry.status == UNDEFINED]:
        return _fill_entry(call, waiting[0].key)
    key = Key(mention.name, mention.sense) if mention.sense else network.next_key(mention.name)
    return _fill_entry(call, network.enqueue(Entry(key, mention.pos)))


def edit(call: Call) -> Reply:
    present = mentioned(call.network, Mention.parse(call.required_argument()))
    return _fill_entry(call, the_one(present).key) if present else add_entry(call)


def undef(call: Call) -> Reply:
    queue = call.network.queue()
    if call.after_option("--list") == "":
        return Reply(f"{counted(len(queue), 'word')} waiting.", list(map(listing_row, queue)))
    if call.argument:
        asked = {entry.key for entry in matching(call.network, call.argument)}
        queue = [entry for entry in queue if entry.key in asked]
    if not queue:
        return Reply("No such word is waiting." if call.argument else "No word is waiting.")
    return _fill_entry(call, queue[0].key)


def delete(call: Call) -> Reply:
    network = call.network
    if call.after_option("--check") == "":
        rows = [
            {"name": entry.key.name, "sense": entry.key.sense, "defect": defect}
            for entry in network
            for defect in upkeep.defects(network, entry)
        ]
        remedy = "EDIT mends an entry; DELETE --defective removes all of these."
        return Reply(remedy if rows else "No entry is defective.", rows)
    if call.after_option("--defective") == "":
        doomed = [entry for entry in network if any(upkeep.defects(network, entry))]
    else:
        doomed = _entries_to_delete(network, call.required_argument())
    keys = [entry.key for entry in doomed]
    arcs = {frozenset((e.key, a.target)) | {a.step.relation} for e in doomed for a in e.arcs}
    for key in keys:
        if key in network:
            network.delete(key)
    done = f"Deleted {_some(keys)} and {counted(len(arcs), 'arc')}. UNDO takes that back."
    return Reply(done if keys else "No entry is defective.")


def list_entries(call: Call) -> Reply:
    network = call.network
    entries = matching(network, call.argument) if call.argument else list(network)
    entries.sort(key=lambda entry: (alphabetical(entry.key.name), entry.key.sense))
    empty = "The lexicon is empty. ADDENTRY word makes the first entry."
    return Reply("" if entries else empty, list(map(listing_row, entries)))


def show(call: Call) -> Reply:
    entries = matching(call.network, call.required_argument())
    return Reply(rows=[entry_row(call.network, entry) for entry in entries])


def pack(call: Call) -> Reply:
    call.refuse_argument()
    renumbered = counted(upkeep.pack(call.network), "sense")
    return Reply(f"Sorted {counted(len(call.network.words), 'word')}; renumbered {renumbered}.")


def fetch(call: Call) -> Reply:
    from lexnet.services.builder.automatic import Fetcher

    if not (match := _FETCH.fullmatch(call.argument)):
        raise call.misuse()
    store = call.desk.store
    dictionary = store.dictionary(unquoted(match[2]))
    fetcher = Fetcher(call.network, store, dictionary)
    words = _words_to_fetch(match[1]) if match[1] else fetcher.waiting_words()
    found = store.steadily(lambda: fetcher.find(words, call.desk.progress))
    missing = [word for word, senses in found.items() if not senses]
    lack = f" {dictionary.name} does not define {_some(missing)}." if missing else ""
    if match[1] and len(missing) == len(words):
        raise NotFoundError(f"{lack.strip(' .')}; check the spelling with `lexnet search`")
    added = fetcher.add([sense for senses in found.values() for sense in senses])
    taken = f"Took {counted(len(added), 'entry')} from {dictionary.name}."
    return Reply(taken + lack + queue_note(call.network))


def queue_note(network: Network) -> str:
    queue = network.queue()
    return f" Waiting for UNDEF: {_some([e.key.name for e in queue], 3)}." if queue else ""


def _fill_entry(call: Call, key: Key) -> Reply:
    verb = "Changed" if call.network[key].status == DEFINED else "Added"
    before = call.network.copy()
    form = EntryForm(call.network, key)
    call.fill(form)
    form.check_finished()
    if not call.network.differs_from(before):
        return Reply(f"Left {key} as it was.")
    return Reply(f"{verb} {form.key} {call.network[form.key].pos}.{queue_note(call.network)}")


def _entries_to_delete(network: Network, text: str) -> list[Entry]:
    """It takes a wildcard to delete all the senses of a word."""
    doomed = []
    for item in split_list(text):
        entries = matching(network, f'"{item}"' if "," in item else item)
        doomed += entries if set(item) & set("*?") else [the_one(entries)]
    return sorted({e.key: e for e in doomed}.values(), key=lambda entry: entry.status == REGULAR)


def _words_to_fetch(text: str) -> list[str]:
    from lexnet.loaders.word_lists import read_word_list

    option, _, file = text.partition(" ")
    if option.lower() == "--file":
        return read_word_list(Path(unquoted(file)).expanduser())
    return split_list(text)


def _some(names: list[str] | list[Key], most: int = _NAMES_IN_A_MESSAGE) -> str:
    rest = f" and {len(names) - most:,} more" if len(names) > most else ""
    return ", ".join(map(str, names[:most])) + rest
