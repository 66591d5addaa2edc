"""How the service is run. Worker processes learn it from the environment."""

import ipaddress
import json
import os
import secrets
import socket
from dataclasses import asdict, dataclass, field

_VARIABLE = "LEXNET_SERVICE"
TIME_LIMIT = 60.0


@dataclass(frozen=True)
class Options:
    host: str = "127.0.0.1"
    token: str = field(default_factory=lambda: secrets.token_urlsafe(24))
    allowed_hosts: tuple[str, ...] = ()
    """Further names by which clients reach it, as through a proxy."""
    time_limit: float = TIME_LIMIT

    @property
    def is_exposed(self) -> bool:
        """Whether other machines can reach it, so that reading needs the token too."""
        return bool(self.allowed_hosts) or not _is_loopback(self.host)

    def answers_to(self, name: str) -> bool:
        """A web page can point its own name at this machine, and so read the service as its
        own site. It cannot do that with a bare address."""
        if _is_loopback(name) or name in map(str.lower, (self.host, *self.allowed_hosts)):
            return True
        if _is_loopback(self.host):
            return False
        return _address(name) is not None or name == socket.gethostname().lower()

    def export(self) -> None:
        os.environ[_VARIABLE] = json.dumps(asdict(self))

    @classmethod
    def exported(cls) -> "Options":
        return cls(**json.loads(os.environ[_VARIABLE]))


def _is_loopback(name: str) -> bool:
    address = _address(name)
    return address.is_loopback if address else name == "localhost"


def _address(name: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(name)
    except ValueError:
        return None
