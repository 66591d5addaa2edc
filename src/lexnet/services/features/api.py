"""The lexicon's methods for features."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from lexnet.ldb.errors import InputError
from lexnet.services.service import Row, steady
from lexnet.services.taxonomy.api import TaxonomyApi, listed


class FeaturesApi(TaxonomyApi):
    def feature_add(
        self,
        name: str,
        items: Path | Iterable[str | Mapping[str, object]],
        *,
        dictionary: str | None = None,
        pos: str | None = None,
        value: str | bool = "yes",
        origin: str = "list",
    ) -> Row:
        """Put a feature on senses, in place of its earlier value. Gives `feature senses`.

        An item is a sense id, a word (all its senses), or a row of `sprout`, `filter` or
        `feature_search`, which may have its own `value`. A Path is a file of them.
        """
        from lexnet.loaders.word_lists import read_word_rows
        from lexnet.services.features.marks import feature_name, marks_for, save_marks

        name = feature_name(name)
        if isinstance(items, Path):
            items = [row for row in read_word_rows(items) if (row.get("feature") or name) == name]
        senses = self._senses_in(dictionary, pos, of_taxonomy=False)
        marks = marks_for(senses, [items] if isinstance(items, str) else items, value, origin)
        return save_marks(senses, name, marks, self._progress)

    def feature_remove(
        self, name: str, *items: str, dictionary: str | None = None, origin: str = ""
    ) -> Row:
        """Take a feature off some words or senses, or off all. Gives `feature senses`.

        With `origin`, only marks whose origin begins so are taken off.
        """
        from lexnet.services.features.marks import delete_marks, feature_name

        name = feature_name(name)
        senses = self._senses_in(dictionary, None, of_taxonomy=False)
        named = [sense for own in senses.named(items).values() for sense in own]
        count = delete_marks(self._store.graph, senses.dictionary.name, name, named or None, origin)
        return {"feature": name, "senses": count}

    @steady
    def feature_search(
        self,
        *,
        keywords: Sequence[str] = (),
        suffixes: Sequence[str] = (),
        dictionary: str | None = None,
        pos: str | None = None,
    ) -> list[Row]:
        """Senses defined with a key word, or with a suffix: `word sense reason definition`."""
        from lexnet.services.features.searches import by_keyword, by_suffix

        if not keywords and not suffixes:
            raise InputError("there is nothing to search for; give a --keyword or a --suffix")
        senses = self._senses_in(dictionary, pos, of_taxonomy=False)
        rows = by_keyword(senses, listed(keywords)) if keywords else []
        rows += by_suffix(senses, listed(suffixes)) if suffixes else []
        return list({row["sense"]: row for row in rows}.values())

    @steady
    def feature_list(self, *, dictionary: str | None = None) -> list[Row]:
        """The features of a dictionary: `feature value senses origins`."""
        from lexnet.services.features.questions import feature_counts

        return feature_counts(self._senses_in(dictionary, None, of_taxonomy=False))

    @steady
    def feature_show(
        self,
        *words: str,
        name: str | None = None,
        dictionary: str | None = None,
        pos: str | None = None,
    ) -> list[Row]:
        """The marks on some words or senses, or all: `word sense feature value origin reason`."""
        from lexnet.services.features.questions import marked_senses

        return marked_senses(self._senses_in(dictionary, pos, of_taxonomy=False), name, words)

    @steady
    def feature_words(
        self,
        name: str,
        *,
        dictionary: str | None = None,
        pos: str | None = None,
        value: str | bool | None = None,
        scope: str = "some",
    ) -> list[Row]:
        """The words with a feature in "some" sense, or in "all": `word pos values senses of`.

        With no `value`, any but "no" counts. `of` is the word's number of senses as that `pos`.
        """
        from lexnet.services.features.questions import words_with

        return words_with(self._senses_in(dictionary, pos, of_taxonomy=False), name, value, scope)

    def feature_recipes(self, *, file: str | Path | None = None) -> list[Row]:
        """The shipped recipes, and those of a file: `feature pos about`."""
        from lexnet.services.features.recipes import read_recipes

        recipes = read_recipes(Path(file) if file else None).values()
        return [{"feature": r.name, "pos": r.pos, "about": r.about} for r in recipes]

    def feature_apply(
        self, *names: str, dictionary: str | None = None, file: str | Path | None = None
    ) -> list[Row]:
        """Follow some recipes, or all, and store what they find: `feature senses yes likely kept`.

        Marks that a person made stay as they are; `kept` counts them.
        """
        from lexnet.services.features.applying import apply_recipes

        senses = self._senses_in(dictionary, None)
        return apply_recipes(senses, names, Path(file) if file else None, self._progress)
