"""SAME_AS and TRANSLATES_TO edges: from each sense to the senses that its words mean."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.graph import Transaction
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.ldb.progress import Progress
from lexnet.services.linking.choice import SHAPES, Choice, choose, inferred_parts_of_speech, shape
from lexnet.services.linking.directions import SYNONYM, Direction, Kind, pointers
from lexnet.services.linking.survey import Link, Survey, surveys
from lexnet.services.service import Row
from lexnet.services.taxonomy.senses import in_order, paged, pos_of, word_of

_LINKS_A_STATEMENT = 10_000


def link_senses(store: Store, directions: list[Direction], progress: Progress) -> Row:
    """Replace the inferred edges, all or nothing, and count what was found."""
    found = store.steadily(
        lambda: [_Linking(store, survey) for survey in surveys(store, directions, progress)]
    )

    def replace(transaction: Transaction) -> None:
        # Two runs at once would otherwise each add their own edges.
        for name in sorted(direction.dictionary.name for direction in directions):
            transaction.write(statement("taxonomy/lock"), dict=name)
        for linking in found:
            linking.write(transaction, progress)

    store.graph.transact(replace)
    return _counts(found)


def sense_links(store: Store, dictionary: Dictionary, kind: Kind) -> list[Row]:
    """A row for each sense and word, or several where the word means several senses."""
    types = {"pointer": kind.pointer_type, "type": kind.edge_type}
    senses = sorted(
        paged(store, dictionary, "linking/links", **types), key=lambda s: in_order(s[0])
    )
    return [row for sense in senses for row in _rows(*sense)]


class _Linking:
    """The senses chosen for the links of one direction."""

    def __init__(self, store: Store, survey: Survey) -> None:
        self._survey = survey
        self._stated = _stated_senses(store, survey.direction)
        self.parts_of_speech = inferred_parts_of_speech(survey)
        self.shapes = Counter(shape(link, survey) for link in survey.all_links())
        self.choices = [(link.sense.id, self._choose(link)) for link in survey.all_links()]

    def _choose(self, link: Link) -> list[Choice]:
        if link.sense.id is None:
            return []
        if stated := self._stated.get((link.sense.id, link.target)):
            return [Choice(target, "source", 1.0) for target in sorted(stated)]
        pos = link.sense.pos or self.parts_of_speech.get(link.sense.id) or ""
        return [c for c in choose(link, pos, self._survey) if not self._is_itself(link, c)]

    def _is_itself(self, link: Link, choice: Choice) -> bool:
        return self._survey.direction.kind is SYNONYM and choice.target == link.sense.id

    def write(self, transaction: Transaction, progress: Progress) -> None:
        direction = self._survey.direction
        name = direction.dictionary.name
        ends = {"dict": name, "back": direction.back.name, "type": direction.kind.edge_type}
        edges = [
            [sense, *choice]
            for sense, choices in self.choices
            for choice in choices
            # A load links the synonyms whose sense is stated.
            if choice.method != "source" or direction.kind is not SYNONYM
        ]
        transaction.write(statement("linking/unlink"), **ends)
        for start in range(0, len(edges), _LINKS_A_STATEMENT):
            progress(f"Writing links of {name}", start, len(edges))
            some = edges[start : start + _LINKS_A_STATEMENT]
            transaction.write(statement("linking/link"), links=some, **ends)
        inferred = list(self.parts_of_speech.items())
        transaction.write(statement("linking/set_pos"), dict=name, senses=inferred)


def _stated_senses(store: Store, direction: Direction) -> dict[tuple[str, str], set[str]]:
    stated = defaultdict(set)
    if any("senseno" in node.children for node in pointers(direction.dictionary, direction.kind)):
        (row,) = store.graph.read(
            statement("linking/stated"),
            dict=direction.dictionary.name,
            back=direction.back.name,
            type=direction.kind.pointer_type,
        )
        for sense, word, target in row["found"]:
            stated[sense, word].add(target)
    return stated


def _counts(found: list[_Linking]) -> Row:
    methods = Counter(chosen[0].method for each in found for _, chosen in each.choices if chosen)
    shapes = {name: sum(each.shapes[name] for each in found) for name in SHAPES}
    terms = sum(shapes.values())
    return {
        "terms": terms,
        "linked": methods.total(),
        "unlinked": terms - methods.total(),
        "methods": dict(methods.most_common()),
        "shapes": shapes,
        "inferred_pos": sum(bool(pos) for each in found for pos in each.parts_of_speech.values()),
    }


def _rows(sense: str, inferred: str | None, words: list[Any], links: list[Any]) -> Iterator[Row]:
    by_word = defaultdict(list)
    for link in sorted(links):
        by_word[word_of(link[0])].append(link)
    for word in dict.fromkeys([*(word for _, word in sorted(words)), *by_word]):
        for target, dictionary, method, score in by_word.get(word, [[None] * 4]):
            yield {
                "sense": sense,
                "word": word,
                "target": target,
                "method": method,
                "score": score,
                "pos": pos_of(sense) or inferred,
                "target_dictionary": dictionary,
            }
