"""The entry parser: a typeset dictionary needs a lark grammar, not code.

lark reads the grammar and builds its LALR table. The table is run here, because the parser has
to insert tokens, go on after a failure and build entry trees without a parse tree in between.
"""

from lexnet.loaders.entry_parser.grammar import Grammar, load_grammar, shipped_grammars
from lexnet.loaders.entry_parser.parser import EntryParser, Failure, Parsed
from lexnet.loaders.entry_parser.segments import Segment

__all__ = [
    "EntryParser",
    "Failure",
    "Grammar",
    "Parsed",
    "Segment",
    "load_grammar",
    "shipped_grammars",
]
