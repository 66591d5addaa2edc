"""The ways in which links run: within one thesaurus, or from each side of a pair to the other."""

from dataclasses import dataclass
from typing import NamedTuple

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.store import Store
from lexnet.ldb.design import Design
from lexnet.ldb.errors import InputError
from lexnet.ldb.languages import UNDETERMINED
from lexnet.ldb.layout import Layout
from lexnet.ldb.standard import SENSE_PATH


class Kind(NamedTuple):
    """A kind of link, as users, entries and the graph name it."""

    name: str
    attribute: str
    pointer_type: str
    edge_type: str


SYNONYM = Kind("synonym", "syn", "SYNONYM", "SAME_AS")
TRANSLATION = Kind("translation", "xlat", "TRANSLATION", "TRANSLATES_TO")


@dataclass(frozen=True)
class Direction:
    """The links of `dictionary`, whose targets have their entries in `back`."""

    dictionary: Dictionary
    back: Dictionary
    kind: Kind

    @property
    def reverse(self) -> "Direction":
        return Direction(self.back, self.dictionary, self.kind)

    @property
    def default_lang(self) -> str:
        """The language of a target that states none."""
        if self.kind is SYNONYM:
            return self.dictionary.lang
        return self.dictionary.target_lang or UNDETERMINED

    @property
    def langs(self) -> list[str]:
        """The languages of the targets that count, since an entry may translate into several."""
        if may_be_same_language(self.default_lang, self.back.lang):
            return [self.back.lang, self.default_lang]
        return [self.back.lang]

    @property
    def has_links(self) -> bool:
        fits = self.default_lang in self.langs
        return any(fits or "lang" in node.children for node in pointers(self.dictionary, self.kind))


def pointers(dictionary: Dictionary, kind: Kind) -> list[Design]:
    """Where a dictionary's design has links of that kind: under senses, or above them."""
    paths = ((*SENSE_PATH[:depth], kind.attribute) for depth in (1, 2, 3))
    found = ((dictionary.design.at(*path), path) for path in paths)
    return [node for node, path in found if node and Layout.of(node, path).pointer_type]


def may_be_same_language(one: str, other: str) -> bool:
    return UNDETERMINED in (one, other) or one.partition("-")[0] == other.partition("-")[0]


def directions(store: Store, name: str, back: str | None) -> list[Direction]:
    """The one direction of a thesaurus, or both of a bilingual pair."""
    dictionary = store.dictionary(name)
    other = dictionary if back is None else store.dictionary(back)
    if other.name != dictionary.name:
        there = translating(dictionary, other)
        return [there, translating(other, dictionary)]
    if not pointers(dictionary, SYNONYM):
        raise InputError(f"{dictionary.name} has no synonyms; {name_the_other(store, dictionary)}")
    return [Direction(dictionary, dictionary, SYNONYM)]


def translating(dictionary: Dictionary, back: Dictionary) -> Direction:
    direction = Direction(dictionary, back, TRANSLATION)
    if direction.has_links:
        return direction
    if pointers(dictionary, TRANSLATION):
        fault = f"translates into {direction.default_lang}, but {back.name} is in {back.lang}"
    else:
        fault = "has no translations in the standard design"
    raise InputError(
        f"{dictionary.name} {fault}; name the two directions of a bilingual dictionary, "
        "or one thesaurus alone"
    )


def name_the_other(store: Store, dictionary: Dictionary) -> str:
    """The remedy where one dictionary was named that has nothing to link by itself."""
    if not pointers(dictionary, TRANSLATION):
        return "name a thesaurus, or the two directions of a bilingual dictionary"
    languages = (dictionary.target_lang, dictionary.lang)
    fitting = [d.name for d in store.dictionaries() if (d.lang, d.target_lang) == languages]
    example = f", such as {fitting[0]}" if fitting else ""
    return f"for its translations, name the other direction too{example}"
