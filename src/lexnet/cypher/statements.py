"""The library of fixed statements, each a whole file that can be pasted into Neo4j Browser."""

from functools import cache
from pathlib import Path

_LIBRARY = Path(__file__).with_name("library")


def statement_files(area: str) -> list[Path]:
    return sorted((_LIBRARY / area).glob("*.cypher"))


@cache
def statement(name: str) -> str:
    """The text of `library/NAME.cypher`, as in `statement("entries/look_up")`."""
    return (_LIBRARY / f"{name}.cypher").read_text(encoding="utf-8")
