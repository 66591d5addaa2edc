"""The lexicon's methods for slot frames and the selection of target words."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from lexnet.services.lql.api import LqlApi
from lexnet.services.service import Row

if TYPE_CHECKING:
    from lexnet.cypher.dictionary import Dictionary
    from lexnet.services.frames.chains import Reach
    from lexnet.services.frames.generator import Generator

_KINDS = ("synonym", "hypernym", "hyponym", "definition")


class FramesApi(LqlApi):
    def frames(
        self,
        word: str | Iterable[str],
        *,
        dictionary: str | None = None,
        pos: str | None = None,
        monolingual: Iterable[str] = (),
    ) -> list[Row]:
        """A row a pattern and target word, for the word and for the lemmas of which it is a form.

        `monolingual` names lexicons whose frames and features are unified in. Of several words,
        unknown ones are left out.
        """
        from lexnet.services.frames.choosing import no_frames
        from lexnet.services.frames.gathering import cleaned, look_up

        words = cleaned([word] if isinstance(word, str) else word)
        material = look_up(self._store, words, dictionary)
        readings = [
            reading._replace(pos=pos or reading.pos)
            for reading in material.readings(words)
            if pos is None or reading.pos in (None, pos)
        ]
        rows = list(self._generator(monolingual).rows(material, readings))
        if isinstance(word, str) and not rows:
            raise no_frames(self._store, material, words[0], f"{pos or ''} translation".strip())
        return rows

    def sentence_frames(
        self, sentence: str, *, dictionary: str | None = None, monolingual: Iterable[str] = ()
    ) -> list[Row]:
        """The frames of all the words of a sentence, and of its phrasal verbs."""
        from lexnet.services.frames.sentences import with_phrasal_verbs, words_of

        words = with_phrasal_verbs(words_of(sentence))
        return self.frames(words, dictionary=dictionary, monolingual=monolingual)

    def all_frames(
        self,
        dictionary: str | None = None,
        *,
        pos: str | None = None,
        monolingual: Iterable[str] = (),
    ) -> Iterator[Row]:
        """The frames of the whole dictionary, as they are generated."""
        generator = self._generator(monolingual)
        for batch in generator.whole(self._bilingual(dictionary), pos, self._progress):
            yield from generator.rows(*batch)

    def write_frames(self, rows: Iterable[Row], notation: str = "sef") -> Iterator[str]:
        """The entries of such rows as lines of `sef`, or of `prolog`."""
        from lexnet.services.frames.rows import notation_lines

        return notation_lines(rows, notation)

    def compare_frames(
        self, monolingual: str, words: Iterable[str] = (), *, dictionary: str | None = None
    ) -> list[Row]:
        """Where a monolingual lexicon differs, for some words or for all verbs.

        Rows are `word pos slot status source other`. The status `only` is a slot that `source` has
        and `other` lacks; a `conflict` is one that `source` demands and `other` does without.
        """
        from lexnet.services.frames.gathering import cleaned, look_up

        generator = self._generator([monolingual])
        if wanted := cleaned([words] if isinstance(words, str) else words):
            material = look_up(self._store, wanted, dictionary)
            return list(generator.differences(material, material.readings(wanted)))
        batches = generator.whole(self._bilingual(dictionary), "v", self._progress)
        return [row for batch in batches for row in generator.differences(*batch)]

    def sef_add(self, entries: str | Path, *, dictionary: str | None = None) -> list[Row]:
        """Put SEF entries, as text or in a file at a Path, into the addendum. Gives `word sef`."""
        from lexnet.loaders.text import read_text
        from lexnet.services.frames.addenda import add

        if isinstance(entries, Path):
            text, file = read_text(entries), str(entries)
        else:
            text, file = entries, None
        return add(self._store.graph, self._bilingual(dictionary), text, file)

    def sef_list(self, *, dictionary: str | None = None) -> list[Row]:
        """The addendum's entries: `word sef`."""
        from lexnet.services.frames.addenda import listed

        return listed(self._store.graph, self._bilingual(dictionary))

    def sef_remove(self, *words: str, dictionary: str | None = None) -> list[Row]:
        """Take entries out of the addendum, and give them."""
        from lexnet.services.frames.addenda import remove
        from lexnet.services.frames.gathering import cleaned

        return remove(self._store.graph, self._bilingual(dictionary), cleaned(words))

    def select(
        self,
        verb: str,
        *,
        dictionary: str | None = None,
        subject: str | None = None,
        object: str | None = None,
        prep: str | None = None,
        area: str | None = None,
        length: int = 2,
        kinds: Iterable[str] = _KINDS,
        through: Iterable[str] = (),
    ) -> list[Row]:
        """The verb's targets whose tests hold, best first, and then its default translation.

        Each has `target score chain`. A chain has at most `length` links of these `kinds`, or more
        if all are hypernyms, from the dictionaries named in `through` or else from all.
        """
        from lexnet.services.frames.choosing import choose
        from lexnet.services.frames.sentences import Predication

        said = Predication(verb, None, subject, object, prep)
        return choose(self._store, dictionary, said, area, self._reach(length, kinds, through))

    def select_sentence(
        self,
        sentence: str,
        *,
        dictionary: str | None = None,
        area: str | None = None,
        length: int = 2,
        kinds: Iterable[str] = _KINDS,
        through: Iterable[str] = (),
    ) -> list[Row]:
        """The same for the main verb of an English sentence."""
        from lexnet.services.frames.choosing import choose
        from lexnet.services.frames.sentences import analyse

        reach = self._reach(length, kinds, through)
        return choose(self._store, dictionary, analyse(sentence), area, reach)

    def chains(
        self,
        word: str,
        other: str,
        *,
        lang: str = "en",
        length: int = 2,
        kinds: Iterable[str] = _KINDS,
        through: Iterable[str] = (),
    ) -> list[Row]:
        """The nym-chains from one noun to another, best first: `score chain`."""
        from lexnet.ldb.languages import language_tag
        from lexnet.services.frames.gathering import cleaned
        from lexnet.services.frames.nouns import Noun

        (word,), (other,) = cleaned([word]), cleaned([other])
        noun = Noun(word, language_tag(lang))
        noun.relate(self._store.graph, {other}, set(), self._reach(length, kinds, through))
        return [
            {"score": round(chain.score, 3), "chain": [link.to_json() for link in chain.links]}
            for chain in noun.chains_to(other)
        ]

    def _generator(self, monolingual: Iterable[str]) -> Generator:
        from lexnet.services.frames.generator import Generator

        return Generator(self._store, self.lql, monolingual)

    def _bilingual(self, name: str | None) -> Dictionary:
        return self._store.dictionary(name, lambda dictionary: dictionary.target_lang)

    def _reach(self, length: int, kinds: Iterable[str], through: Iterable[str]) -> Reach:
        from lexnet.services.frames.chains import Reach

        kinds, through = (
            [names] if isinstance(names, str) else names for names in (kinds, through)
        )
        return Reach(length, tuple(kinds), tuple(self._store.dictionary(n).name for n in through))
