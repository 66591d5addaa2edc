"""Finding a word's entries: by its exact spelling, then ignoring case, then accents."""

import logging
from collections import defaultdict
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from typing import TypeVar

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.cypher.trees import assemble, read_entries, stored_layout
from lexnet.ldb.errors import NotFoundError
from lexnet.ldb.languages import may_be_english
from lexnet.ldb.limits import MAX_WORD_LENGTH
from lexnet.ldb.spelling import clean, closest_spellings, fold
from lexnet.ldb.tree import Tree
from lexnet.services.service import Row

T = TypeVar("T")

_log = logging.getLogger(__name__)


def look_up(store: Store, word: str, dictionary: str | None) -> list[Tree]:
    word = clean(word)[: MAX_WORD_LENGTH + 1]
    return _by_spelling(store, [word], dictionary) or store.steadily(
        lambda: _search_further(store, word, dictionary)
    )


def look_up_many(store: Store, words: Iterable[str], dictionary: str | None) -> list[Tree]:
    wanted = list(dict.fromkeys(map(clean, words)))
    found = _by_spelling(store, wanted, dictionary)
    if found or dictionary is None:
        return found
    return _by_spelling(store, wanted, store.dictionary(dictionary).name)


def senses_of(store: Store, words: Iterable[str], dictionary: str | None) -> list[Row]:
    """Less than whole entries, and so quicker."""
    wanted = list(dict.fromkeys(map(clean, words)))
    row = _read_settled(store, "entries/senses", wanted, dictionary)
    if dictionary is not None and dictionary not in row["loaded"]:
        return senses_of(store, wanted, store.dictionary(dictionary).name)
    candidates = (found for found in row["entries"] if found[0] in row["loaded"])
    return [
        {
            "dictionary": name,
            "word": sense_id.rsplit(".", 2)[0],
            "sense": sense_id,
            "definition": definition,
            "synonyms": [word for _, word in sorted(synonyms)],
            "translations": [word for _, word in sorted(translations)],
        }
        for name, found in _best_matches(wanted, candidates)
        for sense_id, definition, synonyms, translations in found
    ]


def _by_spelling(store: Store, words: list[str], dictionary: str | None) -> list[Tree]:
    """The usual case, in one round trip."""
    row = _read_settled(store, "entries/look_up", words, dictionary)
    layouts = {name: stored_layout(design) for name, design in row["designs"]}
    candidates = (
        (entry["dict"], entry["key"], entry["hdw"], stored)
        for stored in row["entries"]
        if (entry := stored["entry"])["dict"] in layouts
    )
    matches = _best_matches(words, candidates)
    return [_labelled(assemble(stored, layouts[name]), name) for name, stored in matches]


def _read_settled(store: Store, name: str, words: list[str], dictionary: str | None) -> Row:
    """A statement that says itself whether a swap was under way spares `steadily`'s two reads."""
    keys = list({fold(word) for word in words})
    while True:
        (row,) = store.graph.read(statement(name), keys=keys, dict=dictionary)
        if not row["swapping"]:
            return row
        store.settled_swaps()


def _best_matches(
    words: list[str], candidates: Iterable[tuple[str, str, str, T]]
) -> Iterator[tuple[str, T]]:
    """Of (dictionary, key, headword, content), each dictionary's closest spellings of each word."""
    found: dict[str, dict[str, dict[str, T]]] = defaultdict(lambda: defaultdict(dict))
    for name, key, hdw, content in candidates:
        found[key][name][hdw] = content
    for word in words:
        for name, by_headword in sorted(found[fold(word)].items()):
            headwords, ignored = closest_spellings(word, sorted(by_headword))
            if ignored:
                _log.info("%s has no %r as spelled; ignoring %s.", name, word, ignored)
            yield from ((name, by_headword[hdw]) for hdw in headwords)


def _search_further(store: Store, word: str, dictionary: str | None) -> list[Tree]:
    among = store.dictionaries() if dictionary is None else [store.dictionary(dictionary)]
    name = among[0].name if dictionary else None
    found = (
        _by_spelling(store, [word], name)
        or _by_full_form(store, word, among)
        or _by_lemma(store, word, among)
    )
    if not found:
        raise unknown_word(store, word, among)
    return found


def _by_full_form(store: Store, word: str, among: list[Dictionary]) -> list[Tree]:
    by_name = {dictionary.name: dictionary for dictionary in among}
    entries = []
    for row in store.graph.read(statement("entries/of_form"), word=word, dicts=list(by_name)):
        _log.info("%s has %r as a form of %r.", row["dict"], word, row["hdw"])
        found = read_entries(store.graph, by_name[row["dict"]], [row["hdw"]])
        entries += [_labelled(entry, row["dict"]) for entry in found]
    return entries


def _by_lemma(store: Store, word: str, among: list[Dictionary]) -> list[Tree]:
    """The entries of the English words of which this is an inflected form: mouse for mice."""
    from lexnet.english.morphology import lemmas

    english = [dictionary.name for dictionary in among if may_be_english(dictionary.lang)]
    candidates = lemmas(word.lower()) if english else []
    entries = [e for name in english for e in _by_spelling(store, candidates, name)]
    for hdw in dict.fromkeys(entry["hdw"] for entry in entries):
        _log.info("There is no entry for %r; showing %r, of which it is a form.", word, hdw)
    return entries


def unknown_word(store: Store, word: str, among: list[Dictionary]) -> NotFoundError:
    """The error for a word that has no entry, with the nearest spellings that have one."""
    if not among:
        return NotFoundError("no dictionary is loaded; load one with `lexnet get` or `lexnet load`")
    names = [dictionary.name for dictionary in among]
    (row,) = store.graph.read(
        statement("entries/near"), prefix=fold(word)[:2], length=len(word), dicts=names
    )
    close = get_close_matches(word, row["headwords"], cutoff=0.7)
    remedy = f"did you mean {' or '.join(map(repr, close))}?" if close else "check its spelling"
    where = names[0] if len(names) == 1 else "any loaded dictionary"
    return NotFoundError(f"there is no entry for {word!r} in {where}; {remedy}")


def _labelled(entry: Tree, dictionary: str) -> Tree:
    if "dictionary" in entry:
        entry["_dictionary"] = entry.pop("dictionary")
    return {"dictionary": dictionary, **entry}
