"""Following a recipe in one dictionary."""

import re
from collections.abc import Iterator, Mapping

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.store import Store
from lexnet.english.morphology import inflections
from lexnet.english.phrases import defining_phrases
from lexnet.services.features.marks import LIKELY, YES, Mark
from lexnet.services.features.recipes import Recipe, pattern
from lexnet.services.features.searches import by_suffix
from lexnet.services.taxonomy.decisions import Decisions
from lexnet.services.taxonomy.senses import Senses, paged, texts, word_of
from lexnet.services.taxonomy.sprouting import root_senses

ORIGIN = "recipe:"

_SURE_LINK = 0.7
_LIKELY_LINK = 0.4
_LIKELY_DEPTH = 6

_Marks = dict[str, Mark]


class RecipeFollower:
    """Finds recipes' senses, each recipe once. It stores nothing."""

    def __init__(self, store: Store, dictionary: Dictionary, recipes: Mapping[str, Recipe]) -> None:
        self._store = store
        self._dictionary = dictionary
        self._recipes = recipes
        self._found: dict[str, _Marks] = {}
        self._evidence: dict[str, list[tuple[str, str, list[str]]]] = {}

    def marks(self, name: str) -> _Marks:
        if name not in self._found:
            self._found[name] = self._follow(self._recipes[name])
        return self._found[name]

    def _follow(self, recipe: Recipe) -> _Marks:
        senses = Senses(self._store, self._dictionary, recipe.pos)
        barred = {sense for sense, _ in self._saying(recipe.barred, recipe.pos)}
        doubted = {sense for sense, _ in self._saying(recipe.doubted, recipe.pos)}
        found = [
            *self._sprouted(recipe, senses, barred, doubted),
            *self._defined(recipe, doubted),
            *(item for name in recipe.including for item in self.marks(name).items()),
            *self._shown(recipe),
            *self._suffixed(recipe, senses),
        ]
        marks: _Marks = {}
        for sense, mark in sorted(found, key=lambda item: item[1].value != YES):
            if sense not in barred:
                marks.setdefault(sense, mark)
        for name in recipe.unless:
            marks = _without(marks, self.marks(name))
        return marks

    def _sprouted(
        self, recipe: Recipe, senses: Senses, barred: set[str], doubted: set[str]
    ) -> Iterator[tuple[str, Mark]]:
        roots = [
            sense
            for word, definitions in senses.of_words(recipe.roots).items()
            for sense, definition in definitions.items()
            if pattern(recipe.roots[word]).search(definition)
        ]
        if not roots:
            return
        scopes = root_senses(senses, roots)
        decisions = Decisions(senses, "pruning", scopes)
        heirs = senses.read(
            "features/heirs",
            roots=roots,
            barred=list(barred.union(*map(decisions.pruned, scopes))),
            doubted=list(doubted),
            least=_LIKELY_LINK,
            sure=_SURE_LINK,
        )
        for sense, parent, steps, is_sure in sorted(heirs, key=lambda h: (h[2], h[0], h[1])):
            if is_sure or steps <= _LIKELY_DEPTH:
                yield sense, Mark(YES if is_sure else LIKELY, f"{ORIGIN} sprout", parent or "root")

    def _defined(self, recipe: Recipe, doubted: set[str]) -> Iterator[tuple[str, Mark]]:
        for sense, formula in self._saying(recipe.defined, recipe.pos):
            yield sense, Mark(LIKELY if sense in doubted else YES, f"{ORIGIN} definition", formula)

    def _saying(self, formulas: str, pos: str) -> Iterator[tuple[str, str]]:
        """The senses whose first defining phrase holds a pattern, each with what matched."""
        says = pattern(formulas)
        for sense, phrase, _ in self._evidence_of(pos) if formulas else ():
            if found := says.search(phrase):
                yield sense, found[0].strip()

    def _shown(self, recipe: Recipe) -> Iterator[tuple[str, Mark]]:
        if not recipe.shown:
            return
        with_any_word = pattern(recipe.shown, r"\w+")
        for sense, _, usage in self._evidence_of(recipe.pos):
            for text in filter(with_any_word.search, usage):
                word = word_of(sense)
                forms = "|".join(map(re.escape, {word, *inflections(word, recipe.pos).values()}))
                if found := pattern(recipe.shown, forms).search(text):
                    yield sense, Mark(LIKELY, f"{ORIGIN} usage", found[0].strip())

    def _suffixed(self, recipe: Recipe, senses: Senses) -> Iterator[tuple[str, Mark]]:
        for row in by_suffix(senses, recipe.suffixes) if recipe.suffixes else ():
            if not recipe.suffixes_within or row["sense"] in self.marks(recipe.suffixes_within):
                yield row["sense"], Mark(LIKELY, f"{ORIGIN} suffix", row["reason"])

    def _evidence_of(self, pos: str) -> list[tuple[str, str, list[str]]]:
        """Each sense with its first defining phrase, and with the texts that show it in use."""
        if pos not in self._evidence:
            stored = paged(self._store, self._dictionary, "features/evidence", pos=pos)
            self._evidence[pos] = [
                (sense, _first_phrase(texts(definition)), [*texts(definition), *labels, *examples])
                for sense, definition, labels, examples in stored
            ]
        return self._evidence[pos]


def _first_phrase(definitions: list[str]) -> str:
    return next(iter(defining_phrases(definitions[0])), "") if definitions else ""


def _without(marks: _Marks, contrary: _Marks) -> _Marks:
    """A mark stands only if it is surer than the contrary one."""
    return {
        sense: mark
        for sense, mark in marks.items()
        if sense not in contrary or (mark.value, contrary[sense].value) == (YES, LIKELY)
    }
