"""All that is known of a sense that can help to map it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.services.mapping.likeness import Gloss
from lexnet.services.taxonomy.senses import pos_of, texts, word_of


@dataclass(frozen=True)
class Profile:
    gloss: Gloss
    """Its definition, or failing that its labels, synonyms and what its translations mean."""
    is_defined: bool = True
    synonyms: frozenset[str] = frozenset()
    translations: frozenset[tuple[str, str]] = frozenset()
    """Each as its language and its text."""
    features: Mapping[str, str] = field(default_factory=dict)


def read_profiles(store: Store, dictionary: Dictionary, senses: list[str]) -> dict[str, Profile]:
    (row,) = store.graph.read(
        statement("mapping/profiles"), dict=dictionary.name, lang=dictionary.lang, senses=senses
    )
    return {found["id"]: _profile(found) for found in row["found"]}


def _profile(found: dict[str, Any]) -> Profile:
    definition = "; ".join(texts(found["def"]))
    kin = sorted({*found["synonyms"], *found["retranslations"]} - {word_of(found["id"])})
    hints = [*texts(found["note"]), *texts(found["domain"]), *kin]
    return Profile(
        Gloss(definition or "; ".join(hints), pos_of(found["id"]), found["genus"]),
        bool(definition),
        frozenset(found["synonyms"]),
        frozenset((lang, text) for lang, text in found["translations"]),
        _unanimous(found["lent"]) | dict(found["features"]),
    )


def _unanimous(lent: list[list[tuple[str, str]]]) -> dict[str, str]:
    """The features that every one of these senses has."""
    if not lent:
        return {}
    first, *others = map(dict, lent)
    return {
        name: value for name, value in first.items() if all(o.get(name) == value for o in others)
    }
