"""What commands answer, as plain rows."""

from lexnet.services.builder.arcs import target_text
from lexnet.services.builder.entry import Entry, Step
from lexnet.services.builder.inference import Hop
from lexnet.services.builder.names import Key
from lexnet.services.builder.network import Network
from lexnet.services.builder.tables import FORM_CLASSES, Attribute, Relation
from lexnet.services.service import Row


def listing_row(entry: Entry) -> Row:
    return {
        "name": entry.key.name,
        "sense": entry.key.sense,
        "class": entry.pos,
        "status": entry.status,
        "definition": entry.definition,
    }


def entry_row(network: Network, entry: Entry) -> Row:
    steps = (step for step in network.tables.steps(with_forms=True) if entry.arcs_along(step))
    return listing_row(entry) | {
        "attributes": dict(entry.attributes),
        "calculus": entry.calculus,
        "cases": [
            row._asdict() | {"cases": list(row.cases), "restrictions": list(row.restrictions)}
            for row in entry.cases
        ],
        "relations": [_arcs_row(network, entry, step) for step in steps],
        "source": entry.source,
    }


def relation_row(network: Network, relation: Relation) -> Row:
    return {
        "relation": relation.name,
        "short": relation.short,
        "inverse": relation.label(forward=False),
        "properties": list(relation.properties),
        "classes": relation.classes_text(),
        "prompt": relation.prompt,
        "composed_of": [network.tables.label(step) for step in relation.chain],
    }


def attribute_row(network: Network, attribute: Attribute) -> Row:
    return {
        "attribute": attribute.name,
        "kind": attribute.kind,
        "scale": list(attribute.scale),
        "entries": sum(attribute.name in entry.attributes for entry in network),
    }


def inference_row(
    network: Network, word: Key, chain: list[Step], target: Key, path: tuple[Hop, ...]
) -> Row:
    label, tables = network.label, network.tables
    says = tables.sentence(chain[0], label(word), label(target)) if len(chain) == 1 else ""
    return {
        "word": label(word),
        "relation": " ".join(map(tables.label, chain)),
        "target": label(target),
        "says": says,
        "path": [
            {"word": label(h.source), "relation": tables.label(h.step), "target": label(h.target)}
            for h in path
        ],
    }


def _arcs_row(network: Network, entry: Entry, step: Step) -> Row:
    is_form = step.relation in FORM_CLASSES
    return {
        "relation": network.tables.label(step),
        "says": "" if is_form else network.tables.sentence(step, entry.key.name, "x"),
        "targets": [target_text(network, entry.key, arc) for arc in entry.arcs_along(step)],
    }
