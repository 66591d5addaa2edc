"""Putting verbs into test frames."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.store import Store
from lexnet.cypher.trees import read_entries
from lexnet.english.sentence_frames import STATIVITY_FRAMES, checked_frames, fill
from lexnet.ldb.errors import InputError, Place
from lexnet.ldb.spelling import clean
from lexnet.ldb.tree import Tree, values
from lexnet.services.definitions.judgements import homs_of, read_judgements
from lexnet.services.definitions.toml_file import read_toml
from lexnet.services.service import Row


def make_sentences(
    store: Store,
    dictionary: Dictionary,
    verbs: Iterable[str],
    frames: str | Path | Mapping[str, str] | None,
) -> list[Row]:
    named_frames = _frames(frames)
    given = dict(map(_verb_and_complement, [verbs] if isinstance(verbs, str) else verbs))
    entries = read_entries(store.graph, dictionary, list(given))
    transitive = {entry["hdw"] for entry in entries if _is_mainly_transitive(entry)}
    judged = {
        (row["verb"], row["frame"], row["sentence"]): row
        for row in read_judgements(store, dictionary)
    }
    rows = []
    for verb, complement in given.items():
        usual = "it" if verb in transitive else ""
        for name, frame in named_frames.items():
            sentence = fill(frame, verb, usual if complement is None else complement)
            blank = {
                "verb": verb,
                "frame": name,
                "sentence": sentence,
                "judgement": "",
                "comment": "",
            }
            rows.append(judged.get((verb, name, sentence), blank))
    return rows


def _frames(frames: str | Path | Mapping[str, str] | None) -> dict[str, str]:
    if isinstance(frames, str | Path):
        return checked_frames(read_toml(Path(frames)), Place(str(frames)))
    return STATIVITY_FRAMES if frames is None else checked_frames(frames, Place())


def _verb_and_complement(given: str) -> tuple[str, str | None]:
    verb, colon, complement = map(clean, given.partition(":"))
    if not verb:
        raise InputError(f"{given!r} has no verb; write `throw` or `throw: the ball`")
    return verb.removeprefix("to "), complement if colon else None


def _is_mainly_transitive(entry: Tree) -> bool:
    """Whether most of its senses as a verb take an object."""
    balance = 0
    for hom in homs_of(entry, "v"):
        features = values(hom, "feat")
        balance += len(values(hom, "sens")) * (("trans" in features) - ("intrans" in features))
    return balance > 0
