"""Genus senses, sprouts and recipes, on WordNet's glosses and on GCIDE.

WordNet's definitions are loaded alone, as a CSV of hdw, pos, snum and def, and linked. A genus term
counts if it has several senses and one of them is a true ancestor; the choice is right if it is
such a one. The shipped weights were fitted on these same cases, so the figure to trust is the
held-out one: the genus words are split in five, and each fifth is scored with weights fitted on
the rest. The signals themselves were chosen with all the cases in view.

Sprouts and recipes on that dictionary are scored against WordNet's own subtrees: by sense where
they go by sense, and by word beside the word sprout.

On GCIDE, the whole-dictionary word sprout is timed beside a bare closure that only counts what it
reaches. load.py times linking.
"""

import tomllib
from collections import defaultdict

from benchmarks.harness import Bench
from benchmarks.sense_key import Cases, Key
from lexnet.ldb.progress import silent
from lexnet.loaders.row_files import write_csv
from lexnet.services.features.following import RecipeFollower
from lexnet.services.features.recipes import read_recipes
from lexnet.services.taxonomy.choice.ranking import WEIGHTS
from lexnet.services.taxonomy.genus_links import genus_links, link_genus
from lexnet.services.taxonomy.glosses import read_glosses
from lexnet.services.taxonomy.senses import Senses, pos_of, word_of
from lexnet.services.taxonomy.sprouting import is_linked

GLOSSES = "bench-glosses"
ROOTS = ("vehicle.n.1", "person.n.1", "tool.n.1", "bird.n.1")
VEHICLES = ("car", "wagon", "sledge", "omnibus")
RECIPE_ROOTS = {
    "human": ("person.n.1",),
    "animate": ("person.n.1", "animal.n.1"),
    "abstract": ("abstract entity.n.1",),
    "concrete": ("physical entity.n.1",),
    "unit": ("unit of measurement.n.1", "time unit.n.1", "coin.n.1"),
    "currency": ("monetary unit.n.1", "coin.n.1"),
    "time": ("time period.n.1", "time unit.n.1", "point in time.n.1"),
}
BARE_CLOSURE = """
MATCH p = (:Word {lang: $lang, text: $root})<-[:GENUS|SENSE*]-(x)
WHERE all(n IN nodes(p) WHERE n:Word OR n.dict = $dict)
WITH x, min(length(p)) AS depth
RETURN count(x) AS reached
"""


def run(bench: Bench) -> None:
    bench.need("wordnet", "gcide")
    on_wordnet(bench)
    on_gcide(bench)


def on_wordnet(bench: Bench) -> None:
    key = Key.of(bench.store, bench.store.dictionary("wordnet"))
    load_glosses(bench)
    try:
        link_genus(bench.store, bench.store.dictionary(GLOSSES), silent)
        genus_senses(bench, key)
        for root in ROOTS:
            sprouts(bench, root, key.below(root))
        recipes(bench, key)
    finally:
        bench.lexicon.drop(GLOSSES)


def load_glosses(bench: Bench) -> None:
    glosses = read_glosses(bench.store, bench.store.dictionary("wordnet"), silent)
    rows = ({"hdw": g.word, "pos": g.pos, "snum": g.number, "def": g.definition} for g in glosses)
    write_csv(bench.scratch / "glosses.csv", rows, ("hdw", "pos", "snum", "def"))
    bench.lexicon.load(bench.scratch / "glosses.csv", GLOSSES, lang="en", replace=True)


def genus_senses(bench: Bench, key: Key) -> None:
    dictionary = bench.store.dictionary(GLOSSES)
    glosses = read_glosses(bench.store, dictionary, silent)
    cases = Cases(glosses, key, tomllib.loads(WEIGHTS.read_text(encoding="utf-8"))["set"])
    held_out = cases.held_out_scores()
    stored = stored_verdicts(genus_links(bench.store, dictionary), glosses, key)
    for pos, name, target in (("n", "nouns", 0.72), ("v", "verbs", 0.58)):
        what, right = f"Genus senses, {name}", stored[pos]
        first = cases.accuracy(-cases.questions.rank, pos == "v")
        accuracy = cases.accuracy(held_out, pos == "v")
        bench.figure(f"{what}: the first sense", f"{first:.1%}")
        bench.figure(f"{what}: as linked", f"{sum(right) / len(right):.1%} of {len(right):,}")
        verdict = "" if accuracy >= target else " (missed)"
        bench.figure(f"{what}: held out", f"{accuracy:.1%}", f"{target:.0%}{verdict}")


def stored_verdicts(links, glosses, key: Key) -> dict[str, list[bool]]:
    """By part of speech, whether each link that counts is right."""
    senses, verdicts = defaultdict(list), defaultdict(list)
    for gloss in glosses:
        senses[gloss.word, gloss.pos].append(gloss.sense)
    for link in links:
        pos, above = pos_of(link["sense"]), key.ancestors(link["sense"])
        offered = senses[link["word"], pos]
        if len(offered) > 1 and above.intersection(offered):
            verdicts[pos].append(link["target"] in above)
    return verdicts


def sprouts(bench: Bench, root: str, below: set[str]) -> None:
    by_sense = bench.lexicon.sprout(root, dictionary=GLOSSES)[1:]
    by_word = bench.lexicon.sprout(word_of(root), dictionary=GLOSSES, pos="n", words=True)[1:]
    words = set(map(word_of, below))
    for what, found, wanted in (
        ("by sense, its senses", {row["sense"] for row in by_sense}, below),
        ("by sense, its words", {row["word"] for row in by_sense}, words),
        ("by word", {row["word"] for row in by_word}, words),
    ):
        bench.figure(f"Sprout from {root} {what}", agreement(found, wanted))


def recipes(bench: Bench, key: Key) -> None:
    follower = RecipeFollower(bench.store, bench.store.dictionary(GLOSSES), read_recipes())
    for name, roots in RECIPE_ROOTS.items():
        wanted = set(roots).union(*map(key.below, roots))
        marks = follower.marks(name)
        sure = {sense for sense, mark in marks.items() if mark.value == "yes"}
        bench.figure(f"Recipe {name}: yes", agreement(sure, wanted))
        bench.figure(f"Recipe {name}: yes or likely", agreement(set(marks), wanted))


def agreement(found: set[str], wanted: set[str]) -> str:
    right = len(found & wanted)
    precision = right / max(len(found), 1)
    return f"{len(found):,}: precision {precision:.1%}, recall {right / len(wanted):.1%}"


def on_gcide(bench: Bench) -> None:
    gcide = bench.store.dictionary("gcide")
    if not is_linked(Senses(bench.store, gcide)):
        link_genus(bench.store, gcide, silent)
    vehicles(bench, gcide.name)


def vehicles(bench: Bench, name: str) -> None:
    def by_word():
        return bench.lexicon.sprout("vehicle", dictionary=name, words=True)

    def bare():
        return bench.store.graph.read(BARE_CLOSURE, lang="en", root="vehicle", dict=name)

    bench.figure("GCIDE's word sprout from vehicle", f"{len(by_word()):,} words")
    bench.compare("That sprout beside the bare closure", by_word, bare, at_most=5)
    words = {row["word"] for row in bench.lexicon.sprout("vehicle.n.1", dictionary=name)}
    held = [word for word in VEHICLES if word in words]
    verdict = "" if len(words) < 1500 and len(held) == len(VEHICLES) else " (missed)"
    bench.figure(
        "GCIDE's sprout from vehicle.n.1",
        f"{len(words):,} words, with {', '.join(held)}",
        f"under 1,500, with {', '.join(VEHICLES)}{verdict}",
    )
