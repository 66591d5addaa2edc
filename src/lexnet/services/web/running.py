"""Listening on a port until interrupted."""

import re
import socket
from contextlib import suppress

import uvicorn

from lexnet.ldb.errors import InputError
from lexnet.services.web.options import Options

_TOKEN = re.compile(r"[A-Za-z0-9._~+/=-]+")
_ANY_ADDRESS = {"0.0.0.0": "127.0.0.1", "::": "::1"}
_SECONDS_TO_FINISH = 5


def check(options: Options) -> None:
    if not _TOKEN.fullmatch(options.token):
        raise InputError("a token may hold only ASCII letters, digits and . _ ~ + / = -")


def free_port(host: str, port: int) -> int:
    """The port, or any free one for 0. It is refused here since uvicorn's message has no remedy."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        with socket.create_server((host, port), family=family) as listener:
            return int(listener.getsockname()[1])
    except OSError as error:
        cause = (error.strerror or str(error)).partition(" (")[0]
        raise InputError(
            f"cannot listen on {host}, port {port}: {cause}; choose another --port or --host"
        ) from error


def address(host: str, port: int) -> str:
    """Where a browser on this machine finds the service."""
    host = _ANY_ADDRESS.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def run(options: Options, port: int, workers: int) -> None:
    options.export()
    with suppress(KeyboardInterrupt):
        uvicorn.run(
            "lexnet.services.web.app:worker_app",
            factory=True,
            host=options.host,
            port=port,
            workers=workers,
            # A log of requests would hold the token of the address that signs a browser in.
            log_level="warning",
            server_header=False,
            timeout_graceful_shutdown=_SECONDS_TO_FINISH,
        )
