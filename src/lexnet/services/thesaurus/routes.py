"""Which dictionaries a sprout by synonym or by translation goes through, and how."""

import logging

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.store import Store
from lexnet.ldb.errors import InputError
from lexnet.ldb.languages import UNDETERMINED
from lexnet.ldb.progress import Progress
from lexnet.ldb.standard import standard_pos
from lexnet.services.linking.directions import (
    SYNONYM,
    TRANSLATION,
    Direction,
    directions,
    may_be_same_language,
    pointers,
    translating,
)
from lexnet.services.thesaurus.growth import Route
from lexnet.services.thesaurus.meanings import is_linked

_log = logging.getLogger(__name__)


def route_by(
    by: str,
    store: Store,
    progress: Progress,
    dictionary: str | None,
    back: str | None,
    *,
    pos: str | None,
    words: bool,
    least_score: float = 0,
) -> Route:
    if by == SYNONYM.name:
        ways = [_in_thesaurus(store, dictionary)]
    elif back is None:
        ways = [_one_way(store, dictionary)]
    else:
        ways = there_and_back(store, dictionary, back)
    by_word = _goes_by_word(store, ways[0], words, least_score)
    return Route(store, ways, progress, by_word, pos and standard_pos(pos), least_score)


def _in_thesaurus(store: Store, name: str | None) -> Direction:
    thesaurus = store.dictionary(name, lambda dictionary: pointers(dictionary, SYNONYM))
    (direction,) = directions(store, thesaurus.name, None)
    return direction


def there_and_back(store: Store, name: str | None, back: str) -> list[Direction]:
    other = store.dictionary(back)

    def fits(dictionary: Dictionary) -> bool:
        return dictionary != other and Direction(dictionary, other, TRANSLATION).has_links

    dictionary = store.dictionary(name, fits)
    if dictionary == other:
        raise InputError(f"{other.name} is not its own way back; give --back the other direction")
    return [translating(dictionary, other), translating(other, dictionary)]


def _one_way(store: Store, name: str | None) -> Direction:
    """The translations of a dictionary, with nothing in which to look them up."""
    dictionary = store.dictionary(name, lambda dictionary: pointers(dictionary, TRANSLATION))
    way = translating(dictionary, Dictionary("", dictionary.target_lang or UNDETERMINED))
    _log.info("The sprout ends at the translations. To go on, give --back the other direction.")
    return way


def _goes_by_word(store: Store, way: Direction, words: bool, least_score: float) -> bool:
    """By sense, if the senses are linked and words are not asked for."""
    if not 0 <= least_score <= 1:
        raise InputError(f"the least score is {least_score}; give one between 0 and 1")
    by_word = words or not way.back.name or not is_linked(store, way)
    link = link_command(way)
    if by_word and least_score:
        remedy = "leave out --words" if words else f"run {link}" if way.back.name else "give --back"
        raise InputError(f"only links between senses have scores; {remedy}")
    if by_word and not words and way.back.name:
        _log.info("Going by word. After %s, senses are kept apart.", link)
    return by_word


def check_same_language(dictionary: Dictionary, bilingual: Dictionary) -> None:
    if not may_be_same_language(dictionary.lang, bilingual.lang):
        raise InputError(
            f"{dictionary.name} is in {dictionary.lang}, but {bilingual.name} translates from "
            f"{bilingual.lang}; name a dictionary that translates from {dictionary.lang}"
        )


def link_command(way: Direction) -> str:
    return f"`lexnet link {' '.join(dict.fromkeys((way.dictionary.name, way.back.name)))}`"
