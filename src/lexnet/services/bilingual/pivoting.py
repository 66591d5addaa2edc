"""Translations between two languages, proposed through a third."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from lexnet.cypher.dictionary import Dictionary
from lexnet.ldb.standard import standard_pos
from lexnet.ldb.tree import Tree
from lexnet.services.bilingual.round_trip import RoundTrip, WordSet
from lexnet.services.linking.directions import TRANSLATION, Direction, translating
from lexnet.services.service import Row
from lexnet.services.thesaurus.growth import Route
from lexnet.services.thesaurus.sprouting import named_meanings


def pivot_route(trip: RoundTrip, name: str | None, pos: str | None) -> Route:
    """The way from the first language into the one from which the trip starts."""
    middle = trip.there.dictionary

    def fits(dictionary: Dictionary) -> bool:
        is_third = dictionary.lang not in (middle.lang, trip.there.back.lang)
        return is_third and Direction(dictionary, middle, TRANSLATION).has_links

    way = translating(trip.store.dictionary(name, fits), middle)
    return Route(trip.store, [way], trip.progress, by_word=True, pos=pos and standard_pos(pos))


def proposals(route: Route, trip: RoundTrip, names: Sequence[str]) -> list[Row]:
    """`word sense pos target kept score sources returns`, each sense's best first."""
    meanings = named_meanings(route, names) if names else route.all_meanings()
    sets = [WordSet(meaning.pos, frozenset(meaning.words)) for meaning in meanings]
    candidates = trip.candidates(sets)
    return [
        {
            "word": meaning.word,
            "sense": meaning.sense,
            "pos": meaning.pos,
            "target": candidate.word,
            "kept": candidate.kept,
            "score": candidate.score,
            "sources": candidate.sources,
            "returns": candidate.returns,
        }
        for meaning, own in zip(meanings, sets, strict=True)
        for candidate in candidates[own]
    ]


def bilingual_entries(rows: list[Row]) -> Iterator[Tree]:
    """The kept proposals as entries. Each translation notes the words that led to it."""
    for word, of_word in groupby((row for row in rows if row["kept"]), lambda row: row["word"]):
        homs = [
            {"pos": pos, "sens": [_sense(own) for _, own in groupby(of_pos, lambda r: r["sense"])]}
            for pos, of_pos in groupby(of_word, lambda row: row["pos"])
        ]
        yield {"hdw": word, "superhom": [{"hom": homs}]}


def _sense(rows: Iterator[Row]) -> Tree:
    return {"xlat": [{"spel": r["target"], "note": f"via {', '.join(r['returns'])}"} for r in rows]}
