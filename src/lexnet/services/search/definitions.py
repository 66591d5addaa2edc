"""Full-text search of definitions. It scans them, since an index would slow every load."""

import re
from typing import NamedTuple
from unicodedata import east_asian_width

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.graph import Runner
from lexnet.cypher.statements import statement
from lexnet.ldb.errors import InputError
from lexnet.ldb.standard import SENSE_PATH
from lexnet.ldb.tree import SenseId
from lexnet.services.service import Row

_TERM = re.compile(r'["“]([^"“”]+)["”]|([^\s"“”]+)')
_PUNCTUATION = " ,;:.!?"


class Term(NamedTuple):
    text: str
    pattern: str
    """A regular expression that Python and Java read alike."""


def terms_of(query: str) -> list[Term]:
    """Whole words and "quoted phrases". A `*` at either end stands for any letters."""
    written = ((phrase or word).strip(_PUNCTUATION) for phrase, word in _TERM.findall(query))
    return [_term(term) for term in dict.fromkeys(written) if term.strip("*")]


def _term(written: str) -> Term:
    text = written.strip("*")
    # Chinese and Japanese put no spaces between words.
    if east_asian_width(text[0]) == "W":
        return Term(text.lower(), re.escape(text))
    before, after = (r"\w*" if end == "*" else "" for end in (written[0], written[-1]))
    return Term(text.lower(), rf"(?<!\w){before}{re.escape(text)}{after}(?!\w)")


def defining(graph: Runner, among: list[Dictionary], query: str, limit: int) -> list[Row]:
    """`word sense dictionary definition`. Shorter ones come first, being more about the terms."""
    terms = terms_of(query)
    if not terms:
        raise InputError("there is nothing to search for; give a word of the definition")
    (row,) = graph.read(
        statement("search/definitions"),
        dicts=[each.name for each in among if each.design.at(*SENSE_PATH, "def")],
        terms=[{"text": term.text, "pattern": f"(?isU).*{term.pattern}.*"} for term in terms],
        limit=limit,
    )
    return [
        {"word": address.hdw, "sense": sense, "dictionary": name, "definition": definition}
        for name, sense, definition in row["found"]
        if (address := SenseId.parse(sense))
    ]
