"""Storing what recipes find, beside what people decided."""

import logging
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from lexnet.ldb.errors import InputError, NotFoundError
from lexnet.ldb.languages import may_be_english
from lexnet.ldb.progress import Progress
from lexnet.services.features.following import ORIGIN, RecipeFollower
from lexnet.services.features.marks import LIKELY, YES, Mark, feature_name, save_marks
from lexnet.services.features.recipes import read_recipes
from lexnet.services.service import Row
from lexnet.services.taxonomy.genus_links import link_genus
from lexnet.services.taxonomy.senses import Senses
from lexnet.services.taxonomy.sprouting import is_linked

_log = logging.getLogger(__name__)


def apply_recipes(
    senses: Senses, names: Sequence[str], file: Path | None, progress: Progress
) -> list[Row]:
    """With no names, all recipes of the file, or else all shipped ones."""
    recipes = read_recipes(file)
    if unknown := [name for name in names if name not in recipes]:
        raise NotFoundError(f"there is no recipe {unknown[0]!r}; choose from {', '.join(recipes)}")
    if not names:
        shipped = read_recipes() if file else {}
        names = [name for name, recipe in recipes.items() if recipe != shipped.get(name)]
    _prepare(senses, progress)
    follower = RecipeFollower(senses.store, senses.dictionary, recipes)
    rows = []
    for done, name in enumerate(names):
        progress("Following recipes", done, len(names))
        rows.append(_store(senses, feature_name(name), follower.marks(name), progress))
    return rows


def _prepare(senses: Senses, progress: Progress) -> None:
    dictionary = senses.dictionary
    if not may_be_english(dictionary.lang):
        raise InputError(
            f"recipes read English definitions, and {dictionary.name} is in {dictionary.lang}; "
            "use `lexnet feature add`"
        )
    if not is_linked(senses):
        _log.info("Recipes follow senses, so the genus terms of %s are linked.", dictionary.name)
        if not link_genus(senses.store, dictionary, progress)["linked"]:
            raise InputError(
                f"no definition of {dictionary.name} names another of its words, so recipes have "
                "nothing to follow; use `lexnet feature add`"
            )


def _store(senses: Senses, name: str, found: dict[str, Mark], progress: Progress) -> Row:
    """The recipe's earlier marks are replaced, and a person's stay."""
    stored = senses.read("features/read", names=[name])
    by_hand = {sense for sense, _, _, origin, _ in stored if not str(origin).startswith(ORIGIN)}
    marks = {sense: mark for sense, mark in found.items() if sense not in by_hand}
    saved = save_marks(senses, name, marks, progress, replacing_origin=ORIGIN)
    values = Counter(mark.value for mark in marks.values())
    return saved | {YES: values[YES], LIKELY: values[LIKELY], "kept": len(by_hand)}
