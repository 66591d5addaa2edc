"""Finding the senses that a user names, by word or by sense id."""

import logging
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.ldb.errors import InputError, NotFoundError
from lexnet.ldb.limits import MAX_WORD_LENGTH
from lexnet.ldb.spelling import alphabetical, clean
from lexnet.ldb.standard import SENSE_PATH, standard_pos
from lexnet.ldb.tree import SenseId
from lexnet.services.dictionaries.look_up import unknown_word

_PAGE = 20_000
_NAMED_IN_A_NOTICE = 5

_log = logging.getLogger(__name__)


def word_of(sense: str) -> str:
    return sense.rsplit(".", 2)[0]


def pos_of(sense: str) -> str:
    return sense.rsplit(".", 2)[1]


def in_order(sense: str) -> tuple[tuple[str, str], str, int]:
    """A sort key that orders sense ids as a dictionary does."""
    word, pos, number = sense.rsplit(".", 2)
    return alphabetical(word), pos, int(number)


def texts(stored: str | list[str] | None) -> list[str]:
    """A property's texts, whether or not the dictionary's design lets it repeat."""
    return [stored] if isinstance(stored, str) else stored or []


def some_of(names: list[str]) -> str:
    """The first few, for a notice."""
    rest = len(names) - _NAMED_IN_A_NOTICE
    return ", ".join(names[:_NAMED_IN_A_NOTICE]) + (f" and {rest:,} more" if rest > 0 else "")


def has_hypernyms(dictionary: Dictionary) -> bool:
    return any(dictionary.design.at(*SENSE_PATH, name) for name in ("genus", "rel"))


def paged(store: Store, dictionary: Dictionary, name: str, **parameters: Any) -> Iterator[Any]:
    """The items of a statement that reads a dictionary's senses page by page, the id first."""
    after = ""
    while True:
        (row,) = store.graph.read(
            statement(name), dict=dictionary.name, after=after, limit=_PAGE, **parameters
        )
        yield from row["page"]
        if len(row["page"]) < _PAGE:
            return
        after = row["page"][-1][0]


class Senses:
    """The senses of one dictionary, perhaps of only one part of speech."""

    def __init__(self, store: Store, dictionary: Dictionary, pos: str | None = None) -> None:
        if dictionary.design.at(*SENSE_PATH) is None:
            raise InputError(
                f"{dictionary.name} has no senses in the standard design; "
                "an LQL insert brings its entries into it"
            )
        self.store = store
        self.dictionary = dictionary
        self.pos = standard_pos(pos) if pos else None

    def of_any_pos(self) -> "Senses":
        return Senses(self.store, self.dictionary)

    def read(self, name: str, **parameters: Any) -> Any:
        """The one value of a statement of the library, which gets `$dict`, `$lang` and `$pos`."""
        return self.run(statement(name), **parameters)

    def run(self, cypher: str, **parameters: Any) -> Any:
        own = {"dict": self.dictionary.name, "lang": self.dictionary.lang, "pos": self.pos}
        (row,) = self.store.graph.read(cypher, **own, **parameters)
        (value,) = row.values()
        return value

    def of_words(self, words: Iterable[str]) -> dict[str, dict[str, str]]:
        """For each of these exact spellings that has senses, their definitions by sense id."""
        found: dict[str, dict[str, str]] = defaultdict(dict)
        senses = self.read("taxonomy/senses_of", words=list(set(words)))
        for word, sense, definition in sorted(senses, key=lambda row: in_order(row[1])):
            if self.pos in (None, pos_of(sense)):
                found[word][sense] = "; ".join(texts(definition))
        return dict(found)

    def named(self, names: Iterable[str]) -> dict[str, list[str]]:
        """The senses that each word or sense id names. An unknown one is refused."""
        found, unknown = self.find(names)
        if unknown:
            raise self._refusal(unknown[0])
        return found

    def known(self, names: Iterable[str]) -> dict[str, list[str]]:
        """The same for a long list, whose unknown names are reported and passed over."""
        found, unknown = self.find(names)
        if unknown and not found:
            raise self._refusal(unknown[0])
        if unknown:
            _log.warning("Not found in %s: %s.", self.dictionary.name, some_of(unknown))
        return found

    def find(self, names: Iterable[str]) -> tuple[dict[str, list[str]], list[str]]:
        """The senses by name, ignoring case and accents if need be, and the names with none."""
        wanted = list(dict.fromkeys(clean(name)[: MAX_WORD_LENGTH * 2] for name in names))
        found = self._exactly(wanted)
        unknown = []
        for name in [name for name in wanted if name not in found]:
            respelled = self._exactly(self._respellings(name))
            if respelled:
                found[name] = [sense for senses in respelled.values() for sense in senses]
                _log.info("Taking %r for %s.", name, " and ".join(map(repr, respelled)))
            else:
                unknown.append(name)
        return found, unknown

    def _exactly(self, names: list[str]) -> dict[str, list[str]]:
        """A sense id stands whatever its part of speech: a phrase often has none."""
        ids = [name for name in names if SenseId.parse(name)]
        present = self.of_any_pos().of_words(map(word_of, ids)) if ids else {}
        found = {name: [name] for name in ids if name in present.get(word_of(name), ())}
        if words := [name for name in names if name not in found]:
            found |= {word: list(senses) for word, senses in self.of_words(words).items()}
        return {name: found[name] for name in names if name in found}

    def _respellings(self, name: str) -> list[str]:
        sense = SenseId.parse(name)
        headwords, _ = self.store.spellings(self.dictionary, sense.hdw if sense else name)
        return [str(sense._replace(hdw=hdw)) if sense else hdw for hdw in headwords]

    def _refusal(self, name: str) -> NotFoundError:
        word = word_of(name) if SenseId.parse(name) else name
        headwords, _ = self.store.spellings(self.dictionary, word)
        if not headwords:
            return unknown_word(self.store, word, [self.dictionary])
        present = self.of_any_pos().of_words(headwords)
        senses = [sense for found in present.values() for sense in found]
        as_pos = f" as {self.pos}" if self.pos else ""
        remedy = f"it has {some_of(senses)}" if senses else "its entry has no senses"
        return NotFoundError(f"{self.dictionary.name} has no sense for {name!r}{as_pos}; {remedy}")
