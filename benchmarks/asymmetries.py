"""The asymmetry report: its counts, its ranking, its speed, and that `symmetrize` empties it.

The independent counts read the published files with none of lexnet's readers, and compare the
one-way pairs themselves, not just their number. They keep a bracketed remark as part of a word,
where lexnet's MyThes reader makes it a note; mythes-it has two such synonyms.

For the ranking, 5% of a dictionary's symmetric pairs lose one of their two links, and a sense or an
entry that is left with no word goes too. The dictionary's own one-way links stay in as competitors,
and count as misses although many are real oversights. The pairs are also tried after `symmetrize`,
where every row must be a planted one and the question is whether all are found. The ranking's
weights were fitted on these same dictionaries, with other links removed. No other dictionary is
consulted, so that the figures do not depend on what is loaded.

The bare query returns each one-way synonym with its sense id, and nothing else.
"""

import random
import statistics
from collections import Counter
from itertools import compress
from pathlib import Path

from lxml import etree

from benchmarks.harness import Bench
from lexnet.cypher.trees import read_all
from lexnet.ldb.progress import silent
from lexnet.ldb.tree import senses
from lexnet.loaders.source import Record, Source
from lexnet.services.catalogue.fetching import fetch
from lexnet.services.dictionaries.loading import load_source

Pairs = set[tuple[str, str]]

_THESAURUS = "mythes-it"
_REMOVED = 0.05
_SEED = 1987
_TEI = {"t": "http://www.tei-c.org/ns/1.0"}
_BARE = """
MATCH (word:Word)-[:SENSE]->(sense:Sense {dict: $dict})-[:SYNONYM]->(target:Word)
WHERE sense.id IS NOT NULL
  AND NOT EXISTS { (target)-[:SENSE]->(:Sense {dict: $dict})-[:SYNONYM]->(word) }
RETURN collect([sense.id, target.text]) AS links
"""


def run(bench: Bench) -> None:
    for language in ("fra", "ita"):
        _freedict_pair(bench, [f"eng-{language}", f"{language}-eng"])
    bench.need(_THESAURUS)
    _thesaurus_counts(bench)
    bench.compare(
        f"The whole report on {_THESAURUS}, beside the bare query",
        lambda: bench.lexicon.asymmetries(_THESAURUS),
        lambda: bench.store.graph.read(_BARE, dict=_THESAURUS),
        at_most=5,
        repeats=2,
    )
    _ranking(bench, _THESAURUS, [_THESAURUS], "syn")
    _drop(bench, _symmetrized(bench, _THESAURUS, [_THESAURUS]))


def _freedict_pair(bench: Bench, stems: list[str]) -> None:
    files = [bench.data(f"data/freedict/{stem}.tei") for stem in stems]
    names = [f"bench-{stem}" for stem in stems]
    for file, name in zip(files, names, strict=True):
        bench.lexicon.load(file, name, replace=True)
    rows, pairs = bench.lexicon.asymmetries(*names), [_tei_pairs(file) for file in files]
    for stem, name, own, back in zip(stems, names, pairs, reversed(pairs), strict=True):
        _compare_pairs(bench, stem, [row for row in rows if row["dictionary"] == name], own, back)
    _ranking(bench, " and ".join(stems), names, "xlat")
    copies = _symmetrized(bench, " and ".join(stems), names)
    _ranking(bench, f"{' and '.join(stems)}, symmetrized", copies, "xlat")
    _drop(bench, names + copies)


def _tei_pairs(file: Path) -> Pairs:
    def texts(entry, path: str) -> list[str]:
        return [" ".join("".join(found.itertext()).split()) for found in entry.iterfind(path, _TEI)]

    return {
        (headword, translation)
        for entry in etree.parse(file).iterfind(".//t:entry", _TEI)
        for headword in texts(entry, "t:form/t:orth")
        for translation in texts(entry, ".//t:cit[@type='trans']/t:quote")
    }


def _mythes_pairs(file: Path) -> Pairs:
    lines = iter(file.read_text(encoding="utf-8").splitlines()[1:])
    pairs = set()
    for heading in lines:
        headword, count = heading.split("|")
        for _ in range(int(count)):
            words = (" ".join(word.split()) for word in next(lines).split("|")[1:])
            pairs |= {(headword.strip(), word) for word in words if word}
    return pairs


def _compare_pairs(bench: Bench, what: str, rows: list[dict], own: Pairs, back: Pairs) -> None:
    expected = {pair for pair in own if pair[::-1] not in back}
    reported = {(row["headword"], row["target"]) for row in rows}
    no_entry = {(row["headword"], row["target"]) for row in rows if row["status"] == "no-entry"}
    bench.figure(
        f"One-way pairs in {what}",
        f"{len(reported):,}, of which {len(no_entry):,} have no entry; "
        f"{len(reported ^ expected):,} differ from the independent count",
        f"{len(expected):,}",
    )


def _thesaurus_counts(bench: Bench) -> None:
    pairs = _mythes_pairs(fetch(_THESAURUS, silent).path)
    _compare_pairs(bench, _THESAURUS, bench.lexicon.asymmetries(_THESAURUS), pairs, pairs)
    counts = bench.lexicon.link(_THESAURUS)["synonym"]
    bench.figure(
        f"The {counts['terms']:,} synonyms of {_THESAURUS}",
        _shares(counts["shapes"], counts["terms"]),
        "no-entry 13%, no-return 51%, one-to-one 35%",
    )
    bench.figure("Linked to a sense", _shares(counts["methods"], counts["terms"]))


def _shares(counts: dict[str, int], total: int) -> str:
    return ", ".join(f"{name} {count / total:.1%}" for name, count in counts.items())


def _ranking(bench: Bench, what: str, names: list[str], attribute: str) -> None:
    dictionaries = [bench.store.dictionary(name) for name in names]
    sides = [list(read_all(bench.store.graph, dictionary)) for dictionary in dictionaries]
    removed = _links_to_remove([_pairs(entries, attribute) for entries in sides])
    copies = [f"bench-planted-{side}" for side in range(len(names))]
    for copy, dictionary, entries, gone in zip(copies, dictionaries, sides, removed, strict=True):
        records = (Record(entry) for entry in entries if _remove(entry, attribute, gone))
        source = Source(records, dictionary.lang, dictionary.target_lang)
        load_source(bench.store, copy, source, True, silent)
    planted_in = dict(zip(copies, reversed(removed), strict=True))
    rows = bench.lexicon.asymmetries(*copies, using=[])
    hits = [(row["target"], row["headword"]) in planted_in[row["dictionary"]] for row in rows]
    median = statistics.median(rank for rank, hit in enumerate(hits, 1) if hit)
    found = {(r["dictionary"], r["target"], r["headword"]) for r in compress(rows, hits)}
    bench.figure(
        f"Planted omissions among the first hundred rows of {what}",
        f"{Counter(hits[:100])[True]}, where chance gives {100 * sum(hits) / len(hits):.0f}; "
        f"{len(found):,} of {sum(map(len, removed)):,} are reported, and "
        f"their median rank is {median:,.0f} of {len(rows):,}",
    )
    _drop(bench, copies)


def _pairs(entries: list[dict], attribute: str) -> Pairs:
    found = (pair for entry in entries for pair in senses(entry))
    return {(id_.hdw, link["spel"]) for id_, sense in found for link in sense.get(attribute, ())}


def _links_to_remove(pairs: list[Pairs]) -> list[Pairs]:
    """For each side, the links that go: one end, chosen at random, of some symmetric pairs."""
    is_thesaurus = len(pairs) == 1
    symmetric = [(a, b) for a, b in pairs[0] if (b, a) in pairs[-1] and (a < b or not is_thesaurus)]
    chance, removed = random.Random(_SEED), [set() for _ in pairs]
    for a, b in chance.sample(sorted(symmetric), round(_REMOVED * len(symmetric))):
        side, link = chance.choice([(0, (a, b)), (-1, (b, a))])
        removed[side].add(link)
    return removed


def _remove(entry: dict, attribute: str, gone: Pairs) -> bool:
    """Take the links out of an entry, and say whether it still has a sense."""
    homs = [hom for superhom in entry["superhom"] for hom in superhom.get("hom", ())]
    for hom in homs:
        kept = []
        for sense in hom.get("sens", ()):
            before = sense.get(attribute, [])
            sense[attribute] = [x for x in before if (entry["hdw"], x["spel"]) not in gone]
            kept += [sense] if sense[attribute] or not before else []
        hom["sens"] = kept
    return any(hom["sens"] for hom in homs)


def _symmetrized(bench: Bench, what: str, names: list[str]) -> list[str]:
    copies = [f"bench-symmetric-{side}" for side in range(len(names))]
    made = bench.lexicon.symmetrize(*names, name=copies, replace=True)
    entries, links = (sum(row[key] for row in made) for key in ("added_entries", "added_links"))
    left = len(bench.lexicon.asymmetries(*copies))
    value = f"{left:,}, with {entries:,} entries and {links:,} links added"
    bench.figure(f"Rows left after symmetrizing {what}", value, "0")
    return copies


def _drop(bench: Bench, names: list[str]) -> None:
    for name in names:
        bench.lexicon.drop(name, addenda=True)
