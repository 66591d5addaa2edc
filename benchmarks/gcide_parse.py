"""How much of GCIDE its grammar parses, and whether the dictd reader loses articles.

An article counts as parsed if it left no junk and lacked nothing. The articles are counted apart
from the reader, as the distinct places in the index. One that the index begins in mid-text is read
as the end of the one before, and is counted here as not parsed.

A grammar could reach any rate by calling everything a definition. So the definitions are searched,
by patterns that owe nothing to the grammar, for structure that should have been taken out.
"""

import re
import time
from collections import Counter
from pathlib import Path

from benchmarks.harness import Bench, duration
from lexnet.ldb.progress import silent
from lexnet.ldb.tree import senses
from lexnet.loaders import dictd
from lexnet.loaders.source import Options, Record
from lexnet.services.catalogue.fetching import fetch

_LEFT_IN_A_DEFINITION = {
    "a brace, a source or a usage label": r"[{}‹¶]|\[(?:1913|Webster|WordNet|PJC|Obs|R\.|Colloq)",
    "an example or a citation": r"; as, |--[A-Z]",
    "a sense number or letter": r"(?:^|[.;:] )(?:\d\.|\([a-h]\)) ",
    "a field label": r"^\([A-Z][a-z]+\.?\)",
    "a note or a list of synonyms": r"\b(?:Note|Syn|Usage):",
}


def run(bench: Bench) -> None:
    gcide = _index("gcide")
    articles = _count_articles(gcide)
    parsed = bench.lexicon.check_grammar(gcide, "gcide")["parsed"]
    rate = f"{parsed:,} of {articles:,}: {parsed / articles:.2%}"
    bench.figure("GCIDE's articles with no unparsed remainder", rate, "at least 99%")

    started = time.process_time()
    definitions = [s["def"] for r in _records(gcide) for _, s in senses(r.tree) if "def" in s]
    bench.figure("Reading GCIDE, in processor time", duration(time.process_time() - started))
    left = Counter(
        kind
        for kind, pattern in _LEFT_IN_A_DEFINITION.items()
        for _ in filter(re.compile(pattern).search, definitions)
    )
    for kind in _LEFT_IN_A_DEFINITION:
        bench.figure(f"Definitions that still hold {kind}", f"{left[kind]} of {len(definitions):,}")

    eng_deu = _index("eng-deu")
    read = sum(1 for _ in _records(eng_deu))
    counts = f"{read:,} of {_count_articles(eng_deu):,}"
    bench.figure("Articles of FreeDict's eng-deu that were read", counts, "all")


def _index(name: str) -> Path:
    path = fetch(name, silent).path
    return path.with_name(path.name.partition(".")[0] + ".index")


def _count_articles(index: Path) -> int:
    rows = [line.split(b"\t") for line in index.read_bytes().splitlines()]
    headers = {(row[1], row[2]) for row in rows if re.match(b"00-?database", row[0])}
    return len({(row[1], row[2]) for row in rows} - headers)


def _records(index: Path):
    found = dictd.FORMAT.read(index, Options()).records
    return (record for record in found if isinstance(record, Record))
