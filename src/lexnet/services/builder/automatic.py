"""The automatic builder: entries from a dictionary, with taxonomy and modification arcs."""

from collections.abc import Iterator
from typing import NamedTuple

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.english.concordance import content_lemmas
from lexnet.english.heads import PRONOUN_GENUS
from lexnet.english.relation_table import built_in_rules
from lexnet.english.relations import RelationFinder
from lexnet.ldb.errors import InputError
from lexnet.ldb.languages import UNDETERMINED, may_be_english
from lexnet.ldb.progress import Progress
from lexnet.ldb.spelling import fold
from lexnet.ldb.standard import HYPERNYM_TYPES, SENSE_PATH
from lexnet.ldb.tree import SenseId, Tree, children, senses, text_of, values
from lexnet.services.builder.arcs import permits
from lexnet.services.builder.entry import DEFINED, REGULAR, UNDEFINED, Arc, Entry, Step
from lexnet.services.builder.inflecting import generate_forms
from lexnet.services.builder.names import CLASSES, Key, Mention
from lexnet.services.builder.network import Network
from lexnet.services.builder.tables import MODIFICATION, TAXONOMY
from lexnet.services.dictionaries.look_up import look_up_many

_WORDS_A_READ = 200


class Found(NamedTuple):
    name: str
    """The word as the user spells it."""
    sense_id: SenseId
    sense: Tree


class Fetcher:
    def __init__(self, network: Network, store: Store, dictionary: Dictionary) -> None:
        if dictionary.design.at(*SENSE_PATH, "def") is None:
            raise InputError(f"{dictionary.name} has no definitions; name another dictionary")
        if dictionary.lang.partition("-")[0] not in (UNDETERMINED, network.lang.partition("-")[0]):
            raise InputError(
                f"{dictionary.name} is in {dictionary.lang}; name a dictionary of {network.lang}"
            )
        self._network, self._store, self._dictionary = network, store, dictionary
        self._formulas = RelationFinder(built_in_rules())

    def find(self, words: list[str], progress: Progress) -> dict[str, list[Found]]:
        """The defined senses for each of `car`, `car (n)` or `car.n.2`."""
        found: dict[str, list[Found]] = {}
        for start in range(0, len(words), _WORDS_A_READ):
            progress(f"Reading {self._dictionary.name}", start, len(words))
            batch = words[start : start + _WORDS_A_READ]
            trees = look_up_many(self._store, map(_headword, batch), self._dictionary.name)
            found |= {word: list(_senses_meant(word, trees)) for word in batch}
        return found

    def waiting_words(self) -> list[str]:
        """The undefined queue, each word as exactly as it is known."""
        prefix = self._source("")
        return [
            entry.source.removeprefix(prefix)
            if entry.source.startswith(prefix)
            else entry.key.name + (f" ({entry.pos})" if entry.pos else "")
            for entry in self._network.queue()
        ]

    def add(self, found: list[Found]) -> list[Key]:
        """Make entries of the senses, but never again of one that was taken before."""
        added = {key: each for each in found if (key := self._define(each))}
        ids = [str(each.sense_id) for each in added.values()]
        cypher, name = statement("builder/genus_senses"), self._dictionary.name
        linked = {
            r["sense"]: r["genera"] for r in self._store.graph.read(cypher, dict=name, ids=ids)
        }
        for key in added:
            generate_forms(self._network, key)
        for key, each in added.items():
            self._add_taxonomy(key, each.sense, linked.get(str(each.sense_id), []))
            if may_be_english(self._network.lang):
                self._add_modification(key, each.sense)
        return list(added)

    def _source(self, sense_id: object) -> str:
        return f"{self._dictionary.name}: {sense_id}"

    def _define(self, found: Found) -> Key | None:
        network, source, pos = self._network, self._source(found.sense_id), found.sense_id.pos
        entries = network.senses(found.name)
        free = (e for e in entries if e.status == UNDEFINED and not e.source and self._fits(e, pos))
        entry = next((e for e in entries if e.source == source), None) or next(free, None)
        if entry and entry.status == DEFINED:
            return None
        key = entry.key if entry else network.next_key(found.name)
        network.put(entry or Entry(key))
        definition = text_of(found.sense, "def")
        network.change(key, pos=pos, status=DEFINED, queued=0, definition=definition, source=source)
        return key

    def _fits(self, entry: Entry, pos: str) -> bool:
        """Whether an entry has this class, or could be given it."""
        if entry.pos or not pos:
            return pos in ("", entry.pos)
        network = self._network
        return all(permits(network, arc.step, pos, network[arc.target].pos) for arc in entry.arcs)

    def _add_taxonomy(self, key: Key, sense: Tree, linked: list[str]) -> None:
        pos = self._network[key].pos
        meant = {fold(at.hdw): at for at in map(SenseId.parse, linked) if at and at.pos == pos}
        stated = [rel for rel in children(sense, "rel") if text_of(rel, "type") in HYPERNYM_TYPES]
        for word in (text_of(node, "spel") for node in stated or children(sense, "genus")):
            if word and word not in PRONOUN_GENUS:
                source = self._source(meant[fold(word)]) if fold(word) in meant else ""
                self._link(key, Step(TAXONOMY), Mention(word, pos=pos), source)

    def _add_modification(self, key: Key, sense: Tree) -> None:
        """The other words of a definition modify its genus."""
        genera = [arc.target.name for arc in self._network[key].arcs_along(Step(TAXONOMY))]
        parts = {text_of(g, "spel"): " ".join(values(g, "diff")) for g in children(sense, "genus")}
        for genus, text in (parts or {"": self._gist(self._network[key])}).items():
            narrowed = genus if genus in genera else next(iter(genera), "")
            for word in content_lemmas(text):
                if word not in (*genera, *PRONOUN_GENUS) and len(word) > 1 and word[0].isalpha():
                    self._link(key, Step(MODIFICATION), Mention(word), genus=narrowed)

    def _gist(self, entry: Entry) -> str:
        """Of a definition with no genus, what follows a formula such as "pertaining to", or all."""
        stated = self._formulas.relations(entry.pos, entry.definition)
        return " ".join(relation.target for relation in stated) or entry.definition

    def _link(self, key: Key, step: Step, word: Mention, source: str = "", genus: str = "") -> None:
        """An arc that the user's relation table does not permit is left out."""
        network = self._network
        target = self._target(word, source)
        pos = (network[target].pos if target else "") or word.pos
        if word.name == key.name or not permits(network, step, network[key].pos, pos):
            return
        target = target or network.enqueue(Entry(network.next_key(word.name)))
        if network[target].status == UNDEFINED:
            network.change(target, pos=pos, source=network[target].source or source)
        network.link(key, Arc(step, target, genus))

    def _target(self, word: Mention, source: str) -> Key | None:
        """The entry for the sense that the dictionary means; if it does not say, the first."""
        entries = [e for e in self._network.senses(word.name) if self._fits(e, word.pos)]
        if source:
            entries = [e for e in entries if e.source == source or not e.source]
        ranked = sorted(entries, key=lambda e: (e.status == REGULAR, source and not e.source))
        return ranked[0].key if ranked else None


def _headword(word: str) -> str:
    sense_id = SenseId.parse(word)
    return sense_id.hdw if sense_id else Mention.parse(word).name


def _senses_meant(word: str, trees: list[Tree]) -> Iterator[Found]:
    name, exact, pos = _headword(word), SenseId.parse(word), Mention.parse(word).pos
    alike = [tree for tree in trees if fold(tree["hdw"]) == fold(name)]
    for tree in [tree for tree in alike if tree["hdw"] == name][:1] or alike:
        for sense_id, sense in senses(tree):
            is_meant = sense_id[1:] == exact[1:] if exact else pos in ("", sense_id.pos)
            if is_meant and sense_id.pos in CLASSES and text_of(sense, "def"):
                yield Found(name, sense_id, sense)
