"""Dictionaries as a lexical knowledge network in Neo4j.

What `__all__` lists, and the methods of `Lexicon`, are the public API. The rest may change.
"""

from pathlib import Path

from lexnet.ldb.errors import (
    DatabaseError,
    InputError,
    LexnetError,
    NotFoundError,
    TimeLimitError,
)
from lexnet.ldb.progress import Progress, silent
from lexnet.services.lexicon import Lexicon
from lexnet.services.settings import Settings

__all__ = [
    "DatabaseError",
    "InputError",
    "Lexicon",
    "LexnetError",
    "NotFoundError",
    "TimeLimitError",
    "open",
]


def open(
    uri: str | None = None,
    *,
    username: str | None = None,
    password: str | None = None,
    database: str | None = None,
    home: str | Path | None = None,
    progress: Progress = silent,
) -> Lexicon:
    """Open the lexicon. It connects when a method first needs the database.

    With neither `uri` nor `home`, NEO4J_URI names the server; without that, a local one is started
    in LEXNET_HOME. `progress` is called with a task's name, the work done and the total.
    """
    return Lexicon(Settings.resolve(uri, username, password, database, home), progress)
