"""Plurals and verb forms: minimal entries, each with one arc to its stem."""

from lexnet.english.morphology import inflections
from lexnet.ldb.languages import may_be_english
from lexnet.services.builder.entry import REGULAR, UNDEFINED, Arc, Entry, Step
from lexnet.services.builder.names import Key, check_name
from lexnet.services.builder.network import Network, is_form
from lexnet.services.builder.tables import FORM_CLASSES

_INFLECTIONS = {
    "plural": "plural",
    "third person": "third",
    "past": "past",
    "past participle": "participle",
    "present participle": "ing",
}


def forms_of_class(pos: str) -> list[str]:
    return [form for form, (stem, _) in FORM_CLASSES.items() if stem == pos]


def generate_forms(network: Network, key: Key) -> None:
    """Put the forms that its name and class call for in place of those that an entry has."""
    entry = network[key]
    is_inflected = may_be_english(network.lang) and not is_form(entry)
    generated = inflections(key.name, entry.pos) if is_inflected else {}
    for form, inflection in _INFLECTIONS.items():
        # A form that is spelled like its stem (sheep, put) needs no entry of its own.
        spelling = generated.get(inflection, key.name)
        set_forms(network, key, form, [] if spelling == key.name else [spelling])


def set_forms(network: Network, stem: Key, form: str, spellings: list[str]) -> None:
    step = Step(form)
    wanted = [_form_entry(network, stem, text, FORM_CLASSES[form][1]) for text in spellings]
    for key in wanted:
        network.link(stem, Arc(step, key))
    for arc in network[stem].arcs_along(step):
        if arc.target not in wanted:
            network.unlink(stem, step, arc.target)


def _form_entry(network: Network, stem: Key, spelling: str, pos: str) -> Key:
    """A stem's senses share their forms. A form that waited in the queue leaves it."""
    check_name(spelling)
    for entry in network.senses(spelling):
        is_waiting = entry.status == UNDEFINED and spelling != stem.name
        if entry.pos == pos and is_waiting:
            network.change(entry.key, status=REGULAR, queued=0)
        if entry.pos == pos and (is_waiting or is_form(entry)):
            return entry.key
    key = network.next_key(spelling)
    network.put(Entry(key, pos, REGULAR))
    return key
