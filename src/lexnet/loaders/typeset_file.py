"""A file together with the grammar that describes it."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from lexnet.ldb.errors import InputError, Place, Problem
from lexnet.ldb.limits import MAX_ENTRY_CHARACTERS
from lexnet.ldb.tree import Tree, children, text_of
from lexnet.loaders import dictd
from lexnet.loaders.dictd import gcide
from lexnet.loaders.dictd.database import Database, companions
from lexnet.loaders.entry_parser import EntryParser, Segment, load_grammar, shipped_grammars
from lexnet.loaders.entry_parser.failures import Tally
from lexnet.loaders.entry_parser.grammar import shipped_grammar
from lexnet.loaders.entry_parser.levels import is_dictionary
from lexnet.loaders.entry_parser.normalisation import Normaliser
from lexnet.loaders.entry_parser.segments import segment
from lexnet.loaders.source import Options, Record, Source
from lexnet.loaders.text import Text


class TypesetFile:
    """Gives the entries of a file as text for the grammar's writer, or as records to load."""

    def __init__(self, path: Path, options: Options) -> None:
        if options.grammar is None:
            shipped = " or ".join(shipped_grammars())
            message = f"typeset text needs --grammar, with a .lark file or {shipped}"
            raise InputError(message, Place(str(path)))
        self.parser = EntryParser(load_grammar(options.grammar))
        self._options = options
        pair = companions(path)
        self._file = Database(path) if pair and pair[0].is_file() else Text(path, options)
        self._is_gcide = _makes_gcides_nodes(self.parser)
        self._is_keyed = "hdw" in self.parser.design.children
        self._is_dictionary = self._is_keyed and is_dictionary(self.parser.design)

    def segments(self) -> Iterator[Segment]:
        """The entries as the grammar sees them."""
        found = self._printed("Parsing")
        return gcide.prepared(found) if self._is_gcide else found

    def headword(self, tree: Tree) -> str:
        """The headword of a parsed entry, as printed."""
        if self._is_gcide:
            return "".join(text_of(head, "spel") for head in children(tree, "head")[:1])
        return text_of(tree, "hdw")

    def source(self) -> "TypesetSource":
        source = TypesetSource(self._records(), file=self)
        if isinstance(self._file, Database):
            source.about = dictd.about(self._file)
        if self._is_gcide:
            source.lang = "en"
        elif not self._is_dictionary:
            source.design = self.parser.design
        return source

    def _printed(self, task: str) -> Iterator[Segment]:
        if isinstance(self._file, Text):
            blocks = (piece for _, piece in self._file.pieces(MAX_ENTRY_CHARACTERS))
            return segment(blocks, self.parser.grammar.entry_start, str(self._file.path))
        articles = self._file.articles(self._options.progress, task)
        if self._is_gcide:
            return gcide.segments(articles)
        return (Segment(article.text + article.unindexed, article.line) for article in articles)

    def _records(self) -> Iterator[Record | Problem]:
        yield from gcide.records(self._printed, self.parser) if self._is_gcide else self._parsed()
        yield from dict.fromkeys(self._file.problems)

    def _parsed(self) -> Iterator[Record | Problem]:
        tally = Tally()
        normaliser = Normaliser(self._options.lang, self._options.target_lang)
        for number, entry in enumerate(self.segments(), start=1):
            parsed = self.parser.parse(entry.text)
            tree = parsed.tree if self._is_keyed else {"hdw": str(number)} | parsed.tree
            misses = tally.add(entry, parsed, text_of(tree, "hdw"))
            yield from (miss.problem() for miss in misses)
            if "hdw" in tree or not misses:
                trees = normaliser.entries(tree) if self._is_dictionary else [tree]
                yield from (Record(made, entry.line) for made in trees)
        tally.announce()


@dataclass(kw_only=True)
class TypesetSource(Source):
    """A source that also offers its text and parser, for the tools of the grammar's writer."""

    file: TypesetFile


def _makes_gcides_nodes(parser: EntryParser) -> bool:
    """True also of a changed copy of gcide.lark, whose trees can then be arranged alike."""
    design = parser.design
    return "head" in design.children and design == EntryParser(shipped_grammar("gcide")).design
