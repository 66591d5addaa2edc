"""The lexicon's methods for the English text of definitions."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from lexnet.cypher.dictionary import Dictionary
from lexnet.ldb.errors import InputError
from lexnet.ldb.languages import may_be_english
from lexnet.ldb.standard import SENSE_PATH, standard_pos
from lexnet.services.service import Row, Service, steady


class DefinitionsApi(Service):
    def heads(self, definitions: str | Path | Iterable[Mapping[str, Any]]) -> list[Row]:
        """Rows with `hdw pos text`, or a JSON Lines file of them, with `genus differentia synonym`
        added. It needs no database."""
        from lexnet.services.definitions.heads import with_heads

        return with_heads(definitions, self._progress)

    def morph(
        self, word: str, *, dictionary: str | None = None, pos: str | None = None
    ) -> list[Row]:
        """A word's lemmas, inflections, bases and parts: `word pos relation form detail`.

        With no dictionary it is checked against a table of common words, and needs no database.
        """
        from lexnet.english.wordlist import readings
        from lexnet.services.definitions.word_forms import analyse, looking_up

        pos = pos and standard_pos(pos)
        if dictionary is None:
            return analyse(word, pos, lambda w: [p for p, of in readings(w).items() if w in of])
        return analyse(word, pos, looking_up(self._store, self._english(dictionary)))

    @steady
    def verb_bases(self, *genera: str, dictionary: str | None = None) -> list[Row]:
        """The nouns under some genus terms (act and state, unless given), each with the verb that
        it is made of, if any: `noun genus verb`."""
        from lexnet.services.definitions.word_forms import verbs_behind

        return verbs_behind(self._store, self._defining(dictionary), genera or ("act", "state"))

    @steady
    def formulas(
        self,
        *,
        dictionary: str | None = None,
        pos: str | None = None,
        length: int | None = None,
        opening: bool = False,
        top: int = 40,
    ) -> list[Row]:
        """The commonest phrases of the definitions, by lemma: `phrase lemmas count`."""
        from lexnet.services.definitions.formulas import frequent

        found = self._defining(dictionary)
        return frequent(self._store, found, pos, length, opening, top, self._progress)

    @steady
    def kwic(
        self, phrase: str, *, dictionary: str | None = None, pos: str | None = None
    ) -> list[Row]:
        """Each use of a phrase in the definitions, in any inflection: `sense left key right`."""
        from lexnet.services.definitions.formulas import in_context

        return in_context(self._store, self._defining(dictionary), pos, phrase)

    @steady
    def relations(
        self,
        *names: str,
        dictionary: str | None = None,
        pos: str | None = None,
        target: str | None = None,
        table: str | Path | None = None,
    ) -> list[Row]:
        """The relations of those names, or all, that defining formulas state:
        `sense relation target formula`. `table` is a file of further formulas."""
        from lexnet.services.definitions.relations import read_rules, stated_relations

        rules, found = read_rules(table), self._defining(dictionary)
        return stated_relations(self._store, found, rules, names, pos, target, self._progress)

    def relation_table(self, table: str | Path | None = None) -> list[Row]:
        """The built-in formulas and those of `table`: `relation pos formulas`."""
        from lexnet.services.definitions.relations import read_rules, table_rows

        return table_rows(read_rules(table))

    @steady
    def arcs(
        self,
        word: str,
        *,
        dictionary: str | None = None,
        pos: str | None = None,
        table: str | Path | None = None,
    ) -> list[Row]:
        """A word's or a sense's definitions taken apart: `sense species definition genus
        synonym relations`, each `genus` being `word differentia modifiers`."""
        from lexnet.services.definitions.arcs import arcs_of
        from lexnet.services.definitions.relations import read_rules

        return arcs_of(self._store, self._defining(dictionary), word, pos, read_rules(table))

    def sentences(
        self,
        verbs: Iterable[str],
        *,
        dictionary: str | None = None,
        frames: str | Path | Mapping[str, str] | None = None,
    ) -> list[Row]:
        """Each verb in each test frame, with any judgement so far: `verb frame sentence judgement
        comment`. A verb may bring its complement, as in `throw: the ball`."""
        from lexnet.services.definitions.sentences import make_sentences

        return make_sentences(self._store, self._english(dictionary), verbs, frames)

    def judge_sentences(
        self, judged: str | Path | Iterable[Mapping[str, Any]], *, dictionary: str | None = None
    ) -> int:
        """Store rows of `sentences`, or a sheet of them, whose `judgement` is `+`, `-` or `?`.
        Gives their number."""
        from lexnet.services.definitions.judgements import save_judgements

        return save_judgements(self._store, self._english(dictionary), judged)

    def sentence_matrix(
        self, *verbs: str, dictionary: str | None = None, beside: str | None = None
    ) -> list[Row]:
        """The judgements, a row a verb: `verb judgements comments`, the last two by frame. `beside`
        names a bilingual dictionary, and adds `translations`."""
        from lexnet.services.definitions.judgements import matrix

        bilingual = self._english(beside) if beside else None
        return matrix(self._store, self._english(dictionary), verbs, bilingual)

    def _english(self, name: str | None) -> Dictionary:
        return _checked(self._store.dictionary(name, lambda d: may_be_english(d.lang)))

    def _defining(self, name: str | None) -> Dictionary:
        found = _checked(self._store.dictionary(name, _has_english_definitions))
        if not _has_english_definitions(found):
            raise InputError(f"{found.name} has no definitions; name another dictionary with --in")
        return found


def _checked(dictionary: Dictionary) -> Dictionary:
    if not may_be_english(dictionary.lang):
        raise InputError(
            f"this works on English only, and {dictionary.name} is in {dictionary.lang}; "
            "name another dictionary"
        )
    return dictionary


def _has_english_definitions(dictionary: Dictionary) -> bool:
    return may_be_english(dictionary.lang) and dictionary.design.at(*SENSE_PATH, "def") is not None
