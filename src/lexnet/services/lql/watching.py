"""Waiting for a statement with a regular expression, of which Neo4j may never tell the end.

Java cannot interrupt a match, and Neo4j sends no answer at all if one overflows its stack.
"""

import threading
from collections.abc import Iterator, Mapping
from concurrent.futures import Future
from contextlib import closing
from typing import Any

from lexnet.cypher.graph import Graph, Row
from lexnet.ldb.errors import TimeLimitError


class UnansweredError(TimeLimitError):
    """The time is up, and Neo4j has not said so."""


def watched_stream(
    graph: Graph, cypher: str, parameters: Mapping[str, Any], time_limit: float | None
) -> Iterator[Row]:
    """As `Graph.stream`, for a statement that has done all its matching by its first record."""
    # Closing a connection of its own frees the waiting thread, and tells Neo4j to stop.
    with closing(Graph(graph.address)) as own:
        records = own.stream(cypher, parameters, time_limit)
        try:
            first = _next_in_background(records).result(time_limit)
        except TimeoutError:
            raise UnansweredError(
                "A pattern may also be at fault, if it backtracks heavily or repeats a group over "
                "a long text; Neo4j cannot stop in the middle of a text"
            ) from None
        yield first
        yield from records


def _next_in_background(records: Iterator[Row]) -> Future[Row]:
    future: Future[Row] = Future()

    def fetch() -> None:
        try:
            future.set_result(next(records))
        except Exception as error:
            future.set_exception(error)

    threading.Thread(target=fetch, daemon=True).start()
    return future
