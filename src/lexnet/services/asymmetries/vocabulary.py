"""The words of one side of a report, indexed by their variants, derived forms and heads."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.services.asymmetries.notation import Notation
from lexnet.services.linking.survey import Entries, Outline

_FORMS_KEPT = 100_000


class Form(NamedTuple):
    """A word's notation-free key, its possible lemmas, and what it may be a compound of."""

    key: str
    bases: tuple[str, ...]
    heads: tuple[str, ...]


class Vocabulary:
    """A dictionary's headwords, and the words of their language that `named_by` gives."""

    def __init__(
        self, store: Store, dictionary: Dictionary, entries: Entries, named_by: Entries
    ) -> None:
        self.notation = Notation(dictionary.lang)
        self._entries = entries
        self._other_spellings = _other_spellings(store, dictionary)
        self._forms: dict[str, Form] = {}
        self.mentions = Counter(word for senses in named_by.values() for word in words_of(senses))
        """How many entries give each word."""

    def __contains__(self, word: object) -> bool:
        return word in self._entries or word in self.mentions

    def form(self, word: str) -> Form:
        if word not in self._forms:
            if len(self._forms) >= _FORMS_KEPT:
                self._forms.clear()
            bases, heads = self.notation.bases(word), self.notation.heads(word, self)
            self._forms[word] = Form(self._key(word), tuple(bases), tuple(heads))
        return self._forms[word]

    def headwords_like(self, word: str) -> list[str]:
        """The headwords that differ only in spelling or notation from a word with no entry."""
        return self._headwords_by_key.get(self.form(word).key, [])

    def participle_used_for(self, verb: str) -> str | None:
        """The participle that entries give, where none gives the verb itself."""
        return None if verb in self.mentions else self._given_participles.get(verb)

    def _key(self, word: str) -> str:
        return self.notation.key(self._other_spellings.get(word, word))

    @cached_property
    def _headwords_by_key(self) -> dict[str, list[str]]:
        wanted = {self._key(word) for word in self.mentions if word not in self._entries}
        found = defaultdict(list)
        for hdw in self._entries if wanted else ():
            if (key := self._key(hdw)) in wanted:
                found[key].append(hdw)
        return found

    @cached_property
    def _given_participles(self) -> dict[str, str]:
        verbs_of = self.notation.verbs_of_participle
        return {verb: word for word in self.mentions for verb in verbs_of(word)}


def words_of(senses: Iterable[Outline]) -> list[str]:
    """An entry's synonyms or translations, each once."""
    return list(dict.fromkeys(word for sense in senses for word in sense.words))


def _other_spellings(store: Store, dictionary: Dictionary) -> dict[str, str]:
    if not (dictionary.design.at("superhom", "altspel") or dictionary.design.at("form")):
        return {}
    (row,) = store.graph.read(statement("asymmetries/other_spellings"), dict=dictionary.name)
    return dict(sorted(row["found"]))
