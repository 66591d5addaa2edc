"""Finding a word's entries: by its exact spelling, then ignoring case, then accents."""

import logging
from collections import defaultdict
from collections.abc import Iterable
from difflib import get_close_matches

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.cypher.trees import assemble, read_entries, stored_layout
from lexnet.ldb.errors import NotFoundError
from lexnet.ldb.languages import may_be_english
from lexnet.ldb.limits import MAX_WORD_LENGTH
from lexnet.ldb.spelling import clean, closest_spellings, fold
from lexnet.ldb.tree import Tree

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


def _by_spelling(store: Store, words: list[str], dictionary: str | None) -> list[Tree]:
    """The usual case, in one round trip. Each dictionary gives its best matches."""
    keys = list({fold(word) for word in words})
    while True:
        (row,) = store.graph.read(statement("entries/look_up"), keys=keys, dict=dictionary)
        if not row["swapping"] or not store.waited_for_swap():
            break
    layouts = {name: stored_layout(design) for name, design in row["designs"]}
    found: dict[str, dict[str, dict[str, Tree]]] = defaultdict(lambda: defaultdict(dict))
    for stored in row["entries"]:
        entry = stored["entry"]
        if entry["dict"] in layouts:
            found[entry["key"]][entry["dict"]][entry["hdw"]] = stored
    entries = []
    for word in words:
        for name, by_headword in sorted(found[fold(word)].items()):
            headwords, ignored = closest_spellings(word, sorted(by_headword))
            if ignored:
                _log.info("%s has no %r as spelled; ignoring %s.", name, word, ignored)
            entries += [_labelled(assemble(by_headword[h], layouts[name]), name) for h in headwords]
    return entries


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
