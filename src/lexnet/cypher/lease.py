"""The right to load and drop, which one process holds at a time.

The holder records its *remains*, the `dict` values whose entries belong to no dictionary, and what
it has *renamed* so far. If it dies, whoever comes next takes the lease over, renames those back and
clears the remains.
"""

import logging
import os
import socket
import threading
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from lexnet.cypher.graph import Graph, Row, Runner, Transaction
from lexnet.cypher.schema import read_state
from lexnet.cypher.statements import statement
from lexnet.ldb.errors import DatabaseError, LexnetError
from lexnet.ldb.progress import Progress

_HEARTBEAT_SECONDS = 10
_SILENCE_OF_THE_DEAD = 180
_POLL_SECONDS = 0.2
_ENTRIES_A_DELETE = 1000
_ENTRIES_A_RENAMING = 10_000
_NOBODY = dict.fromkeys(("token", "host", "pid", "started", "swapping"))

_log = logging.getLogger(__name__)
# Leases that this process could not give back, because the server was down.
_abandoned: set[str] = set()


class Lease:
    def __init__(self, graph: Graph, progress: Progress) -> None:
        self._graph = graph
        self._progress = progress
        self._token = uuid.uuid4().hex

    def take(self, state: Row) -> bool:
        """Take the lease if it is free or its holder is dead."""
        if is_held(state):
            return False
        holder = {"token": self._token, "host": socket.gethostname(), "pid": os.getpid()}
        holder["started"] = _start_of(os.getpid())
        seen = state.get("token")
        return bool(self._graph.write(statement("store/lease_take"), seen=seen, holder=holder))

    def record(self, runner: Runner, **changes: Any) -> None:
        """Record the holder's state; fails if the lease was lost, as after a long sleep."""
        if not runner.write(statement("store/lease_update"), token=self._token, changes=changes):
            raise DatabaseError(
                "this lexnet was silent for so long that another took over the database; "
                "nothing was changed, so run the command again"
            )

    def rename(self, old: str, new: str) -> None:
        """Move entries to an unused name. It stands once the holder records `renamed=[]`.

        It goes in batches, because one transaction would need gigabytes for a large dictionary.
        """
        self.record(self._graph, renamed=[*read_state(self._graph).get("renamed", ()), old, new])
        self._move(old, new)

    def clear_remains(self, expected: int | None = None) -> None:
        state = read_state(self._graph)
        if state.get("token") != self._token or not state["remains"]:
            return
        renamed = state.get("renamed")
        while renamed:
            *renamed, old, new = renamed
            self._move(new, old)
            self.record(self._graph, renamed=renamed, swapping=None)
        for name in state["remains"]:
            done = 0
            while deleted := self._delete_some(name):
                done += deleted
                self._progress("Deleting entries", done, expected)
        self.record(self._graph, remains=[])

    @contextmanager
    def kept(self) -> Iterator[None]:
        """Keep a taken lease alive, then give it back."""
        finished = threading.Event()
        threading.Thread(target=self._beat, args=(finished,), daemon=True).start()
        try:
            yield
        finally:
            finished.set()
            try:
                self.record(self._graph, **_NOBODY)
            except LexnetError:
                _abandoned.add(self._token)

    def _beat(self, finished: threading.Event) -> None:
        while not finished.wait(_HEARTBEAT_SECONDS):
            with suppress(LexnetError):
                self.record(self._graph)

    def _move(self, old: str, new: str) -> None:
        def move_some(transaction: Transaction) -> int:
            self.record(transaction)
            rows = transaction.write(
                statement("store/rename"), old=old, new=new, limit=_ENTRIES_A_RENAMING
            )
            return int(rows[0]["moved"])

        done = 0
        while moved := self._graph.transact(move_some):
            done += moved
            self._progress("Swapping editions", done, None)

    def _delete_some(self, name: str) -> int:
        def delete(transaction: Transaction) -> int:
            (some,) = transaction.read(
                statement("entries/some_headwords"), dict=name, limit=_ENTRIES_A_DELETE
            )
            transaction.write(statement("entries/delete"), dict=name, **some)
            return len(some["headwords"])

        return self._graph.transact(delete)


@contextmanager
def exclusive(graph: Graph, progress: Progress) -> Iterator[Lease]:
    """Wait for the lease and hold it. Remains are cleared first, and after a failure."""
    lease = Lease(graph, progress)
    waited = 0
    while not lease.take(read_state(graph)):
        progress("Waiting for another load to finish", waited, None)
        time.sleep(_POLL_SECONDS)
        waited += 1
    with lease.kept():
        lease.clear_remains()
        try:
            yield lease
        except Exception:
            # If this fails too, the next command clears them.
            with suppress(LexnetError):
                lease.clear_remains()
            raise


def recover(graph: Graph, state: Row, progress: Progress) -> None:
    """Clear what a dead writer left behind, if one did."""
    lease = Lease(graph, progress)
    if (state["remains"] or state.get("swapping")) and lease.take(state):
        _log.info("Clearing the remains of a load or drop that was interrupted.")
        with lease.kept():
            lease.clear_remains()


def is_held(state: Row) -> bool:
    """Whether a living process holds the lease."""
    token = state.get("token")
    if token is None or token in _abandoned or state["silence"] > _SILENCE_OF_THE_DEAD:
        return False
    if state["host"] != socket.gethostname():
        return True
    started = _start_of(state["pid"])
    # Start times follow the system clock, which may have been set since.
    return started is not None and abs(started - state["started"]) < _SILENCE_OF_THE_DEAD


def _start_of(pid: int) -> float | None:
    import psutil

    try:
        process = psutil.Process(pid)
        return None if process.status() == psutil.STATUS_ZOMBIE else process.create_time()
    except psutil.Error:
        return None
