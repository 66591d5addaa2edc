"""The two notations: text to a query, and a query back to text."""

import re
from functools import lru_cache

from lexnet.lql2cypher.notation.drawn import parse_drawn
from lexnet.lql2cypher.notation.linear import parse_linear
from lexnet.lql2cypher.notation.source import STRING, Source
from lexnet.lql2cypher.notation.validity import check_size
from lexnet.lql2cypher.syntax import Query

_DRAWN_LINE = re.compile(r"^[ |│]*(\+-+ ?[\w\".]|[├└┌]─)", re.MULTILINE)
_LINEAR_TREE = re.compile(
    rf"^\s*(([\w.+-]+|{STRING})\s*:\s*)?entry\s*[(.:]", re.IGNORECASE | re.MULTILINE
)
_DRAWN_ROOT = re.compile(r"^ *entry( +([pid]\.|_\w+))* *$", re.IGNORECASE | re.MULTILINE)


@lru_cache(maxsize=256)
def parse(text: str, file: str | None = None) -> Query:
    """The query in either notation. Callers share the result, and must not change it."""
    source = Source(text, file)
    query = parse_drawn(source) if _is_drawn(source.text) else parse_linear(source)
    check_size(query, source)
    return query


def _is_drawn(text: str) -> bool:
    """The first sign decides, since a constant or a FORMAT may look like the other notation."""
    drawn, linear = _DRAWN_LINE.search(text), _LINEAR_TREE.search(text)
    if linear:
        return drawn is not None and drawn.start() < linear.start()
    return bool(drawn or (_DRAWN_ROOT.search(text) and not re.search(r"\(\s*\.", text)))
