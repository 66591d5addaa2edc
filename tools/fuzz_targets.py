"""What tools/fuzz.py feeds, and the samples from which it starts."""

import re
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from lexnet.english.heads import HeadFinder
from lexnet.ldb.standard import STANDARD
from lexnet.loaders.dictd import gcide
from lexnet.loaders.entry_parser import EntryParser, Segment, load_grammar
from lexnet.loaders.entry_parser.normalisation import Normaliser
from lexnet.loaders.export.writers import WRITERS
from lexnet.loaders.source import Record, Source
from lexnet.loaders.staging import stage
from lexnet.lql2cypher.answering import for_lexnet, for_people
from lexnet.lql2cypher.checking import check
from lexnet.lql2cypher.notation import parse
from lexnet.lql2cypher.notation.writing import as_drawn, as_linear
from lexnet.lql2cypher.shapes import Ldb
from lexnet.services.builder.script import read_script
from lexnet.services.frames.patterns import grammar
from lexnet.services.frames.prolog import clauses
from lexnet.services.frames.sef import write_entry
from lexnet.services.frames.sef_reader import read_sef, stated_transfers
from tests.export.exporting import export
from tests.frames.test_sef import ENTRIES as SEF
from tests.loaders import samples, test_ding, test_gcide, test_jsonl, test_typeset
from tests.loaders.dictd_files import write_database
from tests.loaders.reading import read

ROOT = Path(__file__).resolve().parents[1]
_FREEDICT = "punt /pʌnt/ <n>\n1. [naut.] Kahn <masc>, Boot\n   Synonym: {skiff}\n see: {punts}\n"
_GCIDE, _COLLINS = (EntryParser(load_grammar(name)) for name in ("gcide", "collins"))
_JSONL = test_jsonl.lines(test_jsonl.HEADER, *test_jsonl.ENTRIES)
_BOOK = "tea: Hale, A. & Finch (1901) On Tea\n"


class Target(NamedTuple):
    read: Callable[[bytes, Path], object]
    """Takes the input, and a folder for files."""
    seeds: Sequence[str]


class _StandardCatalog:
    """Every name is that of a dictionary with the whole standard design."""

    def dictionary(self, name, fits):
        return Ldb(name or "words", STANDARD, "en", "it")

    def dictionaries(self):
        return [self.dictionary(None, None)]

    def languages(self):
        return ["en", "it"]


def _of_text(work: Callable[[str], object], *seeds: str) -> Target:
    return Target(lambda content, _: work(content.decode(errors="replace")), seeds)


def _of_file(format_name: str | None, *seeds: str, **options: object) -> Target:
    def reading(content: bytes, folder: Path) -> object:
        return read(folder / "words", content, format_name, **options)

    return Target(reading, seeds)


def _of_dictd(title: str, seed: str) -> Target:
    def reading(content: bytes, folder: Path) -> object:
        return read(write_database(folder, title, [(["punt"], content)], packed=False))

    return Target(reading, [seed])


def _staged(records: Iterator[Record]) -> object:
    with stage(Source(records)) as staged:
        return list(staged)


def _gcide(text: str) -> object:
    return _staged(gcide.records(lambda task: [Segment(text, 1)], _GCIDE))


def _collins(text: str) -> object:
    return _staged(map(Record, Normaliser("en", "it").entries(_COLLINS.parse(text).tree)))


def _exports(content: bytes, folder: Path) -> None:
    entries = list(read(folder / "words", content).entries.values())
    for writer in WRITERS.values():
        if writer.name != "xlsx":  # It shares its rows with CSV, and is far slower.
            export(entries, folder / f"out{writer.suffixes[0]}", to="it")


def _wordnet(content: bytes, folder: Path) -> object:
    samples.write_wordnet(folder / "wordnet")
    (folder / "wordnet/data.noun").write_bytes(content)
    return read(folder / "wordnet")


def _users_grammar(content: bytes, folder: Path) -> object:
    (folder / "books.lark").write_bytes(content)
    return read(folder / "books", _BOOK, grammar=folder / "books.lark")


def _lql(text: str) -> None:
    query = parse(text)
    as_linear(query), as_drawn(query)
    plan = check(query, _StandardCatalog(), None, {})
    for_people(plan), for_lexnet(plan)


def _sef(text: str) -> None:
    for entry in read_sef(text):
        list(clauses(entry)), list(stated_transfers(entry))
        written = write_entry(entry)
        assert list(map(write_entry, read_sef(written))) == [written]


def _heads(text: str) -> None:
    for pos in ("n", "v", ""):
        HeadFinder().genus("punt", pos, text)


def _text_of(file: str) -> str:
    return (ROOT / file).read_text(encoding="utf-8")


TARGETS = {
    **{name: _of_file(name, sample) for name, sample in samples.SAMPLES.items()},
    "recognition": _of_file(None, *samples.SAMPLES.values()),
    "jsonl": _of_file("jsonl", _JSONL),
    "exports": Target(_exports, [_JSONL, *samples.SAMPLES.values()]),
    "ding": _of_file("ding", test_ding.LINES, lang="en", target_lang="de"),
    "collins": _of_text(_collins, test_typeset.TAPE),
    "gcide": _of_text(_gcide, test_gcide.SLEDGE),
    "freedict": _of_dictd("English - German FreeDict dictionary", _FREEDICT),
    "wordnet": Target(_wordnet, [samples.WORDNET["data.noun"]]),
    "grammar": Target(_users_grammar, [test_typeset.BOOKS]),
    "lql": _of_text(_lql, *re.findall(r"(?s)```\w*\n(.*?)```", _text_of("docs/lql.md"))),
    "sef": _of_text(_sef, *SEF),
    "patterns": _of_text(
        lambda text: [grammar(lang).parse(text) for lang in ("en", "de", "it")],
        "to ~ sb. (with sth.) into doing sth.",
        "sich {+Dat.} etw. (bei jdm.) ~",
    ),
    "heads": _of_text(_heads, "In law, a kind of flat boat or raft, used on rivers; to pole up."),
    "script": _of_text(lambda text: read_script(text, None), _text_of("tests/builder/stroke.txt")),
}
