"""A connection to Neo4j. Reads are routed as reads, and passing faults are retried."""

import threading
import time
import uuid
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any, Protocol, TypeAlias, TypeVar

import neo4j

from lexnet.cypher.address import Address
from lexnet.cypher.failures import DRIVER_ERRORS, explain, is_worth_retrying
from lexnet.cypher.statements import statement

Row: TypeAlias = dict[str, Any]
T = TypeVar("T")

_RETRY_PAUSES = (0.0, 0.1, 0.3, 1.0, 2.0, 4.0, 8.0)
# A single server that does not answer twice is down; a cluster may be electing a leader.
_RETRIES_OF_A_SINGLE_SERVER = 1


class Runner(Protocol):
    """What runs statements: a graph, each in a transaction of its own, or one transaction."""

    def read(self, cypher: str, /, **parameters: Any) -> list[Row]: ...

    def write(self, cypher: str, /, **parameters: Any) -> list[Row]: ...


class Transaction:
    """Statements that take effect together or not at all."""

    def __init__(self, transaction: neo4j.Transaction) -> None:
        self._transaction = transaction

    def write(self, cypher: str, /, **parameters: Any) -> list[Row]:
        return list(_rows(self._transaction.run(cypher, parameters)))

    read = write


class Graph:
    """One Neo4j database. Safe to share between threads."""

    def __init__(self, address: Address) -> None:
        self.address = address
        self.time_limit: float | None = None
        """Seconds after which any read is stopped, unless it brings a limit of its own."""
        self._database = address.database or None
        self._client = uuid.uuid4().hex
        try:
            self._driver = neo4j.GraphDatabase.driver(
                address.uri,
                auth=(address.user, address.password),
                connection_timeout=10,
                notifications_min_severity=neo4j.NotificationMinimumSeverity.OFF,
                telemetry_disabled=True,
            )
        except (*DRIVER_ERRORS, ValueError) as error:
            raise explain(error, address) from error

    def close(self) -> None:
        self._driver.close()

    def read(self, cypher: str, /, **parameters: Any) -> list[Row]:
        return self.read_within(None, cypher, parameters)

    def read_within(
        self, time_limit: float | None, cypher: str, parameters: Mapping[str, Any]
    ) -> list[Row]:
        """Read, giving up after `time_limit` seconds."""
        return self._retrying(lambda: list(self._read(cypher, parameters, time_limit)))

    def stream(
        self, cypher: str, parameters: Mapping[str, Any], time_limit: float | None = None
    ) -> Iterator[Row]:
        """Read row by row. It is not retried, since some rows may have been used."""
        try:
            yield from self._read(cypher, parameters, time_limit)
        except DRIVER_ERRORS as error:
            raise explain(error, self.address) from error

    def write(self, cypher: str, /, **parameters: Any) -> list[Row]:
        return self.transact(lambda transaction: transaction.write(cypher, **parameters))

    def transact(self, work: Callable[[Transaction], T], time_limit: float | None = None) -> T:
        """Do the work in one write transaction. It is repeated after a deadlock."""

        def attempt() -> T:
            with (
                self._session(neo4j.WRITE_ACCESS) as session,
                session.begin_transaction(self._tag(), time_limit) as transaction,
                self._stopped_by_interrupt(neo4j.RoutingControl.WRITE),
            ):
                return work(Transaction(transaction))

        return self._retrying(attempt)

    def plan(self, cypher: str, /, **parameters: Any) -> list[str]:
        """The operators of the statement's plan, each as `name: details`."""

        def attempt() -> list[str]:
            with self._session(neo4j.WRITE_ACCESS) as session:
                summary = session.run(f"EXPLAIN {cypher}", parameters).consume()
            return list(_operators(summary.plan or {}))

        return self._retrying(attempt)

    def _read(
        self, cypher: str, parameters: Mapping[str, Any], time_limit: float | None
    ) -> Iterator[Row]:
        # An implicit transaction costs one round trip, and a managed one three.
        query = neo4j.Query(cypher, self._tag(), time_limit or self.time_limit)
        with (
            self._session(neo4j.READ_ACCESS) as session,
            self._stopped_by_interrupt(neo4j.RoutingControl.READ),
        ):
            yield from _rows(session.run(query, dict(parameters)))

    def _session(self, access: str) -> neo4j.Session:
        return self._driver.session(
            database=self._database,
            default_access_mode=access,
            bookmark_manager=self._driver.execute_query_bookmark_manager,
        )

    def _tag(self) -> dict[str, Any]:
        return {"lexnet": f"{self._client}:{threading.get_ident()}"}

    @contextmanager
    def _stopped_by_interrupt(self, routing: neo4j.RoutingControl) -> Iterator[None]:
        """Ctrl-C stops the statement in the database too, before the driver waits for its end."""
        try:
            yield
        except KeyboardInterrupt:
            with suppress(*DRIVER_ERRORS):
                self._driver.execute_query(
                    statement("store/terminate"),
                    {"tag": self._tag()["lexnet"]},
                    routing_=routing,
                    database_=self._database,
                )
            raise

    def _retrying(self, attempt: Callable[[], T]) -> T:
        retries = 0
        while True:
            try:
                return attempt()
            except DRIVER_ERRORS as error:
                if interrupt := _interrupt_behind(error):
                    raise interrupt from None
                if not self._may_retry(error, retries):
                    raise explain(error, self.address) from error
            time.sleep(_RETRY_PAUSES[retries])
            retries += 1

    def _may_retry(self, error: Exception, retries: int) -> bool:
        if isinstance(error, neo4j.exceptions.IncompleteCommit):
            return False
        if isinstance(error, neo4j.exceptions.ServiceUnavailable):
            return retries < _RETRIES_OF_A_SINGLE_SERVER
        return is_worth_retrying(error) and retries < len(_RETRY_PAUSES)


def _rows(result: neo4j.Result) -> Iterator[Row]:
    # Record.data() would copy every nested list and map.
    keys = result.keys()
    return (dict(zip(keys, record, strict=True)) for record in result)


def _operators(plan: Mapping[str, Any]) -> Iterator[str]:
    yield f"{plan['operatorType'].split('@')[0]}: {plan['args'].get('Details', '')}"
    for child in plan.get("children", ()):
        yield from _operators(child)


def _interrupt_behind(error: BaseException | None) -> KeyboardInterrupt | None:
    """The Ctrl-C that led to this error, if one did: closing a stopped statement fails."""
    while error is not None and not isinstance(error, KeyboardInterrupt):
        error = error.__context__
    return error
