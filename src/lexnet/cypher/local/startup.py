"""Bringing the server up, from whatever condition its folder is in."""

import re
import time
from dataclasses import replace

from lexnet.cypher.address import Address
from lexnet.cypher.local import jars, java, process, settings
from lexnet.cypher.local.home import ServerFolder, State
from lexnet.ldb.errors import DatabaseError
from lexnet.ldb.progress import Progress

_TASK = "Starting Neo4j"
_START_SECONDS = 600
_CAUSE = re.compile(r"(?:Caused by: |Exception in thread \S+ |\bERROR +)(?:[\w.$]+: )?(.+)")


class _PortTakenError(DatabaseError):
    """Another program took a port between our choosing it and Neo4j's opening it."""


def bring_up(folder: ServerFolder, progress: Progress) -> State:
    """Start the server unless it is on its way up, and wait for it. The caller holds the lock."""
    pid, state = process.find(folder), folder.state()
    if pid and state:
        return _wait(folder, pid, state, progress)
    if pid:
        process.end(pid)  # Nobody knows its ports any more.
    try:
        return _start(folder, state or settings.USUAL_PORTS, progress)
    except _PortTakenError:
        return _start(folder, settings.ANY_PORTS, progress)


def _start(folder: ServerFolder, wanted: State, progress: Progress) -> State:
    heap = settings.heap_megabytes()
    state = settings.free_ports(wanted)
    folder.settings.write_text(settings.configuration(state), encoding="utf-8")
    listed = jars.listed_jars()
    library = jars.library_folder(listed)
    jars.install(listed, library, progress)
    progress(_TASK, 0, None)
    if not folder.has_database():
        java.create_password(folder, library)
    folder.remember(state)
    return _wait(folder, java.launch(folder, library, heap), state, progress)


def _wait(folder: ServerFolder, pid: int, state: State, progress: Progress) -> State:
    deadline = time.monotonic() + _START_SECONDS
    while not (process.listens(pid, state) and _answers(folder.address(state), folder)):
        progress(_TASK, 0, None)
        time.sleep(2 * process.POLL_SECONDS)
        if not process.serves(pid, folder):
            raise _death(folder)
        if time.monotonic() > deadline:
            raise DatabaseError(
                f"Neo4j has not come up in {_START_SECONDS // 60} minutes; see the logs in "
                f"{folder.logs}, then run `lexnet db stop` and try again"
            )
    progress(_TASK, 1, 1)
    ready = replace(state, pid=pid)
    folder.remember(ready)
    return ready


def _answers(address: Address, folder: ServerFolder) -> bool:
    """Whether the database is open. One that never will be is an error."""
    from neo4j import GraphDatabase
    from neo4j.exceptions import AuthError, DriverError, Neo4jError

    try:
        with (
            GraphDatabase.driver(address.uri, auth=(address.user, address.password)) as driver,
            driver.session(database="system") as session,
        ):
            found = session.run("SHOW DEFAULT DATABASE").single(strict=True)
    except AuthError:
        raise DatabaseError(
            f"the local Neo4j refuses the password in {folder.password}; "
            "if you have changed it, write the new one there"
        ) from None
    except (DriverError, Neo4jError):
        return False
    if found["statusMessage"] and found["currentStatus"] != "online":
        raise DatabaseError(
            f"Neo4j cannot open its database: {found['statusMessage']} (see {folder.logs}). "
            "Put that right and run `lexnet db stop`, or restore a backup into a new LEXNET_HOME"
        )
    return bool(found["currentStatus"] == "online")


def _death(folder: ServerFolder) -> DatabaseError:
    said = folder.console.read_text(encoding="utf-8", errors="replace").strip()
    causes = _CAUSE.findall(said) or said.splitlines() or ["it gave no reason"]
    kind = _PortTakenError if "Address already in use" in said else DatabaseError
    return kind(
        f"Neo4j ended while starting: {causes[-1].strip().rstrip('.')}. See the logs in "
        f"{folder.logs}; if memory is short, lower LEXNET_HEAP and LEXNET_PAGE_CACHE"
    )
