"""GCIDE, the GNU edition of Webster 1913. Its layout is in grammars/gcide.lark."""

import marshal
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, pairwise

from lexnet.ldb.errors import Problem
from lexnet.loaders.dictd.accents import decode_accents
from lexnet.loaders.dictd.capitals import Capitals
from lexnet.loaders.dictd.database import Article, Database
from lexnet.loaders.dictd.gcide_entries import Arranger
from lexnet.loaders.entry_parser import EntryParser, Segment
from lexnet.loaders.entry_parser.failures import Tally
from lexnet.loaders.entry_parser.grammar import shipped_grammar
from lexnet.loaders.source import Options, Record, Source

_HEADWORDS = re.compile(r"(?:^|[\\,)] ?)([^\\,()\n]+?)\s\\", re.MULTILINE)
_HEADING = re.compile(r"^[^\s\\][^\\\n]*\s\\", re.MULTILINE)
_TAG_BEFORE_A_HEADING = re.compile(
    r"\] (?:(?<=Webster\] )|(?<=Suppl\.\] )|(?<=PJC\] )|(?<=1\.5\] ))(?=\w[\w' -]{0,40}\s\\\S)"
)
_HEADING_LENGTH = 400


def read(database: Database, options: Options, about: dict[str, str]) -> Source:
    parser = EntryParser(shipped_grammar("gcide"))
    found = records(lambda task: segments(database.articles(options.progress, task)), parser)
    return Source(chain(database.problems, found), "en", about=about)


def segments(articles: Iterable[Article]) -> Iterator[Segment]:
    """The articles. One with no heading is the rest of the one before, cut off by mistake.

    The first has the dictionary's motto above its heading.
    """
    held = None
    for article in articles:
        text = article.text + article.unindexed
        if held and "\\" not in text[:_HEADING_LENGTH]:
            held = Segment(held.text + text, held.line)
            continue
        line = article.line
        if held:
            yield from _separated(held)
        elif (heading := _HEADING.search(text)) and (motto := text[: heading.start()]).strip():
            yield Segment(motto, line)
            text, line = text[heading.start() :], line + motto.count("\n")
        held = Segment(text, line)
    if held:
        yield from _separated(held)


def _separated(segment: Segment) -> Iterator[Segment]:
    """The conversion ran some articles on after the source tag of the one before."""
    text, line = segment
    while tag := _TAG_BEFORE_A_HEADING.search(text):
        yield Segment(text[: tag.end()], line)
        text, line = text[tag.end() :], line + text.count("\n", 0, tag.end())
    yield Segment(text, line)


def trimmed(found: Iterable[Segment]) -> Iterator[Segment]:
    """Articles without the next one's headwords."""
    for segment, following in pairwise(chain(found, [Segment("", 0)])):
        yield Segment(_without_catchwords(segment.text.rstrip(), following.text), segment.line)


def prepared(found: Iterable[Segment]) -> Iterator[Segment]:
    """Articles as the grammar sees them."""
    return (Segment(decode_accents(text), line) for text, line in trimmed(found))


def records(
    read_pass: Callable[[str], Iterable[Segment]], parser: EntryParser
) -> Iterator[Record | Problem]:
    """The main articles of 1913 first, so that theirs are the first senses of each entry."""
    capitals = Capitals((line, text) for text, line in trimmed(read_pass("Finding names")))
    later: list[bytes] = []
    tally = Tally()
    for segment in prepared(read_pass("Parsing")):
        parsed = parser.parse(segment.text)
        main, *others = Arranger(capitals, segment.line).entries(parsed.tree)
        yield from (miss.problem() for miss in tally.add(segment, parsed, main["hdw"]))
        if not main["hdw"]:
            continue
        if "[1913 Webster" in segment.text:
            yield Record(main, segment.line)
        else:
            others.insert(0, main)
        later += (marshal.dumps((entry, segment.line)) for entry in others)
    tally.announce()
    yield from (Record(*marshal.loads(record)) for record in later)


def _without_catchwords(text: str, following: str) -> str:
    """The conversion to dictd left an article's further headwords at the end of the one before."""
    if text.endswith(("]", ".")):
        return text
    heading = following[: following.rfind("\\", 0, _HEADING_LENGTH)]
    headwords = sorted(_HEADWORDS.findall(heading), key=len, reverse=True)
    endings = [f" {word.strip()}" for word in headwords]
    while ending := next(filter(text.endswith, endings), None):
        text = text.removesuffix(ending).rstrip()
    return text
