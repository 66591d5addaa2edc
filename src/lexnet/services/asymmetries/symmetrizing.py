"""New dictionaries in which one-way links are returned. Their sources stay as they are."""

import heapq
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from typing import NamedTuple

from lexnet.cypher.addenda import read_addenda
from lexnet.cypher.store import Store
from lexnet.cypher.trees import read_all
from lexnet.cypher.writing import refuse_existing
from lexnet.ldb.errors import InputError
from lexnet.ldb.progress import Progress
from lexnet.ldb.spelling import alphabetical
from lexnet.ldb.tree import Tree
from lexnet.loaders.source import Record, Source
from lexnet.loaders.staging import stage
from lexnet.services.asymmetries.additions import Additions, Wanted
from lexnet.services.asymmetries.causes import named_causes
from lexnet.services.asymmetries.references import SYMMETRIZED_FROM
from lexnet.services.asymmetries.report import make_report
from lexnet.services.asymmetries.verdicts import ACCEPT, REJECT
from lexnet.services.dictionaries.loading import load_staged
from lexnet.services.dictionaries.reading import check_dictionary_name
from lexnet.services.linking.directions import Direction
from lexnet.services.linking.survey import Survey
from lexnet.services.service import Row

_ENTRIES_A_NOTICE = 500


class Plan(NamedTuple):
    """A dictionary, and the links that each of its present or missing entries is to return."""

    survey: Survey
    wanted: dict[str, list[Wanted]]


def check_names(store: Store, ways: list[Direction], names: list[str], replacing: bool) -> None:
    sources = [way.dictionary.name for way in ways]
    if len(names) != len(sources):
        raise InputError(f"give one --name for each of: {', '.join(sources)}")
    if len({name.casefold() for name in (*names, *sources)}) < 2 * len(sources):
        raise InputError("each new dictionary needs a name of its own, unlike its source's")
    for name in names:
        check_dictionary_name(name)
        if not replacing:
            refuse_existing(store, name)


def wanted_links(
    store: Store,
    ways: list[Direction],
    cause: str | Iterable[str],
    accepted: bool,
    using: list[str] | None,
    progress: Progress,
) -> list[Plan]:
    """A plan for each dictionary. Rejected links are never in it."""
    causes = named_causes(cause)
    report, found = store.steadily(lambda: make_report(store, ways, using, progress))
    rows = [
        row
        for row in report.rows(cause=causes, decided=True)
        if row["verdict"] == ACCEPT or not (accepted or row["verdict"] == REJECT)
    ]
    return [Plan(survey, _by_target(survey, rows)) for survey in found]


def write_symmetrized(
    store: Store,
    plans: list[Plan],
    names: list[str],
    replacing: bool,
    progress: Progress,
) -> list[Row]:
    additions = [Additions(survey.direction) for survey, _ in plans]
    sources = [
        _source(store, plan.survey, _entries(store, plan, adding, progress))
        for plan, adding in zip(plans, additions, strict=True)
    ]
    with ExitStack() as stack:
        # Both halves of a pair are made before either is stored.
        staged = [stack.enter_context(stage(source)) for source in sources]
        loaded = [
            load_staged(store, *each, replacing, progress)
            for each in zip(names, sources, staged, strict=True)
        ]
    return [_counts(new, adding) for new, adding in zip(loaded, additions, strict=True)]


def _by_target(survey: Survey, rows: list[Row]) -> dict[str, list[Wanted]]:
    wanted = defaultdict(list)
    for row in rows:
        if row["back"] == survey.direction.dictionary.name:
            senses = survey.back_entries[row["headword"]]
            source = next(s for s in senses if s.id == row["sense"] and row["target"] in s.words)
            wanted[row["target"]].append(Wanted(row, source))
    return wanted


def _entries(store: Store, plan: Plan, additions: Additions, progress: Progress) -> Iterator[Tree]:
    """The source's entries in their order, with the new ones at their alphabetical places."""
    survey, wanted = plan
    dictionary = survey.direction.dictionary
    missing = sorted(wanted.keys() - survey.entries.keys(), key=alphabetical)
    new = (additions.new_entry(hdw, wanted[hdw]) for hdw in missing)
    old = (
        additions.complete(entry, wanted.get(entry["hdw"], []))
        for entry in read_all(store.graph, dictionary)
    )
    for done, entry in enumerate(heapq.merge(old, new, key=lambda e: alphabetical(e["hdw"]))):
        if done % _ENTRIES_A_NOTICE == 0:
            progress(f"Adding to {dictionary.name}", done, dictionary.entries + len(missing))
        yield entry


def _source(store: Store, survey: Survey, entries: Iterator[Tree]) -> Source:
    dictionary = survey.direction.dictionary
    own = [
        addendum.to_json()
        for addendum in read_addenda(store.graph, dictionary.name)
        if not addendum.lost and all(a.dictionary == dictionary.name for a in addendum.anchors)
    ]
    about = dictionary.about | {SYMMETRIZED_FROM: dictionary.name}
    return Source(map(Record, entries), dictionary.lang, dictionary.target_lang, about, addenda=own)


def _counts(loaded: Row, additions: Additions) -> Row:
    names = {"name": loaded["name"], "source": additions.direction.dictionary.name}
    return names | {"entries": loaded["entries"], "senses": loaded["senses"]} | additions.counts
