"""A small dictionary whose genus terms have several senses."""

from lexnet.ldb.progress import silent
from lexnet.services.taxonomy.genus_links import link_genus
from tests.entries import entry, sense

VEHICLES = [
    entry(
        "vehicle",
        "A machine that carries people or goods on wheels or runners.",
        sense("A liquid in which a drug is dissolved.", domain=["Pharm."]),
    ),
    entry("machine", "A device with moving parts."),
    entry("car", "A vehicle with four wheels that carries people.", "The cabin of a lift."),
    entry("cart", "A vehicle with two wheels, for goods."),
    entry("taxi", "A car with four wheels, hired by people for a trip."),
    entry("dray", "A low cart for barrels."),
    entry("syrup", sense("A sweet vehicle in which a drug is dissolved.", domain=["Pharm."])),
    entry("linctus", "A syrup for coughs."),
    entry("cabin", "A small room."),
    entry("act", "A deed of any kind."),
    entry("deed", "An act that is done on purpose."),
    entry("feat", "A bold deed."),
    entry("drive", "To steer a vehicle.", pos="v"),
]

PEOPLE = [
    entry("person", "A human being."),
    entry("woman", "An adult female person."),
    entry("sailor", "One who works on a ship."),
    entry("pilot", "A person who flies aircraft."),
    entry("aviatrix", "A woman pilot."),
    entry("captain", "A sailor or pilot in command."),
    entry("commodore", "A senior captain."),
    entry("printer", "A person who prints books.", "A machine that prints."),
    entry("machine", "A device with moving parts."),
    entry("hostess", "A person who receives guests."),
    entry("fortress", "A building held against attack by a man or by women."),
]


def link(store, name, using=None):
    return link_genus(store, store.dictionary(name), silent, using and store.dictionary(using))


def synset(words, definition, hypernyms=(), **attributes):
    """The entries of a wordnet's synset, each word with one sense."""
    stated = [{"type": "hypernym", "spel": w, "senseno": f"{w}.n.1"} for w in hypernyms]
    own = {"synset": words[0], **attributes} | ({"rel": stated} if stated else {})
    return [entry(word, sense(definition, **own)) for word in words]


WORDNET = [
    *synset(["person", "individual"], "a human being"),
    *synset(["worker"], "a machine that works", ["person", "individual"]),
    *synset(["smith", "metalworker"], "a shaper of metal", ["worker"]),
    *synset(["machine"], "a device"),
]
