"""One step through a thesaurus or a bilingual dictionary: from words to what their senses name."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NamedTuple

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.ldb.progress import Progress, silent
from lexnet.ldb.spelling import alphabetical
from lexnet.services.linking.choice import Choice, is_compatible
from lexnet.services.linking.directions import Direction
from lexnet.services.taxonomy.senses import texts

_WORDS_A_READ = 5000


class Meaning(NamedTuple):
    """A sense with its synonyms or translations; or with no `sense`, a list above the senses."""

    word: str
    sense: str | None
    pos: str
    definition: str
    words: list[str]
    links: list[Choice]


def read_meanings(
    store: Store,
    direction: Direction,
    words: Iterable[str],
    pos: str | None = None,
    progress: Progress = silent,
) -> dict[str, list[Meaning]]:
    """The meanings of those words that have any, in their entries' order."""
    wanted = sorted(set(words))
    found = defaultdict(list)
    for done in range(0, len(wanted), _WORDS_A_READ):
        progress(f"Reading {direction.dictionary.name}", done, len(wanted))
        for meaning in _read(store, direction, wanted[done : done + _WORDS_A_READ]):
            if is_compatible(pos or "", meaning.pos):
                found[meaning.word].append(meaning)
    return dict(found)


def headwords(store: Store, dictionary: Dictionary) -> list[str]:
    (row,) = store.graph.read(statement("entries/headwords"), dict=dictionary.name)
    return list(row["headwords"])


def is_linked(store: Store, direction: Direction) -> bool:
    (row,) = store.graph.read(statement("thesaurus/is_linked"), **_ends(direction))
    return bool(row["linked"])


def _ends(direction: Direction) -> dict[str, str]:
    names = {"dict": direction.dictionary.name, "back": direction.back.name}
    return names | {"type": direction.kind.edge_type}


def _read(store: Store, direction: Direction, words: list[str]) -> list[Meaning]:
    (row,) = store.graph.read(
        statement("thesaurus/meanings"),
        headwords=words,
        pointer=direction.kind.pointer_type,
        langs=direction.langs,
        **_ends(direction),
    )
    return [_meaning(found) for found in sorted(row["found"], key=lambda found: found[:2])]


def _meaning(found: list[Any]) -> Meaning:
    word, _, sense, pos, definition, words, links = found
    return Meaning(
        word,
        sense,
        pos,
        "; ".join(texts(definition)),
        sorted(set(words), key=alphabetical),
        sorted(map(Choice._make, links)),
    )
