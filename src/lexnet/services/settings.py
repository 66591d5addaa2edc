"""Which database to use: what the caller said, then what the environment says."""

import os
from dataclasses import dataclass
from pathlib import Path

from lexnet.cypher.address import Address


@dataclass(frozen=True)
class Settings:
    external: Address | None
    """The user's own server, or None for the local one."""
    home: Path | None = None

    @classmethod
    def resolve(
        cls,
        uri: str | None = None,
        username: str | None = None,
        password: str | None = None,
        database: str | None = None,
        home: str | Path | None = None,
    ) -> "Settings":
        if home is None:
            uri = uri or os.environ.get("NEO4J_URI", "").strip()
        if not uri:
            return cls(None, Path(home).expanduser() if home else None)
        address = Address(
            uri=uri,
            user=username or os.environ.get("NEO4J_USERNAME") or "neo4j",
            password=password or os.environ.get("NEO4J_PASSWORD", ""),
            database=database or os.environ.get("NEO4J_DATABASE", ""),
        )
        return cls(address)
