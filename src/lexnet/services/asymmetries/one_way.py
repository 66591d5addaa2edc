"""Translations that the other direction of a dictionary does not give back."""

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.services.service import Row


def one_way_links(store: Store, dictionary: Dictionary, back: Dictionary) -> list[Row]:
    (found,) = store.graph.read(
        statement("asymmetries/one_way"), dict=dictionary.name, back=back.name
    )
    return [
        {
            "dictionary": dictionary.name,
            "headword": headword,
            "sense": sense,
            "target": target,
            "status": "no-return" if has_entry else "no-entry",
            "cause": "oversight" if has_entry else "missing-entry",
        }
        for headword, sense, target, has_entry in found["links"]
    ]
