"""The commands for single arcs, for inference, and for the two tables."""

import re
from typing import NamedTuple

from lexnet.ldb.errors import InputError, NotFoundError
from lexnet.services.builder import arcs, table_forms
from lexnet.services.builder.commands.call import Call, Reply, counted
from lexnet.services.builder.commands.entries import queue_note
from lexnet.services.builder.entry import Step
from lexnet.services.builder.finding import matching
from lexnet.services.builder.inference import follow_chain
from lexnet.services.builder.names import Key, Mention, split_list
from lexnet.services.builder.network import Network
from lexnet.services.builder.rows import attribute_row, inference_row, relation_row

_TOKEN = re.compile(r'(?:"[^"]*"|\S)+')


class Clause(NamedTuple):
    """`aphasia NNABLE speech`, of which the end may be missing."""

    word: str
    chain: list[Step]
    others: str

    @classmethod
    def parse(cls, network: Network, text: str) -> "Clause":
        """A relation in capitals is preferred, since `part` and `cause` are words too."""
        tokens, named = _TOKEN.findall(text), network.tables.steps_by_name()
        for spelled in (tokens, [token.upper() for token in tokens]):
            if start := next((i for i in range(1, len(tokens)) if spelled[i] in named), 0):
                after = (i for i in range(start, len(tokens)) if spelled[i] not in named)
                end = next(after, len(tokens))
                chain = [named[name] for name in spelled[start:end]]
                return cls(" ".join(tokens[:start]), chain, " ".join(tokens[end:]))
        return cls(text, [], "")


def connect(call: Call) -> Reply:
    network = call.network
    word, step, others = _one_relation(call)
    inverse = network.tables.inverse(step)
    source = arcs.choose(network, Mention.parse(word), inverse, "")
    targets = [arcs.connect(network, source, step, other) for other in split_list(others)]
    return Reply(f"Now {_sentence(network, source, step, targets)}.{queue_note(network)}")


def disconnect(call: Call) -> Reply:
    network = call.network
    word, step, others = _one_relation(call)
    targets = {entry.key for entry in matching(network, others)}
    found = {
        frozenset((entry.key, arc.target)): (entry.key, arc.target)
        for entry in matching(network, word)
        for arc in entry.arcs_along(step)
        if arc.target in targets
    }
    if not found:
        raise NotFoundError(f"there is no arc {call.argument}; SHOW {word} lists its arcs")
    for source, target in found.values():
        network.unlink(source, step, target)
    return Reply(f"Removed {counted(len(found), 'arc')}.")


def infer(call: Call) -> Reply:
    network = call.network
    word, chain, others = Clause.parse(network, call.required_argument())
    wanted = {entry.key for entry in matching(network, others)}
    rows = [
        inference_row(network, entry.key, steps, target, path)
        for entry in matching(network, word)
        for steps in ([chain] if chain else [[step] for step in network.tables.steps()])
        for target, path in follow_chain(network, entry.key, steps).items()
        if target in wanted or not others
        # With no relation named, what SHOW has said already is left out.
        if chain or (path and [hop.step for hop in path] != steps)
    ]
    if others:
        return Reply("Yes." if rows else "No, that does not follow from the arcs.", rows)
    nothing = "Nothing follows." if chain else "Nothing follows beyond the arcs that SHOW lists."
    return Reply("" if rows else nothing, rows)


def relations(call: Call) -> Reply:
    network = call.network
    if name := call.after_option("--delete"):
        removed = table_forms.remove_relation(network, name)
        return Reply(f"Removed {name.upper()} and {counted(removed, 'arc')}.")
    if call.argument:
        form = table_forms.RelationForm(network, call.argument)
        call.fill(form)
        return Reply(f"The relation table has {form.name}.")
    rows = [relation_row(network, relation) for relation in network.tables.relations.values()]
    return Reply("RELATIONS NAME adds or changes one.", rows)


def attributes(call: Call) -> Reply:
    network = call.network
    if name := call.after_option("--delete"):
        holders = counted(table_forms.remove_attribute(network, name), "entry")
        return Reply(f"Removed {name} from the list and from {holders}.")
    if call.argument:
        call.fill(table_forms.AttributeForm(network, call.argument))
        return Reply(f"The attribute list has {call.argument}.")
    rows = [attribute_row(network, attribute) for attribute in network.tables.attributes.values()]
    return Reply("ATTRIBUTES name adds or changes one.", rows)


def _one_relation(call: Call) -> tuple[str, Step, str]:
    word, chain, others = Clause.parse(call.network, call.required_argument())
    if not chain:
        for token in word.split()[1:-1]:
            if token.isupper():
                call.network.tables.step(token)
    if len(chain) > 1:
        raise InputError("name one relation; put a word that looks like one in double quotes")
    if not (chain and split_list(others)):
        raise call.misuse()
    return word, chain[0], others


def _sentence(network: Network, source: Key, step: Step, targets: list[Key]) -> str:
    others = ", ".join(map(network.label, targets))
    return network.tables.sentence(step, network.label(source), others)
