"""What `link` and `links` do for a dictionary, by the kinds of link that it has."""

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.store import Store
from lexnet.ldb.errors import InputError
from lexnet.ldb.progress import Progress
from lexnet.services.linking.directions import (
    SYNONYM,
    TRANSLATION,
    Direction,
    name_the_other,
    pointers,
    translating,
)
from lexnet.services.linking.sense_links import link_senses, sense_links
from lexnet.services.service import Row
from lexnet.services.taxonomy.genus_links import genus_links, link_genus
from lexnet.services.taxonomy.senses import has_hypernyms

_GENUS = "genus"
_SENSE_KINDS = {kind.name: kind for kind in (SYNONYM, TRANSLATION)}


def link_within(
    store: Store, dictionary: Dictionary, using: Dictionary | None, progress: Progress
) -> Row:
    kinds, found = _kinds_in(dictionary), {}
    if _GENUS in kinds:
        found[_GENUS] = link_genus(store, dictionary, progress, using)
    if SYNONYM.name in kinds:
        within = Direction(dictionary, dictionary, SYNONYM)
        found[SYNONYM.name] = link_senses(store, [within], progress)
    if not found:
        raise InputError(
            f"{dictionary.name} has no genus terms or synonyms; {name_the_other(store, dictionary)}"
        )
    return _with_totals(found)


def link_across(store: Store, dictionary: Dictionary, back: Dictionary, progress: Progress) -> Row:
    there = translating(dictionary, back)
    both = [direction for direction in (there, there.reverse) if direction.has_links]
    return _with_totals({TRANSLATION.name: link_senses(store, both, progress)})


def links_of(store: Store, dictionary: Dictionary, kind: str | None) -> list[Row]:
    if kind not in (None, _GENUS, *_SENSE_KINDS):
        raise InputError(f"there are no links of kind {kind!r}; give genus, synonym or translation")
    return [
        row | {"kind": name}
        for name in _kinds_in(dictionary)
        if kind in (None, name)
        for row in _rows(store, dictionary, name)
    ]


def _rows(store: Store, dictionary: Dictionary, kind: str) -> list[Row]:
    if kind == _GENUS:
        return genus_links(store, dictionary)
    return sense_links(store, dictionary, _SENSE_KINDS[kind])


def _kinds_in(dictionary: Dictionary) -> list[str]:
    genus = [_GENUS] if has_hypernyms(dictionary) else []
    return genus + [name for name, kind in _SENSE_KINDS.items() if pointers(dictionary, kind)]


def _with_totals(by_kind: dict[str, Row]) -> Row:
    names = ("terms", "linked", "unlinked")
    return {name: sum(counts[name] for counts in by_kind.values()) for name in names} | by_kind
