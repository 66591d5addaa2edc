"""A word's transfers as the rows of `lexnet frames`, and rows as SEF or Prolog."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import lru_cache

from lexnet.ldb.errors import InputError
from lexnet.services.frames import prolog
from lexnet.services.frames.conflation import conflate, obligatory_slots
from lexnet.services.frames.gathering import Material
from lexnet.services.frames.patterns import grammar
from lexnet.services.frames.sef import SefEntry, write_condition, write_entry
from lexnet.services.frames.sef_reader import read_sef
from lexnet.services.frames.slots import labels
from lexnet.services.frames.transfers import ADDENDUM, FRAME, Transfer
from lexnet.services.service import Row


def frame_rows(material: Material, transfers: list[Transfer]) -> Iterator[Row]:
    """The frames in the dictionary's order, and then the collocations that gave none."""
    target = grammar(material.dictionary.target_lang or "mul")
    by_word: dict[str, list[Transfer]] = defaultdict(list)
    for transfer in _distinct(transfers):
        by_word[transfer.word].append(transfer)
    for word, own in by_word.items():
        frames = [transfer for transfer in own if transfer.status == FRAME]
        sef = _entry_text(word, tuple(frames), material.addenda.get(word), target.verb_last)
        obligatory = obligatory_slots(frames)
        for transfer, slots in zip(frames, obligatory, strict=True):
            yield _row(transfer, labels(slots), sef, target.has_cases)
        yield from (_row(t, [], sef, target.has_cases) for t in own if t.status != FRAME)


def notation_lines(rows: Iterable[Row], notation: str) -> Iterator[str]:
    """Each word's entry once, in `sef` or `prolog`."""
    if notation not in ("sef", "prolog"):
        raise InputError(f"there is no notation {notation!r}; choose sef or prolog")
    if notation == "prolog":
        yield prolog.HEADER
    written = set()
    for row in rows:
        if row["sef"] and row["sef"] not in written:
            written.add(row["sef"])
            if notation == "sef":
                yield row["sef"]
            else:
                yield from prolog.clauses(read_sef(row["sef"])[0])


def _distinct(transfers: list[Transfer]) -> Iterable[Transfer]:
    """Lines that say the same give one row, which has the weight of them all."""
    merged: dict[tuple[object, ...], Transfer] = {}
    for transfer in transfers:
        key = transfer[:-1]
        if earlier := merged.get(key):
            transfer = earlier._replace(weight=earlier.weight + transfer.weight)
        merged[key] = transfer
    return merged.values()


@lru_cache(maxsize=1 << 10)
def _entry_text(
    word: str, frames: tuple[Transfer, ...], addendum: SefEntry | None, verb_last: bool
) -> str | None:
    stated = {transfer.pos for transfer in frames if transfer.origin == ADDENDUM}
    elements = [e for e in (addendum.elements if addendum else ()) if e.category in stated]
    elements += conflate([t for t in frames if t.origin != ADDENDUM], verb_last)
    return write_entry(SefEntry(word, tuple(elements))) if elements else None


def _row(transfer: Transfer, obligatory: list[str], sef: str | None, by_case: bool) -> Row:
    return {
        "word": transfer.word,
        "pos": transfer.pos or None,
        "target": transfer.target,
        "source_slots": labels(transfer.source_slots),
        "target_slots": labels(transfer.target_slots, by_case),
        "obligatory": obligatory,
        "cases": {prep: case for slot in transfer.target_slots for prep, case in slot.cases},
        "tests": [write_condition(test.condition) for test in transfer.tests],
        "features": list(transfer.features),
        "gender": transfer.gender or None,
        "plural": transfer.plural or None,
        "pattern": transfer.pattern or None,
        "target_pattern": transfer.target_pattern or None,
        "status": transfer.status,
        "origin": transfer.origin,
        "sef": sef,
    }
