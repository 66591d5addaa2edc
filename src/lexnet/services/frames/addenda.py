"""The hand-written addendum: SEF entries, stored one a word."""

from collections import defaultdict

from lexnet.cypher.addenda import delete_addenda, read_addenda, save_addenda
from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.graph import Runner
from lexnet.cypher.statements import statement
from lexnet.ldb.addendum import Addendum
from lexnet.ldb.errors import InputError, NotFoundError, Place
from lexnet.ldb.spelling import fold
from lexnet.services.frames.sef import Element, SefEntry, Selector, write_entry
from lexnet.services.frames.sef_reader import read_sef, stored_entry
from lexnet.services.service import Row

_KIND = "frames"
_MOST_CHARACTERS = 20_000_000
_INFINITIVE_ENDINGS = {"de": ("en", "n")}


def add(graph: Runner, dictionary: Dictionary, text: str, file: str | None) -> list[Row]:
    """Store all the entries or none, each in place of an earlier one for its word."""
    if len(text) > _MOST_CHARACTERS:
        raise InputError(
            f"SEF is read up to {_MOST_CHARACTERS:,} characters; split it", Place(file)
        )
    elements: dict[str, tuple[Element, ...]] = defaultdict(tuple)
    for entry in read_sef(text, file):
        elements[entry.word] += entry.elements
    if not elements:
        raise InputError("there is no SEF entry here; write one such as a < n < t(b).", Place(file))
    entries = _with_infinitives(graph, dictionary, [SefEntry(*pair) for pair in elements.items()])
    addenda = [
        Addendum(_KIND, dictionary.name, e.word, (), {"key": fold(e.word), "sef": write_entry(e)})
        for e in entries
    ]
    save_addenda(graph, addenda)
    return list(map(_row, addenda))


def listed(graph: Runner, dictionary: Dictionary) -> list[Row]:
    return list(map(_row, read_addenda(graph, dictionary.name, _KIND)))


def entries(graph: Runner, dictionary: Dictionary) -> dict[str, SefEntry]:
    return {row["word"]: stored_entry(row["sef"]) for row in listed(graph, dictionary)}


def remove(graph: Runner, dictionary: Dictionary, words: list[str]) -> list[Row]:
    stored = {
        addendum.subject: addendum for addendum in read_addenda(graph, dictionary.name, _KIND)
    }
    if missing := [word for word in words if word not in stored]:
        raise NotFoundError(
            f"the addendum of {dictionary.name} has no entry for {missing[0]!r}; "
            "`lexnet sef list` shows what it has"
        )
    delete_addenda(graph, [stored[word] for word in words])
    return [_row(stored[word]) for word in words]


def _row(addendum: Addendum) -> Row:
    return {"word": addendum.subject, "sef": addendum.values["sef"]}


def _with_infinitives(
    graph: Runner, dictionary: Dictionary, given: list[SefEntry]
) -> list[SefEntry]:
    """The paper's stems (`fress`) become the dictionary's forms (`fressen`), where it has them."""
    endings = _INFINITIVE_ENDINGS.get(dictionary.target_lang or "", ())
    verbs = {s.word for e in given for element in e.elements for s in element.selectors}
    forms = [verb + ending for verb in verbs for ending in ("", *endings)]
    (row,) = graph.read(statement("frames/known_words"), lang=dictionary.target_lang, words=forms)
    known = set(row["known"])

    def in_full(selector: Selector) -> Selector:
        if selector.word in known and selector.word.endswith(endings):
            return selector
        found = (selector.word + ending for ending in endings if selector.word + ending in known)
        return selector._replace(word=next(found, selector.word))

    def completed(element: Element) -> Element:
        is_verb = element.category == "v"
        return (
            element._replace(selectors=tuple(map(in_full, element.selectors)))
            if is_verb
            else element
        )

    return [entry._replace(elements=tuple(map(completed, entry.elements))) for entry in given]
