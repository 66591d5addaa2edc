"""Finding, watching and ending the server's process."""

import time
from contextlib import suppress

import psutil

from lexnet.cypher.local.home import ServerFolder, State

POLL_SECONDS = 0.1
_STOP_SECONDS = 120


def home_argument(folder: ServerFolder) -> str:
    """The argument by which a folder's server is known, since process ids are reused."""
    return f"--home-dir={folder.path}"


def serves(pid: int, folder: ServerFolder) -> bool:
    """Whether that process is alive, and is this folder's server."""
    try:
        return home_argument(folder) in psutil.Process(pid).cmdline()
    except (psutil.Error, ValueError):
        return False


def find(folder: ServerFolder) -> int | None:
    """The id of the folder's server, even if whoever started it was killed before noting it."""
    return next((pid for pid in psutil.pids() if serves(pid, folder)), None)


def listens(pid: int, state: State) -> bool:
    """Whether this very process, and not some other Neo4j, has opened the ports."""
    try:
        sockets = psutil.Process(pid).net_connections("tcp")
    except psutil.Error:
        return False
    return state.ports <= {s.laddr.port for s in sockets if s.status == psutil.CONN_LISTEN}


def end(pid: int) -> None:
    """Ask the process to shut down, and kill it if it will not."""
    with suppress(psutil.NoSuchProcess):
        process = psutil.Process(pid)
        process.terminate()
        deadline = time.monotonic() + _STOP_SECONDS
        # Not `wait`: in a container without an init, an ended orphan stays a zombie for ever.
        while process.status() != psutil.STATUS_ZOMBIE:
            if time.monotonic() > deadline:
                process.kill()
            time.sleep(POLL_SECONDS)
