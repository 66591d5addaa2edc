"""IS_A edges: from each sense to the senses that its genus terms mean."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.graph import Transaction
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.ldb.errors import InputError
from lexnet.ldb.languages import UNDETERMINED
from lexnet.ldb.progress import Progress
from lexnet.services.service import Row
from lexnet.services.taxonomy.glosses import Advice, nouns_among, read_glosses
from lexnet.services.taxonomy.hierarchy import in_hierarchy
from lexnet.services.taxonomy.senses import in_order, paged, word_of

_LINKS_A_STATEMENT = 10_000
_COLUMNS = ("sense", "word", "target", "method", "score", "is_a")


def link_genus(
    store: Store, dictionary: Dictionary, progress: Progress, using: Dictionary | None = None
) -> Row:
    """Replace the inferred IS_A edges, all or nothing.

    Gives `terms linked unlinked methods`, and as `set_aside` the number of links that were kept
    out of the hierarchy.
    """
    from lexnet.services.taxonomy.choice.ranking import choose_senses

    advice = _advice(store, dictionary, using) if using else None
    glosses = store.steadily(lambda: read_glosses(store, dictionary, progress))
    choices = [c for c in choose_senses(glosses, progress, advice) if not c.sense.states_hypernyms]
    followed = in_hierarchy([(c.sense.node, c.target.node) for c in choices])
    links = [
        (c.sense.node, c.target.node, c.method, c.score, is_a)
        for c, is_a in zip(choices, followed, strict=True)
    ]
    _replace_links(store, dictionary, links, progress)
    terms = sum(len(gloss.genus) for gloss in glosses if not gloss.states_hypernyms)
    return {
        "terms": terms,
        "linked": len(choices),
        "unlinked": terms - len(choices),
        "set_aside": followed.count(False),
        "methods": dict(Counter(choice.method for choice in choices).most_common()),
    }


def genus_links(store: Store, dictionary: Dictionary) -> list[Row]:
    """Each stated hypernym and genus term: `sense word target method score is_a`."""
    senses = sorted(paged(store, dictionary, "taxonomy/links"), key=lambda s: in_order(s[0]))
    return [row for sense, terms, links in senses for row in _rows(sense, terms, links)]


def _advice(store: Store, dictionary: Dictionary, using: Dictionary) -> Advice:
    if UNDETERMINED not in (using.lang, dictionary.lang) and using.lang != dictionary.lang:
        raise InputError(
            f"{using.name} is in {using.lang} and {dictionary.name} in {dictionary.lang}; "
            "use a dictionary of the same language"
        )
    return Advice(store, using)


def _replace_links(
    store: Store,
    dictionary: Dictionary,
    links: list[tuple[str, str, str, float, bool]],
    progress: Progress,
) -> None:
    def replace(transaction: Transaction) -> None:
        # Two runs at once would otherwise each add their own edges.
        transaction.write(statement("taxonomy/lock"), dict=dictionary.name)
        transaction.write(statement("taxonomy/unlink"), dict=dictionary.name)
        for start in range(0, len(links), _LINKS_A_STATEMENT):
            progress("Writing genus links", start, len(links))
            some = links[start : start + _LINKS_A_STATEMENT]
            transaction.write(statement("taxonomy/link"), dict=dictionary.name, links=some)

    store.graph.transact(replace)


def _rows(sense: str, terms: list[str], links: list[list[Any]]) -> Iterator[Row]:
    linked = sorted([word_of(link[0]), *link] for link in links)
    words = {word for word, *_ in linked}
    unlinked = [[word, None, None, None, False] for word in nouns_among(terms) if word not in words]
    for values in (*linked, *unlinked):
        yield dict(zip(_COLUMNS, (sense, *values), strict=True))
