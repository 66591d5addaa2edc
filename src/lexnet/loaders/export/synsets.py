"""A dictionary's senses, gathered into the synsets of a wordnet."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from lexnet.ldb.sense_link import SenseLink
from lexnet.ldb.tree import Tree, children, senses, text_of
from lexnet.loaders.export.edition import Edition
from lexnet.loaders.export.identifiers import Identifiers

_SYNSET_RELATIONS = """
    attribute be_in_state causes classified_by classifies entails eq_synonym holo_location
    holo_member holo_part holo_portion holo_substance holonym hypernym hyponym in_manner
    instance_hypernym instance_hyponym involved ir_synonym is_caused_by is_entailed_by
    is_subevent_of manner_of mero_location mero_member mero_part mero_portion mero_substance
    meronym restricted_by restricts role state_of subevent
"""
_COMMON_RELATIONS = """
    also domain_region domain_topic exemplifies has_domain_region has_domain_topic
    is_exemplified_by similar
"""
_ONLY_BETWEEN_SYNSETS = frozenset(_SYNSET_RELATIONS.split())
_AT_EITHER_LEVEL = frozenset(_COMMON_RELATIONS.split())
BETWEEN_SENSES = _AT_EITHER_LEVEL | {"antonym", "derivation", "participle", "pertainym"}
_FOR_LINKS = {"IS_A": ("hypernym", "hyponym"), "SAME_AS": ("eq_synonym", "eq_synonym")}


@dataclass(slots=True)
class Synset:
    """What all of its senses say alike; the rest stays with each sense."""

    id: str
    pos: str
    ili: str
    domain: str
    examples: list[str]
    members: list[str] = field(default_factory=list)
    definitions: dict[tuple[str, str], None] = field(default_factory=dict)
    """Each with its language, in order."""
    stated: Counter[tuple[str, str]] = field(default_factory=Counter)
    """How many members state a relation of a type to a sense."""
    inferred: dict[tuple[str, str], str] = field(default_factory=dict)
    """The score of a relation of a type to a synset."""


class Synsets:
    """Senses with the same `synset` share one; any other sense has its own."""

    def __init__(self, edition: Edition, ids: Identifiers) -> None:
        self._ids = ids
        self._by_key: dict[tuple[str, str], Synset] = {}
        self.of_sense: dict[str, Synset] = {}
        self._places: Counter[str] = Counter()
        self._mentions: Counter[str] = Counter()
        for entry in edition.read():
            for sense_id, sense in senses(entry):
                self._add(str(sense_id), sense_id.pos, sense)
                self._note_order(sense)
        for synset in self:
            synset.members.sort(key=lambda sense: (self._places[sense], -self._mentions[sense]))
        for link in edition.links(with_stated=False):
            if link.type in _FOR_LINKS and link.target_dictionary == edition.name:
                self._add_link(link)

    def __iter__(self) -> Iterator[Synset]:
        return iter(self._by_key.values())

    def holds(self, synset: Synset, kind: str, target: str) -> bool:
        """Whether a relation that one of its senses states is the whole synset's."""
        if kind in _AT_EITHER_LEVEL:
            is_shared = synset.stated[kind, target] >= len(synset.members)
            return is_shared and self.of_sense[target].members[0] == target
        return kind in _ONLY_BETWEEN_SYNSETS

    def relations(self, synset: Synset) -> dict[tuple[str, str], str]:
        """Its relations by type and target, with a score where one was inferred."""
        stated = {
            (kind, self.of_sense[target].id): ""
            for kind, target in synset.stated
            if target in self.of_sense and self.holds(synset, kind, target)
        }
        found = synset.inferred | stated
        found.pop(("eq_synonym", synset.id), None)
        return found

    def _add(self, sense_id: str, pos: str, sense: Tree) -> None:
        stated = text_of(sense, "synset")
        key = (stated, "" if stated else sense_id)
        examples = [text_of(example, "gloss") for example in children(sense, "xmp")]
        if key not in self._by_key:
            ili, domain = text_of(sense, "ili"), text_of(sense, "domain")
            self._by_key[key] = Synset(self._ids.synset(stated), pos, ili, domain, examples)
        synset = self.of_sense[sense_id] = self._by_key[key]
        synset.members.append(sense_id)
        synset.examples = [example for example in synset.examples if example in examples]
        synset.definitions.update(dict.fromkeys(_definitions(sense)))
        synset.stated.update(dict.fromkeys(_stated_relations(sense), 1))

    def _note_order(self, sense: Tree) -> None:
        """A synset's order shows in its senses' synonyms; its first is what relations name."""
        for place, syn in enumerate(children(sense, "syn")):
            self._places[text_of(syn, "senseno")] += place
        self._mentions.update(text_of(rel, "senseno") for rel in children(sense, "rel"))

    def _add_link(self, link: SenseLink) -> None:
        source, target = self.of_sense.get(link.sense), self.of_sense.get(link.target)
        if source and target and source is not target:
            there, back = _FOR_LINKS[link.type]
            score = str(link.properties.get("score", ""))
            source.inferred[there, target.id] = target.inferred[back, source.id] = score


def _definitions(sense: Tree) -> Iterator[tuple[str, str]]:
    if definition := text_of(sense, "def"):
        yield definition, ""
    for other in children(sense, "otherdef"):
        yield text_of(other, "text"), text_of(other, "lang")


def _stated_relations(sense: Tree) -> Iterator[tuple[str, str]]:
    for name, kind in (("rel", ""), ("syn", "eq_synonym")):
        for pointer in children(sense, name):
            if target := text_of(pointer, "senseno"):
                yield kind or text_of(pointer, "type"), target
