"""A lexicon in memory. Arcs change only here, always together with their inverses."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

from lexnet.services.builder.entry import DEFINED, REGULAR, UNDEFINED, Arc, Entry, Step
from lexnet.services.builder.names import Key
from lexnet.services.builder.tables import FORM_CLASSES, Tables


@dataclass
class Network:
    lang: str
    tables: Tables = field(default_factory=Tables)
    words: dict[str, tuple[Entry, ...]] = field(default_factory=dict)
    """Each name's entries by sense number, with the names in the order of the dictionary."""
    last_ticket: int = field(default=0, compare=False)

    def __getitem__(self, key: Key) -> Entry:
        return next(entry for entry in self.words[key.name] if entry.key == key)

    def __contains__(self, key: Key) -> bool:
        return any(entry.key == key for entry in self.senses(key.name))

    def __iter__(self) -> Iterator[Entry]:
        """The entries as they are now, so that the caller may change them meanwhile."""
        return iter([entry for senses in self.words.values() for entry in senses])

    def senses(self, name: str) -> tuple[Entry, ...]:
        return self.words.get(name, ())

    def label(self, key: Key) -> str:
        """The shortest way to name an entry."""
        rivals = (e for e in self.senses(key.name) if e.key != key and e.status != REGULAR)
        return str(key) if any(rivals) else key.name

    def queue(self) -> list[Entry]:
        return sorted((e for e in self if e.status == UNDEFINED), key=lambda entry: entry.queued)

    def copy(self) -> "Network":
        return replace(self, words=dict(self.words))

    def restore(self, earlier: "Network") -> None:
        vars(self).update(vars(earlier.copy()))

    def differs_from(self, other: "Network") -> bool:
        return self != other or list(self.words) != list(other.words)

    @contextmanager
    def all_or_nothing(self) -> Iterator["Network"]:
        """Gives the state before, and returns to it if the work is refused or interrupted."""
        before = self.copy()
        try:
            yield before
        except BaseException:
            self.restore(before)
            raise

    def next_key(self, name: str) -> Key:
        return Key(name, max((entry.key.sense for entry in self.senses(name)), default=0) + 1)

    def put(self, entry: Entry) -> None:
        others = (other for other in self.senses(entry.key.name) if other.key != entry.key)
        self.words[entry.key.name] = tuple(sorted((*others, entry), key=lambda each: each.key))

    def change(self, key: Key, **changes: Any) -> None:
        self.put(replace(self[key], **changes))

    def enqueue(self, entry: Entry) -> Key:
        self.last_ticket += 1
        self.put(replace(entry, status=UNDEFINED, queued=self.last_ticket))
        return entry.key

    def link(self, source: Key, arc: Arc) -> None:
        self._add_half(source, arc)
        self._add_half(arc.target, Arc(self.tables.inverse(arc.step), source, arc.genus))

    def unlink(self, source: Key, step: Step, target: Key) -> None:
        """A word that was there only for this arc goes with it."""
        self._remove_half(source, step, target)
        self._remove_half(target, self.tables.inverse(step), source)
        for key in {source, target}:
            self._drop_if_needless(key)

    def delete(self, key: Key) -> None:
        for target in dict.fromkeys(arc.target for arc in self[key].arcs if arc.target != key):
            self.change(target, arcs=tuple(a for a in self[target].arcs if a.target != key))
            self._drop_if_needless(target)
        self._remove(key)

    def move(self, old: Key, new: Key) -> None:
        """Give an entry a name and number that are free."""
        for key in {old, *(arc.target for arc in self[old].arcs)}:
            arcs = (a._replace(target=new) if a.target == old else a for a in self[key].arcs)
            self.change(key, arcs=tuple(arcs))
        self.put(replace(self[old], key=new))
        self._remove(old)

    def _add_half(self, source: Key, arc: Arc) -> None:
        arcs = {(each.step, each.target): each for each in (*self[source].arcs, arc)}
        self.change(source, arcs=tuple(arcs.values()))

    def _remove_half(self, source: Key, step: Step, target: Key) -> None:
        kept = (arc for arc in self[source].arcs if (arc.step, arc.target) != (step, target))
        self.change(source, arcs=tuple(kept))

    def _drop_if_needless(self, key: Key) -> None:
        entry = self[key]
        if entry.status != DEFINED and not entry.arcs:
            self._remove(key)
        elif entry.status == REGULAR and not is_form(entry):
            self.enqueue(entry)

    def _remove(self, key: Key) -> None:
        self.words[key.name] = tuple(entry for entry in self.words[key.name] if entry.key != key)
        if not self.words[key.name]:
            del self.words[key.name]


def is_form(entry: Entry) -> bool:
    return any(arc.step.relation in FORM_CLASSES and not arc.step.forward for arc in entry.arcs)
