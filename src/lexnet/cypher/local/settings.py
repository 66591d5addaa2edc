"""The server's ports, memory and configuration file."""

import os
import re
import socket
from contextlib import ExitStack, suppress
from pathlib import Path

import psutil

from lexnet.cypher.local.home import LOOPBACK, State
from lexnet.ldb.errors import InputError

USUAL_PORTS = State(bolt_port=7687, http_port=7474)
ANY_PORTS = State(bolt_port=0, http_port=0)

_CONTAINER_LIMIT = Path("/sys/fs/cgroup/memory.max")
_SIZE = re.compile(r"([0-9]{1,7}(?:\.[0-9]+)?) ?([mg])(?:i?b)?", re.IGNORECASE)
_LEAST_MEGABYTES = 64

_CONFIGURATION = """\
# Written by lexnet at every start. LEXNET_HEAP and LEXNET_PAGE_CACHE set the memory.
server.bolt.listen_address={host}:{state.bolt_port}
server.bolt.advertised_address={host}:{state.bolt_port}
server.http.enabled=true
server.http.listen_address={host}:{state.http_port}
server.http.advertised_address={host}:{state.http_port}
server.memory.pagecache.size={page_cache}m
dbms.security.auth_enabled=true

# Report to nobody.
dbms.usage_report.enabled=false
client.allow_telemetry=false
server.bolt.telemetry.enabled=false

# Left unset, LOAD CSV reads any file that the user can.
server.directories.import=import

# Otherwise the transaction logs grow to three times the store.
db.tx_log.rotation.retention_policy=keep_none
db.tx_log.preallocate=false

# Otherwise every stop idles for ten seconds.
internal.dbms.bolt.netty_server_shutdown_quiet_period=0
"""


def configuration(state: State) -> str:
    """The text of neo4j.conf."""
    return _CONFIGURATION.format(host=LOOPBACK, state=state, page_cache=page_cache_megabytes())


def free_ports(wanted: State) -> State:
    """The wanted ports, with a free one in place of each that is taken."""
    with ExitStack() as held:
        return State(_reserve(wanted.bolt_port, held), _reserve(wanted.http_port, held))


def _reserve(port: int, held: ExitStack) -> int:
    try:
        listener = socket.create_server((LOOPBACK, port))
    except (OSError, OverflowError):
        listener = socket.create_server((LOOPBACK, 0))
    return int(held.enter_context(listener).getsockname()[1])


def heap_megabytes() -> int:
    """A quarter of the machine's memory, from 512 MB to 4 GB."""
    return _chosen_megabytes("LEXNET_HEAP") or min(max(_machine_megabytes() // 4, 512), 4096)


def page_cache_megabytes() -> int:
    """An eighth of the machine's memory, from 128 MB to 2 GB."""
    return _chosen_megabytes("LEXNET_PAGE_CACHE") or min(max(_machine_megabytes() // 8, 128), 2048)


def _machine_megabytes() -> int:
    total = psutil.virtual_memory().total
    with suppress(OSError, ValueError):
        total = min(total, int(_CONTAINER_LIMIT.read_text(encoding="ascii")))
    return total // 2**20


def _chosen_megabytes(variable: str) -> int | None:
    text = os.environ.get(variable, "").strip()
    if not text:
        return None
    if size := _SIZE.fullmatch(text):
        megabytes = int(float(size[1]) * (1024 if size[2] in "gG" else 1))
        if megabytes >= _LEAST_MEGABYTES:
            return megabytes
    raise InputError(
        f"{variable} is {text!r}; give a size of at least {_LEAST_MEGABYTES}m, such as 512m or 4g"
    )
