"""Where a Neo4j database is, and how to log in to it."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Address:
    """A Bolt URI with its login. The password is left out of the printed form."""

    uri: str
    user: str
    password: str = field(repr=False)
    database: str | None
    """None is the server's default database."""
