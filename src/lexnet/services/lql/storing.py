"""An answer stored as a dictionary like any other."""

import logging
from collections import defaultdict

from lexnet.cypher.addenda import reattach_addenda
from lexnet.cypher.writing import refuse_existing, write_dictionary
from lexnet.ldb.design import Design
from lexnet.ldb.limits import MAX_WORD_LENGTH
from lexnet.ldb.progress import Progress
from lexnet.ldb.spelling import alphabetical
from lexnet.loaders.source import Record, Source
from lexnet.loaders.staging import stage
from lexnet.lql2cypher.answering import for_lexnet
from lexnet.lql2cypher.syntax import Destination, Node
from lexnet.services.dictionaries.loading import describe
from lexnet.services.dictionaries.reading import check_dictionary_name
from lexnet.services.lql.answer_ldb import answer_ldb, marked_nodes
from lexnet.services.lql.running import Cells, Run

_log = logging.getLogger(__name__)


def store_answer(
    run: Run, destination: Destination, replacing: bool, progress: Progress
) -> list[Cells]:
    """Store the answer as OUTPUT(LDB) or OUTPUT(INDEX) asks, and give its rows."""
    check_dictionary_name(destination.name)
    if not replacing:
        refuse_existing(run.store, destination.name)
    if destination.kind == "LDB":
        rows = list(run.fetch(lambda plan: for_lexnet(plan, True, tuple(marked_nodes(plan)))))
        source = answer_ldb(run, rows)
    else:
        rows = list(run.fetch(lambda plan: for_lexnet(plan, True)))
        source = _value_index(run, rows)
    _store(run, destination.name, source, replacing, progress)
    return rows


def _value_index(run: Run, rows: list[Cells]) -> Source:
    """An entry for each value in the answer, which lists the headwords that have it."""
    plan = run.plan
    root = plan.matched_trees[0].root
    terminals = {
        number: column.source
        for number, column in enumerate(plan.columns)
        if isinstance(column.source, Node) and plan.is_terminal(column.source)
    }
    keys = {
        n: node for n, node in terminals.items() if node not in root.children or node.name != "hdw"
    }
    if not keys:
        raise root.at.error("an index needs values; put a variable on an attribute other than hdw")
    headwords: dict[str, dict[str, None]] = defaultdict(dict)
    for row in rows:
        for value in filter(None, (row[number] for number in keys)):
            headwords[value][row[len(plan.columns)]] = None
    if long := [value for value in headwords if len(value) > MAX_WORD_LENGTH]:
        _log.warning(
            "Values of over %d characters cannot be looked up; %d are left out.",
            MAX_WORD_LENGTH,
            len(long),
        )
    entries = (
        {"hdw": value, "headword": list(headwords[value])}
        for value in sorted(headwords.keys() - long, key=alphabetical)
    )
    design = Design()
    design.admit({"hdw": "", "headword": [""]})
    return Source(map(Record, entries), plan.language_of(next(iter(keys.values()))), design=design)


def _store(run: Run, name: str, source: Source, replacing: bool, progress: Progress) -> None:
    """Store just what the source has, with its design: unlike a load, derive no genus terms."""
    with stage(source) as staged:
        staged.design = source.design
        stored = write_dictionary(
            run.store,
            describe(name, source, staged),
            staged,
            replacing=replacing,
            progress=progress,
            finish=lambda transaction, new: reattach_addenda(transaction, new.name),
        )
    entries = f"{stored.entries:,} {'entry' if stored.entries == 1 else 'entries'}"
    _log.info("Stored %s as %s.", entries, stored.name)
