"""Listening on a port until interrupted."""

import re
import socket
from contextlib import suppress

import uvicorn
from uvicorn.supervisors import Multiprocess

from lexnet.ldb.errors import InputError
from lexnet.services.web.options import Options

_TOKEN = re.compile(r"[A-Za-z0-9._~+/=-]+")
_ANY_ADDRESS = {"0.0.0.0": "127.0.0.1", "::": "::1"}
_SECONDS_TO_FINISH = 5
# A longer request line is cut off with no answer, so any query of a legal length must fit.
_LONGEST_HEAD = 2 * 2**20
_SECONDS_A_WORKER_MAY_BE_SILENT = 60


def check(options: Options) -> None:
    if not _TOKEN.fullmatch(options.token):
        raise InputError("a token may hold only ASCII letters, digits and . _ ~ + / = -")


def listen(host: str, port: int) -> socket.socket:
    """The port is open before its address is printed, so that a quick client only has to wait."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family)
    except OSError as error:
        cause = (error.strerror or str(error)).partition(" (")[0]
        raise InputError(
            f"cannot listen on {host}, port {port}: {cause}; choose another --port or --host"
        ) from error
    # Connections inherit this. Without it each answer's body waits 40 ms behind its headers.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address(listener: socket.socket) -> str:
    """Where a browser on this machine finds the service."""
    host, port, *_ = listener.getsockname()
    host = _ANY_ADDRESS.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def run(options: Options, listener: socket.socket, workers: int) -> None:
    options.export()
    config = uvicorn.Config(
        "lexnet.services.web.app:worker_app",
        factory=True,
        workers=workers,
        # A log of requests would hold the token of the address that signs a browser in.
        log_level="warning",
        server_header=False,
        h11_max_incomplete_event_size=_LONGEST_HEAD,
        timeout_graceful_shutdown=_SECONDS_TO_FINISH,
        timeout_worker_healthcheck=_SECONDS_A_WORKER_MAY_BE_SILENT,
    )
    with suppress(KeyboardInterrupt):
        if workers == 1:
            uvicorn.Server(config).run([listener])
        else:
            Multiprocess(config, sockets=[listener]).run()
