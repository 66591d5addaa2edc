"""The frequent phrases of a dictionary's definitions, and a phrase in its contexts."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.english.concordance import KeyPhrase, frequent_formulas
from lexnet.ldb.errors import InputError
from lexnet.ldb.progress import Progress
from lexnet.ldb.spelling import alphabetical, clean
from lexnet.ldb.standard import standard_pos
from lexnet.ldb.tree import SenseId
from lexnet.services.service import Row

_USUAL_LENGTHS = range(2, 7)
_LONGEST_PHRASE = 12
_DEFINITIONS_PER_REPORT = 2000


class Definition(NamedTuple):
    sense: SenseId
    text: str


def read_definitions(
    store: Store, dictionary: Dictionary, pos: str | None, containing: Sequence[str] | None = None
) -> list[Definition]:
    """In the order of the dictionary. `containing` keeps those that hold one of some texts."""
    (row,) = store.graph.read(
        statement("definitions/texts"),
        dict=dictionary.name,
        pos=pos and standard_pos(pos),
        containing=containing,
    )
    parsed = ((SenseId.parse(sense), text) for sense, text in row["definitions"])
    definitions = [Definition(sense, text) for sense, text in parsed if sense]
    return sorted(definitions, key=lambda d: (alphabetical(d.sense.hdw), d.sense))


def reporting(definitions: list[Definition], progress: Progress) -> Iterator[Definition]:
    for done, definition in enumerate(definitions):
        if done % _DEFINITIONS_PER_REPORT == 0:
            progress("Reading definitions", done, len(definitions))
        yield definition


def frequent(
    store: Store,
    dictionary: Dictionary,
    pos: str | None,
    length: int | None,
    opening: bool,
    top: int,
    progress: Progress,
) -> list[Row]:
    if top < 1 or not (length is None or 1 <= length <= _LONGEST_PHRASE):
        raise InputError(f"ask for at least one phrase, of 1 to {_LONGEST_PHRASE} words")
    texts = (text for _, text in reporting(read_definitions(store, dictionary, pos), progress))
    lengths = range(length, length + 1) if length else _USUAL_LENGTHS
    return [
        {"phrase": phrase, "lemmas": lemmas, "count": count}
        for phrase, lemmas, count in frequent_formulas(texts, lengths, top, opening=opening)
    ]


def in_context(store: Store, dictionary: Dictionary, pos: str | None, phrase: str) -> list[Row]:
    """Sorted by what follows the phrase, which brings like uses together."""
    key = KeyPhrase(clean(phrase)) if len(phrase.split()) <= _LONGEST_PHRASE else None
    if not key or not key.forms:
        raise InputError(f'give a phrase of 1 to {_LONGEST_PHRASE} words, such as "made of"')
    longest_word = max(key.forms, key=lambda forms: min(map(len, forms)))
    rows = [
        {"sense": str(sense), "left": left, "key": found, "right": right}
        for sense, text in read_definitions(store, dictionary, pos, longest_word)
        for left, found, right in key.contexts(text)
    ]
    return sorted(rows, key=lambda row: (not row["right"].startswith(" "), row["right"].lower()))
