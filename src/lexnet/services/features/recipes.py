"""Recipes: how to find a feature's senses in an English dictionary. recipes.toml explains them."""

import re
import tomllib
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any, get_origin

from lexnet.ldb.errors import InputError, Place
from lexnet.loaders.text import read_text

SHIPPED = Path(__file__).with_name("recipes.toml")


@dataclass(frozen=True)
class Recipe:
    name: str
    about: str = ""
    pos: str = "n"
    roots: dict[str, str] = field(default_factory=dict)
    defined: str = ""
    doubted: str = ""
    barred: str = ""
    shown: str = ""
    suffixes: list[str] = field(default_factory=list)
    suffixes_within: str = ""
    including: list[str] = field(default_factory=list)
    unless: list[str] = field(default_factory=list)

    @property
    def needs(self) -> list[str]:
        """The other recipes that it draws on."""
        return [name for name in (*self.including, *self.unless, self.suffixes_within) if name]


def read_recipes(file: Path | None = None) -> dict[str, Recipe]:
    """The shipped recipes, and those of a user's file, which outrank them."""
    recipes = _read(SHIPPED) | (_read(file) if file else {})
    for recipe in recipes.values():
        _check_needs(recipe, recipes, [], Place(str(file or SHIPPED)))
    return recipes


def pattern(text: str, word: str = "") -> re.Pattern[str]:
    """A recipe's regular expression. Line breaks are only layout, and `~` is the headword."""
    compact = re.sub(r"\s*\n\s*", "", text)
    return re.compile(compact.replace("~", f"(?:{word})"), re.IGNORECASE)


def _read(path: Path) -> dict[str, Recipe]:
    try:
        tables = tomllib.loads(read_text(path))
    except tomllib.TOMLDecodeError as error:
        raise InputError(f"it is not TOML: {error}; mend it", Place(str(path))) from None
    return {name: _recipe(name, table, Place(str(path))) for name, table in tables.items()}


def _recipe(name: str, table: Any, place: Place) -> Recipe:
    if not isinstance(table, dict):
        raise InputError(f"{name} stands outside a recipe; begin each with a line [name]", place)
    kinds: dict[str, Any] = {f.name: get_origin(f.type) or f.type for f in fields(Recipe)[1:]}
    for key, value in table.items():
        if key not in kinds:
            raise InputError(f"[{name}] has no key {key!r}; choose from {', '.join(kinds)}", place)
        if not isinstance(value, kinds[key]) or not _is_all_text(value):
            shape = {str: "text in quotes", list: "a list of texts", dict: "a table of texts"}
            raise InputError(f"[{name}] {key} must be {shape[kinds[key]]}", place)
    recipe = Recipe(name, **table)
    patterns = (recipe.defined, recipe.doubted, recipe.barred, recipe.shown)
    for text in (*patterns, *recipe.roots.values()):
        try:
            pattern(text)
        except re.error as error:
            raise InputError(f"[{name}] has a faulty pattern {text!r}: {error}", place) from None
    return recipe


def _is_all_text(value: Any) -> bool:
    return all(isinstance(v, str) for v in (value.values() if isinstance(value, dict) else value))


def _check_needs(
    recipe: Recipe, recipes: dict[str, Recipe], above: list[str], place: Place
) -> None:
    if recipe.name in above:
        circle = ", ".join(above[above.index(recipe.name) :])
        raise InputError(f"the recipes {circle} draw on each other; break the circle", place)
    for name in recipe.needs:
        if name not in recipes:
            raise InputError(f"[{recipe.name}] draws on {name!r}, which is no recipe", place)
        _check_needs(recipes[name], recipes, [*above, recipe.name], place)
