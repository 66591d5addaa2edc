"""Every real dictionary at hand, read by lexnet beside a count that shares no code with it.

The independent count is a regular expression or two over the raw file. It counts what the file
marks plainly: distinct headwords, and senses where a format has a mark for them. A dictd index has
lost its capitals and hyphens, and Ding has no headwords, so there it counts how many of the file's
articles or lines gave a record. Each file is read in a process of its own, whose peak memory is
given. The last rows read one TEI file repeated, with the same headwords each time.
"""

import base64
import gzip
import html
import re
import time
import unicodedata
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import NamedTuple

import psutil

from benchmarks.harness import Bench, duration
from lexnet import NotFoundError
from lexnet.ldb.tree import senses
from lexnet.loaders.recognition import open_source
from lexnet.loaders.source import Options, Record
from lexnet.loaders.staging import stage
from lexnet.services.catalogue.fetching import fetch

Counts = dict[str, int]

_CATALOGUE = (
    "eng-ita ita-eng eng-fra fra-eng eng-deu gcide ding mythes-it mythes-de mythes-en wordnet"
)


class Reading(NamedTuple):
    counts: Counts
    problems: int
    seconds: float
    megabytes: int


def run(bench: Bench) -> None:
    for path, count in _files(bench):
        reading, expected = _read_apart(path), count(path)
        sides = [f"{reading.counts[what]:,} {what} beside {expected[what]:,}" for what in expected]
        agrees = all(reading.counts[what] == expected[what] for what in expected)
        cost = f"problems: {reading.problems}; {duration(reading.seconds)}, {reading.megabytes} MB"
        bench.figure(path.name, f"{', '.join(sides)}; {cost}", "equal" + " (missed)" * (not agrees))
    _growth(bench)


def _files(bench: Bench) -> Iterator[tuple[Path, Callable[[Path], Counts]]]:
    patterns = {
        "freedict/*.tei": _count_freedict,
        "tei-lex0/*.xml": _count_lex0,
        "lift/*.lift": _count_lift,
        "lmf/*.xml": _count_lmf,
        "toolbox/*.sfm": _count_toolbox,
    }
    for pattern, count in patterns.items():
        yield from ((path, count) for path in sorted(bench.data("data").glob(pattern)))
    counters = {
        "dictd": _count_dictd,
        "ding": _count_ding,
        "mythes": _count_mythes,
        "wordnet": _count_wordnet,
    }
    for name in _CATALOGUE.split():
        try:
            fetched = fetch(name)
        except NotFoundError:
            bench.figure(name, "skipped: it cannot be fetched")
        else:
            yield fetched.path, counters[fetched.format]


def _read_apart(path: Path) -> Reading:
    """Read in a new process, watching its memory from this one."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        worker, peak = pool.submit(_own_process).result(), 0
        future = pool.submit(_read, path)
        while not (peak and future.done()):
            peak = max(peak, psutil.Process(worker).memory_info().rss)
            time.sleep(0.05)
        return Reading(*future.result(), peak >> 20)


def _own_process() -> int:
    return psutil.Process().pid


def _read(path: Path) -> tuple[Counts, int, float]:
    started, lines = time.perf_counter(), set()

    def noting_lines(records):
        for item in records:
            if isinstance(item, Record):
                lines.add(item.line)
            yield item

    with open_source(path, None, Options()) as source:
        source.records = noting_lines(source.records)
        with stage(source) as staged:
            elapsed = time.perf_counter() - started
            count = sum(1 for entry in staged for _ in senses(entry))
            counts = {"entries": len(staged), "senses": count, "records": len(lines)}
            return counts, len(staged.problems), elapsed


def _growth(bench: Bench) -> None:
    text = bench.data("data/freedict/eng-fra.tei").read_text(encoding="utf-8")
    head, body, tail = re.split("</?body>", text)
    for copies in (1, 10):
        path = bench.scratch / "repeated.tei"
        path.write_text(f"{head}<body>{body * copies}</body>{tail}", encoding="utf-8")
        size = path.stat().st_size >> 20
        bench.figure(f"Peak memory for {size} MB of TEI", f"{_read_apart(path).megabytes} MB")


def _text(path: Path) -> str:
    text = path.read_text(encoding="utf-8", errors="replace")
    return re.sub("<!--.*?-->", "", text, flags=re.DOTALL) if text.startswith("<") else text


def _found(pattern: str, text: str) -> list[str]:
    return re.findall(pattern, text, re.DOTALL | re.MULTILINE)


def _distinct(words: list[str]) -> int:
    spellings = (" ".join(html.unescape(word).split()) for word in words)
    return len({unicodedata.normalize("NFC", word) for word in spellings if word})


def _count_freedict(path: Path) -> Counts:
    text = _text(path)
    headwords = _found(r"<entry\b.*?<orth[^>]*>([^<]*)", text)
    return {"entries": _distinct(headwords), "senses": len(_found(r"<sense\b", text))}


def _count_lex0(path: Path) -> Counts:
    """Entries nest and spell their headwords in many ways, so only the outermost are counted."""
    depth = outermost = 0
    for closing in _found(r"<(/?)entry\b", _text(path)):
        outermost += depth == 0
        depth += -1 if closing else 1
    return {"records": outermost}


def _count_lift(path: Path) -> Counts:
    text = _text(path)
    with_meaning = _found(r"<(?:sub)?sense\b[^>]*>(?!\s*<subsense)", text)
    headwords = _found(r"<lexical-unit>.*?<text>([^<]*)", text)
    return {"entries": _distinct(headwords), "senses": len(with_meaning)}


def _count_lmf(path: Path) -> Counts:
    first = _text(path).partition("</Lexicon>")[0]
    headwords = _found(r'<Lemma\b[^>]*writtenForm="([^"]*)', first)
    return {"entries": _distinct(headwords), "senses": len(_found(r"<Sense\b", first))}


def _count_toolbox(path: Path) -> Counts:
    text = _text(path)
    headwords = _found(r"^\\lx ([^\n]*)", text)
    return {"entries": _distinct(headwords), "records": len(headwords)}


def _count_dictd(path: Path) -> Counts:
    rows = [line.split("\t") for line in _text(path).splitlines()]
    headers = {row[1] for row in rows if re.match("00-?(database|gcide|web1913)", row[0])}
    spans = {row[1]: row[2] for row in rows if row[1] not in headers}
    return {"records": len(spans) - (_headless(path, spans) if path.stem == "gcide" else 0)}


def _headless(index: Path, spans: dict[str, str]) -> int:
    """GCIDE's articles with no `\\Head"word\\` near the top: the cut-off ends of other articles."""
    data = gzip.decompress(index.with_suffix(".dict.dz").read_bytes())

    def number(digits: str) -> int:
        return int.from_bytes(base64.b64decode(digits.rjust(8, "A")))

    articles = (data[number(at) : number(at) + number(size)] for at, size in spans.items())
    return sum(b"\\" not in article[:300] for article in articles)


def _count_ding(path: Path) -> Counts:
    return {"records": len(_found(r"^[^#\n][^\n]* :: ", _text(path)))}


def _count_mythes(path: Path) -> Counts:
    """This follows the announced counts, which lexnet does not trust."""
    lines, headwords, count = iter(_text(path).split("\n")[1:-1]), [], 0
    for heading in lines:
        word, _, announced = heading.rpartition("|")
        for _ in range(int(announced)):
            next(lines)
        headwords.append(word)
        count += int(announced) if word.strip() else 0
    return {"entries": _distinct(headwords), "senses": count}


def _count_wordnet(folder: Path) -> Counts:
    lines = (line for file in folder.glob("data.*") for line in _text(file).splitlines())
    synsets = (line.split() for line in lines if line[0] != " ")
    words = [word for fields in synsets for word in fields[4 : 4 + 2 * int(fields[3], 16) : 2]]
    bare = [re.sub(r"\(\w+\)$", "", word) for word in words]
    return {"entries": _distinct(bare), "senses": len(words)}
