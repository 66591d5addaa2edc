"""Each link of a dictionary, and how its target's entry answers it."""

from collections import defaultdict, deque
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import islice
from operator import itemgetter
from sys import intern
from typing import Any, NamedTuple, TypeAlias

from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.cypher.trees import read_headwords
from lexnet.ldb.progress import Progress
from lexnet.services.linking.directions import Direction
from lexnet.services.taxonomy.senses import texts

_ENTRIES_A_READ = 1_000
_READS_AT_ONCE = 2
_READS_AHEAD = 4


class Outline(NamedTuple):
    """A sense, or with no id the list of words that a homograph holds above its senses."""

    id: str | None
    pos: str
    definition: str
    labels: str
    words: dict[str, str]
    """Its synonyms or translations in order, each with its note."""


class Answer(NamedTuple):
    """A sense of a link's target that has something in common with the link's own sense."""

    sense: str | None
    returns: bool
    """It names the headword."""
    shared: tuple[str, ...]
    """Its other words that the link's sense has too, or that its other translations give."""


class Link(NamedTuple):
    headword: str
    sense: Outline
    target: str
    answers: tuple[Answer, ...]

    @property
    def is_returned(self) -> bool:
        return any(answer.returns for answer in self.answers)


Entries: TypeAlias = dict[str, tuple[Outline, ...]]


@dataclass(frozen=True)
class Survey:
    direction: Direction
    entries: Entries
    back_entries: Entries
    links: dict[str, tuple[Link, ...]]
    """By headword: one for each sense and target."""

    def all_links(self) -> Iterator[Link]:
        return (link for links in self.links.values() for link in links)


def surveys(store: Store, directions: list[Direction], progress: Progress) -> list[Survey]:
    """A survey of each direction. A dictionary's entries are read once."""
    sides = {d.dictionary.name: d for there in directions for d in (there, there.reverse)}
    entries = {name: _read_outlines(_Reader(store, d, progress)) for name, d in sides.items()}
    found = []
    for direction in directions:
        own = entries[direction.dictionary.name]
        links = _read_links(_Reader(store, direction, progress), own)
        found.append(Survey(direction, own, entries[direction.back.name], links))
    return found


def likeness(link: Link, answer: Answer, back_entries: Entries) -> float:
    """Dice's coefficient of the two senses' lists, each with its own headword."""
    size = next((len(o.words) for o in back_entries[link.target] if o.id == answer.sense), 0)
    common = len(answer.shared) + 1 + answer.returns
    return min(2 * common / (len(link.sense.words) + size + 2), 1.0)


@dataclass(frozen=True)
class _Reader:
    store: Store
    direction: Direction
    progress: Progress

    def read(self, name: str, headwords: list[str], task: str) -> Iterator[tuple[str, list[Any]]]:
        """Each headword with what a statement finds for it. Neo4j works a few batches ahead."""
        starts = range(0, len(headwords), _ENTRIES_A_READ)
        batches = [headwords[start : start + _ENTRIES_A_READ] for start in starts]
        pool = ThreadPoolExecutor(_READS_AT_ONCE)
        reads = (pool.submit(self._read_batch, name, batch) for batch in batches)
        try:
            ahead = deque(islice(reads, _READS_AHEAD))
            for start, batch in zip(starts, batches, strict=True):
                self.progress(f"{task} {self.direction.dictionary.name}", start, len(headwords))
                found: dict[str, list[Any]] = {hdw: [] for hdw in batch}
                for item in ahead.popleft().result():
                    found[item[0]].append(item)
                ahead.extend(islice(reads, 1))
                yield from found.items()
        finally:
            pool.shutdown(cancel_futures=True)

    def _read_batch(self, name: str, headwords: list[str]) -> Any:
        (row,) = self.store.graph.read(
            statement(name),
            headwords=headwords,
            dict=self.direction.dictionary.name,
            back=self.direction.back.name,
            type=self.direction.kind.pointer_type,
            lang=self.direction.dictionary.lang,
            langs=self.direction.langs,
            back_langs=self.direction.reverse.langs,
        )
        return row["found"]


def _read_outlines(reader: _Reader) -> Entries:
    headwords = read_headwords(reader.store.graph, reader.direction.dictionary)
    return {
        intern(hdw): tuple(_outline(*item[2:]) for item in sorted(found, key=itemgetter(1)))
        for hdw, found in reader.read("linking/outlines", headwords, "Reading")
    }


def _outline(
    sense: str | None, pos: Any, definition: Any, notes: Any, domains: Any, words: list[Any]
) -> Outline:
    return Outline(
        sense and intern(sense),
        intern(next(iter(texts(pos)), "")),
        "; ".join(texts(definition)),
        intern("; ".join(texts(notes) + texts(domains))),
        {intern(word): "; ".join(texts(note)) if note else "" for _, word, note in sorted(words)},
    )


def _read_links(reader: _Reader, entries: Entries) -> dict[str, tuple[Link, ...]]:
    name = f"linking/{reader.direction.kind.name}_answers"
    found = reader.read(name, list(entries), "Following links of")
    return {hdw: _links(hdw, entries[hdw], items) for hdw, items in found}


def _links(hdw: str, outlines: Iterable[Outline], found: list[Any]) -> tuple[Link, ...]:
    answers: dict[tuple[str | None, str], tuple[Answer, ...]] = defaultdict(tuple)
    for _, sense, target, other, named in found:
        shared = sorted({intern(word) for word in named if word != hdw and word != target})
        answer = Answer(other and intern(other), hdw in named, tuple(shared))
        # A list may name a word twice.
        if (answer.returns or shared) and answer not in answers[sense, target]:
            answers[sense, target] += (answer,)
    return tuple(Link(hdw, o, word, answers.get((o.id, word), ())) for o, word in _named(outlines))


def _named(outlines: Iterable[Outline]) -> Iterable[tuple[Outline, str]]:
    """Each sense with each of its words. All lists above the senses count as one."""
    return {(o.id, word): (o, word) for o in outlines for word in o.words}.values()
