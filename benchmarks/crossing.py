"""What survives a trip through a bilingual dictionary.

Human nouns. The seeds are GCIDE's nouns that the `human` recipe marks in every sense. They go
through FreeDict's English-French and French-English without constraint. A new English word is
right if one of its senses lies under WordNet's person.n.1; a phrase such as "female teacher" is
not in WordNet, so the share is also given of the words that it has. The recipe errs, so a second
run starts from only those seeds that are people in WordNet too; otherwise WordNet only judges.
The constrained run starts from the senses of eng-fra that are mapped to GCIDE's human ones.

Transfer. WordNet's synsets go through FreeDict's English-Italian and back. Two Italian words that
come of one synset are a proposed pair of synonyms. It is right if mythes-it lists either under
the other; pairs with a word that is no headword there are not judged. The naive translation
keeps every word. mythes-it lacks many true synonyms, so all the precisions are lower bounds.
"""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import combinations

from benchmarks.harness import Bench
from lexnet.ldb.progress import silent
from lexnet.services.bilingual.round_trip import RoundTrip
from lexnet.services.bilingual.transfer import all_synonym_sets, thesaurus_route
from lexnet.services.thesaurus.routes import route_by, there_and_back

THROUGH_FRENCH = {"dictionary": "eng-fra", "back": "fra-eng", "pos": "n"}


def run(bench: Bench) -> None:
    bench.need("gcide", "wordnet", "mythes-it", "eng-fra", "fra-eng", "eng-ita", "ita-eng")
    with human_feature(bench):
        human_nouns(bench)
    transfer(bench)


@contextmanager
def human_feature(bench: Bench) -> Iterator[None]:
    """GCIDE with the feature, which is taken off again if it was not there before."""
    lexicon = bench.lexicon
    was_there = any(row["feature"] == "human" for row in lexicon.feature_list(dictionary="gcide"))
    if not was_there:
        lexicon.feature_apply("human", dictionary="gcide")
    try:
        yield
    finally:
        if not was_there:
            lexicon.feature_remove("human", dictionary="gcide")


def human_nouns(bench: Bench) -> None:
    lexicon = bench.lexicon
    people = {row["word"].lower() for row in lexicon.sprout("person.n.1", dictionary="wordnet")}
    rows = lexicon.propagate("human", source="gcide", **THROUGH_FRENCH)
    _report(bench, "unconstrained", rows, people)
    sure = [row for row in rows if row["step"] == 0 or row["value"] == "yes"]
    _precision(bench, "unconstrained, with the value yes", sure, people)
    checked = [row["word"] for row in rows if row["step"] == 0 and row["word"].lower() in people]
    rows = lexicon.propagate("human", seed=checked, **THROUGH_FRENCH)
    _report(bench, "unconstrained, from checked seeds", rows, people)
    lexicon.link("eng-fra", "fra-eng")
    lexicon.map("eng-fra", "gcide")
    rows = lexicon.propagate("human", source="gcide", **THROUGH_FRENCH, constrained=True)
    _report(bench, "constrained", rows, people)


def _report(bench: Bench, kind: str, rows: list[dict], people: set[str]) -> None:
    words = defaultdict(set)
    for row in rows:
        words[row["step"], row["status"]].add(row["word"])
        words[row["step"]].add(row["word"])
    bench.figure(
        f"Human nouns through French, {kind}",
        f"{len(words[0]):,} English, {len(words[0, 'seed']):,} of them in eng-fra; "
        f"{len(words[1]):,} French, {len(words[1, 'carried']):,} of them marked; "
        f"{len(words[2]):,} English again, {len(_new_words(rows)):,} of them new",
    )
    _precision(bench, kind, rows, people)


def _new_words(rows: list[dict]) -> set[str]:
    seeds = {row["word"] for row in rows if row["step"] == 0}
    return {row["word"] for row in rows if row["status"] == "new"} - seeds


def _precision(bench: Bench, kind: str, rows: list[dict], people: set[str]) -> None:
    new = _new_words(rows)
    right = {word for word in new if word.lower() in people}
    listed = {entry["hdw"].lower() for entry in bench.lexicon.show(new, dictionary="wordnet")}
    judged = {word for word in new if word.lower() in listed}
    bench.figure(
        f"New English words that are people in WordNet, {kind}",
        f"{len(right) / len(new):.1%}; of the {len(judged)} that it has, "
        f"{len(right) / len(judged):.1%}",
        "the paper: over 90%",
    )


def transfer(bench: Bench) -> None:
    there, _ = there_and_back(bench.store, "eng-ita", "ita-eng")
    trip = RoundTrip(bench.store, there, 2, silent)
    sets = all_synonym_sets(thesaurus_route(trip, "wordnet", None, by_sense=False))
    translated = [found for found in trip.candidates(sets).values() if len(found) > 1]
    synonyms = _italian_synonyms(bench)
    for what, keeps in {
        "naive translation": lambda candidate: True,
        "--least 1": lambda candidate: candidate.returns,
        "--least 2, the default": lambda candidate: candidate.kept,
    }.items():
        kept = (sorted({c.word.lower() for c in found if keeps(c)}) for found in translated)
        pairs = {pair for words in kept for pair in combinations(words, 2)}
        judged = [(a, b) for a, b in pairs if a in synonyms and b in synonyms]
        right = sum(a in synonyms[b] or b in synonyms[a] for a, b in judged)
        bench.figure(
            f"WordNet into Italian, {what}",
            f"{right / len(judged):.1%} in mythes-it ({right:,} of {len(judged):,} pairs)",
        )


def _italian_synonyms(bench: Bench) -> dict[str, set[str]]:
    route = route_by("synonym", bench.store, silent, "mythes-it", None, pos=None, words=True)
    synonyms = defaultdict(set)
    for meaning in route.all_meanings():
        synonyms[meaning.word.lower()].update(word.lower() for word in meaning.words)
    return dict(synonyms)
