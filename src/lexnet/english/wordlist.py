"""What is known of English words, from the tables that LemmInflect and TextBlob install.

The tables are read directly: importing those packages would load spaCy and NLTK, which takes
seconds, while the tables take a tenth of one.
"""

import gzip
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from lexnet.ldb.errors import LexnetError

_POS = {"noun": "n", "verb": "v", "aux": "v", "adj": "adj", "adv": "adv"}
# Rows that LemmInflect lacks, or whose first forms are wrong or rare. They are read before its own.
_MENDED = {
    "infl_lu": (
        "bear,verb,bore,borne,bearing,bears",
        "ox,noun,oxen",
        "run,verb,ran,run,running,runs",
        "shoe,verb,shod,shod,shoeing,shoes",
        "wake,verb,woke,woken,waking,wakes",
        "weave,verb,wove,woven,weaving,weaves",
    ),
    "lemma_lu": ("oxen,noun,ox",),
}


def readings(form: str) -> dict[str, list[str]]:
    """The lemmas of a form under each part of speech: `saw` is `{"n": ["saw"], "v": [...]}`."""
    found: dict[str, list[str]] = {}
    for row in _lemminflect("lemma_lu").get(form, "").split():
        category, lemmas = row.split(",", 1)
        if category in _POS:
            found.setdefault(_POS[category], []).extend(lemmas.split("/"))
    return found


def listed_forms(lemma: str, pos: str) -> list[str]:
    """The usual spelling of each inflection, or nothing for an unlisted word.

    A noun has its plural; a verb its past, past participle, -ing and -s forms; an adjective or
    adverb its comparative and superlative. A form that the table leaves out is empty.
    """
    for row in _lemminflect("infl_lu").get(lemma, "").split():
        category, *forms = row.split(",")
        if _POS.get(category) == pos:
            return [spellings.split("/")[0] for spellings in forms]
    return []


def usual_tag(form: str) -> str:
    """The Penn Treebank tag that a form most often has in running text; empty if unlisted."""
    return _usual_tags().get(form, "")


@cache
def _lemminflect(table: str) -> dict[str, str]:
    """Each word's rows, joined by spaces. They are parsed only when the word is asked for."""
    packed = _installed("lemminflect", f"resources/{table}.csv.gz").read_bytes()
    rows: dict[str, str] = {}
    for line in (*_MENDED[table], *gzip.decompress(packed).decode().splitlines()):
        word, _, row = line.partition(",")
        rows[word] = f"{rows[word]} {row}" if word in rows else row
    return rows


@cache
def _usual_tags() -> dict[str, str]:
    lines = _installed("textblob", "en/en-lexicon.txt").read_text(encoding="utf-8").splitlines()
    return dict(line.split(" ", 1) for line in lines if " " in line)


def _installed(package: str, resource: str) -> Path:
    spec = find_spec(package)
    if spec and spec.origin and (path := Path(spec.origin).parent / resource).is_file():
        return path
    raise LexnetError(f"the word table {resource} of {package} is missing; reinstall lexnet")
