"""What a dictionary's senses say, as far as it bears on the senses of genus terms."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.store import Store
from lexnet.english.heads import PRONOUN_GENUS
from lexnet.ldb.progress import Progress
from lexnet.services.taxonomy.senses import paged, texts

_SENSES_A_REPORT = 5000


class Term(NamedTuple):
    """A genus term with its differentiae."""

    word: str
    differentiae: list[str]


class Gloss(NamedTuple):
    """One sense. `node` is its element id in the graph."""

    word: str
    pos: str
    number: int
    definition: str
    domains: list[str]
    notes: list[str]
    genus: list[Term]
    states_hypernyms: bool = False
    node: str = ""


def read_glosses(store: Store, dictionary: Dictionary, progress: Progress) -> list[Gloss]:
    """All senses, each word's in the dictionary's order."""
    return sorted(_glosses(store, dictionary, progress), key=lambda gloss: gloss[:3])


def nouns_among(terms: Collection[str]) -> list[str]:
    """A sense's genus terms without pronouns, for which the head finder adds person or thing."""
    return [term for term in terms if term not in PRONOUN_GENUS]


def _glosses(store: Store, dictionary: Dictionary, progress: Progress) -> Iterator[Gloss]:
    for done, stored in enumerate(paged(store, dictionary, "taxonomy/glosses")):
        if done % _SENSES_A_REPORT == 0:
            progress("Reading definitions", done, dictionary.senses)
        sense, node, definition, domains, notes, genus = stored
        word, pos, number = sense.rsplit(".", 2)
        yield Gloss(
            word,
            pos,
            int(number),
            "; ".join(texts(definition)),
            texts(domains),
            texts(notes),
            [Term(term, texts(diff)) for term, diff, _ in genus if term not in PRONOUN_GENUS],
            any(outranked for _, _, outranked in genus),
            node,
        )
