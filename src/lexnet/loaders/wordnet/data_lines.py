"""One line of a WordNet data file: a synset with its words, pointers, frames and gloss."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lexnet.ldb.tree import Tree
from lexnet.loaders.wordnet.codes import FRAMES, LEXICOGRAPHER_FILES, POINTERS, POSITIONS
from lexnet.loaders.wordnet.network import Relation

_POSITION = re.compile(r"\((a|p|ip)\)$")
_BEFORE_EXAMPLE = re.compile(r'[;:]\s*(?=")|(?<=")\s+(?=")')
_EXAMPLE = re.compile(r'"(.*)"([^"]*)')
_KEY_NUMBERS = {"n": 1, "v": 2, "a": 3, "r": 4, "s": 5}


class Synset(NamedTuple):
    key: str
    shared: Tree
    relations: list[Relation]
    words: list[tuple[str, Tree]]
    """Each word as the file spells it, with what only its own sense has."""


def synset_key(offset: str, pos: str) -> str:
    return f"{offset}-{'a' if pos == 's' else pos}"


def parse_synset(line: str) -> Synset:
    """Raises ValueError, LookupError or StopIteration where the line is not a synset."""
    head, gloss = line.split("|", 1)
    fields = iter(head.split())
    offset, file_number, pos = next(fields), int(next(fields)), next(fields)
    key = synset_key(offset, pos)
    place = f"{_KEY_NUMBERS[pos]}:{file_number:02}"
    words = [_word(fields, key, number, place) for number in range(1, int(next(fields), 16) + 1)]
    shared = {"domain": LEXICOGRAPHER_FILES.get(file_number, str(file_number)), **_gloss(gloss)}
    synset = Synset(key, shared, [], words)
    for _ in range(int(next(fields))):
        _add_pointer(synset, fields)
    for _ in range(int(next(fields, 0))):
        _add_frame(synset, fields)
    return synset


def _word(fields: Iterator[str], synset: str, number: int, place: str) -> tuple[str, Tree]:
    word, lex_id = next(fields), int(next(fields), 16)
    sense: Tree = {"id": f"{synset}-{number:02x}", "synset": synset, "relations": []}
    if position := _POSITION.search(word):
        word, sense["note"] = word[: position.start()], POSITIONS[position[1]]
    sense["sensekey"] = f"{word.lower()}%{place}:{lex_id:02}::"
    return word, sense


def _add_pointer(synset: Synset, fields: Iterator[str]) -> None:
    symbol, target, ends = next(fields), synset_key(next(fields), next(fields)), next(fields)
    kind = POINTERS.get(symbol, symbol)
    if ends == "0000":
        synset.relations.append((kind, target, {}))
    else:
        _, sense = synset.words[int(ends[:2], 16) - 1]
        sense["relations"].append((kind, f"{target}-{ends[2:].lower()}", {}))


def _add_frame(synset: Synset, fields: Iterator[str]) -> None:
    _, frame, word = next(fields), int(next(fields)), int(next(fields), 16)
    for _, sense in [synset.words[word - 1]] if word else synset.words:
        sense.setdefault("comp", []).append(FRAMES.get(frame, f"frame {frame}"))


def _gloss(gloss: str) -> Tree:
    """The definition, and the quoted examples after it."""
    definition, *examples = _BEFORE_EXAMPLE.split(gloss.strip())
    return {"def": definition.rstrip("; "), "xmp": [_example(text) for text in examples]}


def _example(text: str) -> Tree:
    quoted = _EXAMPLE.fullmatch(text)
    if not quoted:
        return {"gloss": text.strip('"; ')}
    after = quoted[2].strip(";. ")
    if after.startswith("-"):
        return {"gloss": quoted[1], "cite": after.lstrip("- ")}
    return {"gloss": quoted[1], "note": after} if after else {"gloss": quoted[1]}
