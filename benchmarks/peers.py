"""WordNet through the Python API on a running server, beside `wn` and NLTK.

`wn` and lexnet load the same WN-LMF file, which lexnet exports from the WordNet database. NLTK
reads that database, and its figure is the first call in a new process, less the import. Other
times are medians of runs taken in turn. A closure gives each member with its parent.
"""

import compileall
import shutil
import subprocess
import sys
from pathlib import Path

import wn

import lexnet
from benchmarks.child import call_in_child
from benchmarks.harness import Bench, seconds
from lexnet.ldb.progress import silent
from lexnet.loaders.wordnet.codes import LEXICOGRAPHER_FILES
from lexnet.services.catalogue.fetching import fetch

_NAME = "wordnet"
_CLOSURES = {"entity": 5, "person": 3}
_NLTK_CLOSURE = """
import sys, time, warnings, nltk
from nltk.corpus.reader import WordNetCorpusReader
warnings.simplefilter("ignore")
nltk.data.path.append(sys.argv[1])
class Reader(WordNetCorpusReader):
    def map_wn(self, version="wordnet"):  # It would fetch NLTK's own copy to compare versions.
        return None
started = time.perf_counter()
root = Reader(sys.argv[1], None).synset(sys.argv[2] + ".n.01")
below = root.closure(lambda synset: synset.hyponyms() + synset.instance_hyponyms())
parents = {synset: synset.hypernyms() for synset in below}
print(time.perf_counter() - started)
"""
_BARE_DRIVER = """
import sys, neo4j
with neo4j.GraphDatabase.driver(sys.argv[1], auth=("neo4j", sys.stdin.read())) as driver:
    driver.execute_query("RETURN 1")
"""


def run(bench: Bench) -> None:
    bench.need(_NAME)
    lmf = bench.scratch / "wordnet.xml"
    bench.lexicon.export(_NAME, lmf, format="lmf")
    wn.config.data_directory = bench.scratch / "wn"
    adding = seconds(lambda: wn.add(lmf, progress_handler=None))
    peer = wn.Wordnet()
    _closures(bench, peer)
    _definitions(bench, peer)
    _look_ups(bench, peer)
    _whole_process(bench)
    load = call_in_child("load", lmf, "bench-lmf")
    bench.ratio("Loading WordNet from WN-LMF, beside `wn.add`", load.seconds, adding, at_most=3)
    bench.figure("Python's peak memory in that load", f"{load.megabytes} MB", "under 1 GB")
    bench.lexicon.drop("bench-lmf")


def _closures(bench: Bench, peer: wn.Wordnet) -> None:
    database = _nltk_folder(bench.scratch)
    for word, times_faster in _CLOSURES.items():

        def ours(word=word):
            return bench.lexicon.sprout(f"{word}.n.1", dictionary=_NAME)

        def theirs(word=word):
            return _closure(peer.synsets(word, "n")[0])

        what = f"Hyponym closure of {word}.n.1"
        bench.figure(what, f"{len(ours()):,} senses; `wn` has {len(theirs()):,} synsets")
        bench.compare(f"{what}, beside `wn`", ours, theirs, at_most=1 / times_faster, repeats=3)
        nltk = float(subprocess.check_output([sys.executable, "-c", _NLTK_CLOSURE, database, word]))
        bench.ratio(f"{what}, beside NLTK", seconds(ours), nltk, at_most=1 / times_faster)


def _closure(root: wn.Synset) -> dict:
    parents, level = {root.id: None}, [root]
    while level:
        below = {child: parent for parent in level for child in parent.hyponyms()}
        level = [child for child in below if child.id not in parents]
        parents |= {child.id: below[child].id for child in level}
    return parents


def _nltk_folder(scratch: Path) -> Path:
    """Debian's WordNet lacks the list of lexicographer files, without which NLTK does not start."""
    folder = Path(shutil.copytree(fetch(_NAME, silent).path, scratch / "nltk"))
    lines = (f"{number:02}\t{name}\t0\n" for number, name in LEXICOGRAPHER_FILES.items())
    (folder / "lexnames").write_text("".join(lines))
    return folder


def _definitions(bench: Bench, peer: wn.Wordnet) -> None:
    query = 'entry(.superhom.hom.sens(.id: _id; .def: _d)) CONDITION(pos("vehicle", _d) > 0)'
    bench.compare(
        "Senses whose definition holds a word, as LQL, beside a loop over `wn`",
        lambda: bench.lexicon.lql(query, dictionary=_NAME),
        lambda: [s.senses() for s in peer.synsets() if "vehicle" in (s.definition() or "")],
        at_most=1 / 8,
        repeats=3,
    )


def _look_ups(bench: Bench, peer: wn.Wordnet) -> None:
    def theirs(word):
        return [(synset.definition(), synset.lemmas()) for synset in peer.synsets(word)]

    bench.compare(
        "The senses of car, with definitions and synonyms, beside `wn`",
        lambda: bench.lexicon.senses("car", dictionary=_NAME),
        lambda: theirs("car"),
        at_most=1.5,
        repeats=2000,
    )
    words = [word.lemma() for word in peer.words(pos="v")[::100][:100]]
    bench.compare(
        "The same for 100 words in one call",
        lambda: bench.lexicon.senses(words, dictionary=_NAME),
        lambda: [theirs(word) for word in words],
        at_most=1,
        repeats=20,
    )


def _whole_process(bench: Bench) -> None:
    address = bench.store.graph.address
    # pip compiles what it installs, as it did the driver; a checkout may have no bytecode.
    compileall.compile_dir(Path(lexnet.__file__).parent, quiet=1)

    def process(*arguments, stdin=""):
        command = [sys.executable, *arguments]
        return lambda: subprocess.run(
            command, input=stdin.encode(), capture_output=True, check=True
        )

    bench.compare(
        "`lexnet show` as a process, beside one that sends `RETURN 1`",
        process("-m", "lexnet", "show", "car", "--in", _NAME),
        process("-c", _BARE_DRIVER, address.uri, stdin=address.password),
        at_most=1.7,
        repeats=9,
    )
