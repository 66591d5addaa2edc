"""A thesaurus taken into another language: one word's synonyms, or all as a new thesaurus."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations

from lexnet.cypher.dictionary import Dictionary
from lexnet.ldb.spelling import alphabetical
from lexnet.ldb.tree import Tree
from lexnet.services.bilingual.round_trip import Candidate, RoundTrip, WordSet
from lexnet.services.linking.directions import SYNONYM, may_be_same_language, pointers
from lexnet.services.service import Row
from lexnet.services.thesaurus.clustering import Network
from lexnet.services.thesaurus.growth import Node, Route
from lexnet.services.thesaurus.meanings import Meaning
from lexnet.services.thesaurus.routes import check_same_language, route_by
from lexnet.services.thesaurus.sprouting import named_meanings


def thesaurus_route(trip: RoundTrip, name: str | None, pos: str | None, by_sense: bool) -> Route:
    """The way through a thesaurus in the language from which the trip starts."""
    start = trip.there.dictionary

    def fits(dictionary: Dictionary) -> bool:
        is_alike = may_be_same_language(dictionary.lang, start.lang)
        return is_alike and bool(pointers(dictionary, SYNONYM))

    thesaurus = trip.store.dictionary(name, fits)
    check_same_language(thesaurus, start)
    return route_by(
        SYNONYM.name, trip.store, trip.progress, thesaurus.name, None, pos=pos, words=not by_sense
    )


def transferred_rows(route: Route, trip: RoundTrip, names: Sequence[str], depth: int) -> list[Row]:
    """`word kept cluster score sources returns senses`: the kept by cluster, then the dropped."""
    meanings = named_meanings(route, names)
    sets = [_synonym_set(route, meaning, depth) for meaning in meanings]
    candidates = trip.candidates(sets)
    by_word = defaultdict(list)
    for meaning, own in zip(meanings, sets, strict=True):
        for candidate in candidates[own]:
            by_word[candidate.word].append((meaning, candidate))
    rows = {word: _row(by_word[word]) for word in sorted(by_word, key=alphabetical)}
    clusters = enumerate(transfer_network(list(rows.values())).clusters(), 1)
    kept = [rows[n.word] | {"cluster": number} for number, own in clusters for n in own if n.side]
    return kept + [row for row in rows.values() if not row["kept"]]


def transfer_network(rows: list[Row]) -> Network:
    """The kept translations, and the words that they translate in either direction."""
    links = [
        (Node(source), Node(row["word"], side=1))
        for row in rows
        if row["kept"]
        for source in (*row["sources"], *row["returns"])
    ]
    return Network((node for link in links for node in link), links)


def all_synonym_sets(route: Route) -> list[WordSet]:
    return [_own_set(meaning) for meaning in route.all_meanings() if meaning.words]


def thesaurus_entries(candidates: dict[WordSet, list[Candidate]]) -> Iterator[Tree]:
    """An entry for each word that was kept beside another. Its senses are their clusters."""
    company: dict[str, dict[str, list[set[str]]]] = defaultdict(lambda: defaultdict(list))
    for own, found in candidates.items():
        kept = {candidate.word for candidate in found if candidate.kept}
        for word in kept if len(kept) > 1 else ():
            company[word][own.pos].append(kept - {word})
    for word in sorted(company, key=alphabetical):
        homs = [{"pos": pos, "sens": _senses(sets)} for pos, sets in sorted(company[word].items())]
        yield {"hdw": word, "superhom": [{"hom": homs}]}


def _own_set(meaning: Meaning) -> WordSet:
    return WordSet(meaning.pos, frozenset((meaning.word, *meaning.words)))


def _synonym_set(route: Route, meaning: Meaning, depth: int) -> WordSet:
    own = _own_set(meaning)
    if route.by_word:
        levels = route.grow(map(Node, meaning.words), depth - 1)
    else:
        levels = route.grow([Node(meaning.word, meaning.sense or "")], depth)
    return own._replace(words=own.words | {edge.target.word for level in levels for edge in level})


def _row(found: list[tuple[Meaning, Candidate]]) -> Row:
    """A word is kept if any sense keeps it, and then tells only of those senses."""
    found = [(meaning, candidate) for meaning, candidate in found if candidate.kept] or found
    candidates = [candidate for _, candidate in found]
    return {
        "word": candidates[0].word,
        "kept": candidates[0].kept,
        "cluster": None,
        "score": max(candidate.score for candidate in candidates),
        "sources": sorted({word for candidate in candidates for word in candidate.sources}),
        "returns": sorted({word for candidate in candidates for word in candidate.returns}),
        "senses": [meaning.sense for meaning, _ in found if meaning.sense],
    }


def _senses(sets: list[set[str]]) -> list[Tree]:
    nodes = [[Node(word) for word in own] for own in sets]
    links = (link for own in nodes for link in combinations(own, 2))
    clusters = Network((node for own in nodes for node in own), links).clusters()
    return [{"syn": [{"spel": node.word} for node in cluster]} for cluster in clusters]
