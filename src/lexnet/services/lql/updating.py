"""Runs a program that changes entries: its matching, then its changes, in one transaction."""

import logging
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from lexnet.cypher.addenda import reattach_addenda
from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.editing import Revision, rewrite_entries
from lexnet.cypher.graph import Runner, Transaction
from lexnet.cypher.lease import exclusive
from lexnet.cypher.statements import statement
from lexnet.cypher.writing import write_dictionary
from lexnet.ldb.languages import UNDETERMINED
from lexnet.ldb.progress import Progress
from lexnet.ldb.spelling import clean
from lexnet.lql2cypher.answering import Trace, for_lexnet
from lexnet.lql2cypher.plan import Plan, new_values
from lexnet.lql2cypher.syntax import Node, QueryTree, Variable
from lexnet.services.dictionaries.reading import check_dictionary_name
from lexnet.services.lql.differences import summary
from lexnet.services.lql.draft import Draft, Edit
from lexnet.services.lql.revising import Vocabulary, revise
from lexnet.services.lql.running import Cells, Run

_log = logging.getLogger(__name__)


class Outcome(NamedTuple):
    rows: list[Cells]
    """The bindings, from before any change, each with its headword."""
    revisions: list[Revision]


def rehearse(run: Run, progress: Progress) -> Outcome:
    """What the program would do."""

    def attempt() -> Outcome:
        run.refresh()
        return run.store.graph.transact(partial(_work_out, run, progress), run.request.time_limit)

    with run.within_time_limit():
        return run.store.steadily(attempt)


def perform(run: Run, progress: Progress) -> Outcome:
    run.refresh()
    plan = run.plan
    trees = {plan.trees[change] for change in plan.changes}
    is_a_load = len(trees) == 1 and trees.isdisjoint(plan.ldbs)
    outcome = _create(run, progress) if is_a_load else _rewrite(run, progress)
    _log.info("%s", summary(outcome.revisions, run.snapshot.stored))
    return outcome


def _create(run: Run, progress: Progress) -> Outcome:
    """A new dictionary is written as a load is: all or nothing too, but of any size."""
    outcome = rehearse(run, progress)
    for revision in outcome.revisions:
        write_dictionary(
            run.store,
            replace(revision.dictionary, entries=len(revision.after)),
            revision.after.values(),
            replacing=False,
            progress=progress,
            finish=lambda transaction, new: reattach_addenda(transaction, new.name),
        )
    return outcome


def _rewrite(run: Run, progress: Progress) -> Outcome:
    graph = run.store.graph
    with exclusive(graph, progress) as lease, run.within_time_limit():
        run.refresh()

        def work(transaction: Transaction) -> tuple[Outcome, int]:
            outcome, lost = _work_out(run, progress, transaction), 0
            for revision in outcome.revisions:
                progress(f"Changing {revision.dictionary.name}", 0, None)
                lost += len(rewrite_entries(transaction, revision))
            # Readers wait while this commits, and read again afterwards.
            lease.record(graph, swapping=True)
            transaction.write(statement("store/count_swap"))
            return outcome, lost

        outcome, lost = graph.transact(work, run.request.time_limit)
    if lost:
        _log.warning("The senses of %d addenda are gone: `lexnet addenda --lost` lists them.", lost)
    return outcome


def _work_out(run: Run, progress: Progress, runner: Runner) -> Outcome:
    plan = run.plan
    compiled = for_lexnet(plan, by_entry=True, traced=tuple(plan.targets))
    progress("Matching", 0, None)
    run.try_patterns(compiled)
    records = runner.read(compiled.cypher, **compiled.parameters(run.request.values))
    rows = [row for record in records for row in record["rows"]]
    edits: dict[Node, list[Edit]] = defaultdict(list)
    for edit in _edits(plan, rows):
        edits[edit.node].append(edit)
    revisions = []
    for stored, changes in _by_dictionary(run):
        progress(f"Editing entries of {stored.name}", 0, None)
        draft = Draft(runner, plan, stored, [edit for change in changes for edit in edits[change]])
        is_new = stored.name not in run.snapshot.stored
        for change in changes if is_new else ():
            draft.admit(change)
        revision = revise(draft, stored, partial(_vocabulary, runner, stored))
        if is_new or revision.before or revision.after:
            revisions.append(revision)
    return Outcome(run.with_subtrees(runner, rows), revisions)


def _edits(plan: Plan, rows: list[Cells]) -> Iterator[Edit]:
    """Each distinct edit. A change whose node did not occur in a match makes none."""
    targets = plan.targets
    terminals = {change: list(new_values(change)) for change in plan.changes}
    seen = set()
    for match in (match for row in rows for match in row[-1]):
        traces = {node: Trace(*trace) for node, trace in zip(targets, match, strict=False)}
        new = iter(match[len(targets) :])
        for change, nodes in terminals.items():
            given = {node: next(new) for node in nodes}
            target = plan.target_of(change)
            trace = traces[target] if target else None
            if (
                target
                and trace
                and (trace.text if plan.is_terminal(target) else trace.element) is None
            ):
                continue
            if change.change == "u" and given[change] is None:
                raise change.at.error(
                    f"the new {change.name} cannot be worked out for {trace and trace.headword!r}; "
                    "leave such entries out with a condition"
                )
            if (key := (change, trace, *given.values())) not in seen:
                seen.add(key)
                texts = {node: clean(text or "") for node, text in given.items()}
                yield Edit(change, trace, {node: text for node, text in texts.items() if text})


def _by_dictionary(run: Run) -> list[tuple[Dictionary, list[Node]]]:
    plan = run.plan
    found: dict[str, tuple[Dictionary, list[Node]]] = {}
    for change in plan.changes:
        tree = plan.trees[change]
        if tree in plan.ldbs:
            dictionary = run.snapshot.stored[plan.ldbs[tree].name]
        else:
            dictionary = _new_dictionary(
                plan, tree, tree.dictionary or run.request.dictionary or ""
            )
        found.setdefault(dictionary.name.casefold(), (dictionary, []))[1].append(change)
    return list(found.values())


def _new_dictionary(plan: Plan, tree: QueryTree, name: str) -> Dictionary:
    """Its languages are those of the text that is copied into `hdw` and into translations."""
    check_dictionary_name(name)
    languages = {
        (plan.parents[node].name, node.name): plan.language_of(plan.homes[value.name][0])
        for node, value in new_values(tree.root).items()
        if isinstance(value, Variable) and value.name in plan.homes
    }
    lang = languages.get(("entry", "hdw"), UNDETERMINED)
    target_lang = languages.get(("xlat", "spel"))
    if target_lang == lang:
        # The source's own attribute is not called xlat, but its dictionary may know the language.
        target_lang = next(
            (ldb.target_lang for ldb in plan.ldbs.values() if ldb.lang == lang), None
        )
    return Dictionary(name, lang, target_lang)


def _vocabulary(runner: Runner, dictionary: Dictionary) -> Vocabulary:
    (row,) = runner.read(statement("definitions/vocabulary"), dict=dictionary.name)
    words: Vocabulary = {}
    for hdw, pos in row["words"]:
        words.setdefault(hdw, set()).add(pos)
    return words
