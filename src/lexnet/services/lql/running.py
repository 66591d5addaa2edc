"""Compiles a query against the store as it is, and fetches its rows."""

import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from itertools import chain
from typing import Any, TypeAlias

from lexnet.cypher.graph import Row, Runner
from lexnet.cypher.statements import statement
from lexnet.cypher.trees import Origins, read_entries
from lexnet.ldb.errors import DatabaseError, InputError, LexnetError, TimeLimitError
from lexnet.lql2cypher.answering import Statement
from lexnet.lql2cypher.checking import Values
from lexnet.lql2cypher.plan import Plan
from lexnet.lql2cypher.syntax import Node, Query, Spot
from lexnet.services.lql.catalog import Snapshot, Snapshots
from lexnet.services.lql.watching import UnansweredError, watched_stream

Cells: TypeAlias = list[Any]
"""A row as `for_lexnet` lays it out."""

_LEAST_SECONDS = 0.001


@dataclass
class Request:
    query: Query
    dictionary: str | None
    values: Values
    time_limit: float | None


class Run:
    """A request, with its plan for the dictionaries as they were when it was last checked."""

    def __init__(self, snapshots: Snapshots, request: Request) -> None:
        self.request = request
        self.store = snapshots.store
        self._snapshots = snapshots
        latest = snapshots.latest
        # Which dictionary is the only one that fits can change without a swap.
        is_named = request.dictionary or all(tree.dictionary for tree in request.query.trees)
        try:
            self._check(latest if latest and is_named else snapshots.fresh())
        except LexnetError:
            if snapshots.latest is not latest:
                raise
            self.refresh()

    def refresh(self) -> None:
        self._check(self._snapshots.fresh())

    def _check(self, snapshot: Snapshot) -> None:
        self.snapshot = snapshot
        request = self.request
        self.plan = snapshot.plan(request.query, request.dictionary, request.values)

    def fetch(self, compile_plan: Callable[[Plan], Statement]) -> Iterator[Cells]:
        """The rows as they arrive, all from one edition of each dictionary."""
        limit, started = self.request.time_limit, time.monotonic()
        with self.within_time_limit():
            while True:
                compiled = compile_plan(self.plan)
                self._check_patterns(compiled.patterns)
                left = limit and max(limit - (time.monotonic() - started), _LEAST_SECONDS)
                parameters = compiled.parameters(self.request.values)
                graph = self.store.graph
                stream = partial(watched_stream, graph) if compiled.patterns else graph.stream
                records = stream(compiled.cypher, parameters, left)
                first = next(records)
                if self._is_current(first):
                    break
                self.refresh()
            for record in chain([first], records):
                yield from self.with_subtrees(self.store.graph, record["rows"])

    def _is_current(self, record: Row) -> bool:
        return not record["swapping"] and record["swaps"] == self.snapshot.swaps

    def with_subtrees(self, runner: Runner, rows: list[Cells]) -> list[Cells]:
        """Put each inner node's subtree in the place of its reference."""
        for number, column in enumerate(self.plan.columns):
            if isinstance(column.source, Node) and not self.plan.is_terminal(column.source):
                referring = [row for row in rows if isinstance(row[number], list)]
                headwords = (row[number][0] for row in referring)
                origins = self._origins(runner, column.source, headwords)
                for row in referring:
                    if row[number][1] not in origins:
                        raise DatabaseError("the dictionary changed under the query; run it again")
                    row[number] = origins[row[number][1]]
        return rows

    def _origins(self, runner: Runner, node: Node, headwords: Iterable[str]) -> Origins:
        origins: Origins = {}
        dictionary = self.snapshot.stored[self.plan.ldb_of(node).name]
        list(read_entries(runner, dictionary, dict.fromkeys(headwords), origins))
        return origins

    def try_patterns(self, compiled: Statement) -> None:
        """Match once outside any transaction, from which a stuck pattern would not let us go."""
        if compiled.patterns:
            self._check_patterns(compiled.patterns)
            parameters = compiled.parameters(self.request.values)
            limit = self.request.time_limit
            list(watched_stream(self.store.graph, compiled.cypher, parameters, limit))

    def _check_patterns(self, patterns: Mapping[str, Spot]) -> None:
        for pattern, at in patterns.items():
            try:
                self.store.graph.read(statement("lql/try_pattern"), pattern=pattern)
            except InputError as error:
                cause = error.message.rpartition("Invalid Regex: ")[2].partition("\n")[0]
                raise at.error(
                    f"this is no regular expression ({cause}); put \\ before a plain ( [ * or +"
                ) from None

    @contextmanager
    def within_time_limit(self) -> Iterator[None]:
        try:
            yield
        except TimeLimitError as error:
            warning = f". {error.message}" if isinstance(error, UnansweredError) else ""
            raise TimeLimitError(
                f"the query was stopped at its time limit of {self.request.time_limit:g} s, and "
                f"changed nothing; narrow it, or allow longer with --time-limit{warning}"
            ) from None
