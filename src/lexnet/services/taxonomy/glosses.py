"""What a dictionary's senses say, as far as it bears on the senses of genus terms."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from sys import intern
from typing import NamedTuple

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.store import Store
from lexnet.english.heads import PRONOUN_GENUS
from lexnet.ldb.errors import InputError
from lexnet.ldb.progress import Progress
from lexnet.services.taxonomy.senses import paged, pos_of, texts, word_of

_SENSES_A_REPORT = 5000
_LONGEST_LABEL = 30


class Gloss(NamedTuple):
    """One sense. `labels` are its short notes and its grammar; `node` is its id in the graph."""

    word: str
    pos: str
    number: int
    definition: str
    genus: tuple[str, ...] = ()
    domains: tuple[str, ...] = ()
    labels: tuple[str, ...] = ()
    states_hypernyms: bool = False
    node: str = ""

    @property
    def sense(self) -> str:
        return f"{self.word}.{self.pos}.{self.number}"


class Advice:
    """How another dictionary defines the senses that it links to."""

    def __init__(self, store: Store, dictionary: Dictionary) -> None:
        self._above: dict[tuple[str, str, str], str] = {}
        uses: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        for sense, hypernyms in paged(store, dictionary, "taxonomy/hypernym_definitions"):
            for target, stored in hypernyms:
                term, definition = (word_of(target), pos_of(target)), "; ".join(texts(stored))
                self._above.setdefault((word_of(sense), *term), definition)
                uses[term][definition] += 1
        if not uses:
            name = dictionary.name
            raise InputError(f"{name} has no links to learn from; run `lexnet link {name}` first")
        self._usual = {term: counts.most_common(1)[0][0] for term, counts in uses.items()}

    def on(self, word: str, term: str, pos: str) -> str:
        """The sense of the term that stands above the word, else the one above most words."""
        return self._above.get((word, term, pos)) or self._usual.get((term, pos), "")


def read_glosses(store: Store, dictionary: Dictionary, progress: Progress) -> list[Gloss]:
    """All senses, each word's in the dictionary's order."""
    return sorted(_glosses(store, dictionary, progress))


def nouns_among(terms: Iterable[str]) -> list[str]:
    """A sense's genus terms without pronouns, for which the head finder adds person or thing."""
    return [term for term in terms if term not in PRONOUN_GENUS]


def _glosses(store: Store, dictionary: Dictionary, progress: Progress) -> Iterator[Gloss]:
    for done, stored in enumerate(paged(store, dictionary, "taxonomy/glosses")):
        if done % _SENSES_A_REPORT == 0:
            progress("Reading definitions", done, dictionary.senses)
        sense, node, definition, domains, labels, genus = stored
        word, pos, number = sense.rsplit(".", 2)
        yield Gloss(
            intern(word),
            intern(pos),
            int(number),
            "; ".join(texts(definition)),
            tuple(nouns_among(intern(term) for _, term, _ in sorted(genus))),
            tuple(map(intern, domains)),
            tuple(intern(label) for label in labels if len(label) <= _LONGEST_LABEL),
            any(outranked for _, _, outranked in genus),
            node,
        )
