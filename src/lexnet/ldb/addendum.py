"""What a person decided about senses, and how it finds them again after they move."""

import hashlib
import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from lexnet.ldb.tree import SenseId

_WORD = re.compile(r"\w+")
_FINGERPRINT_WORDS = 60
_LEAST_LIKENESS = 0.5
_FUNCTION_WORDS = frozenset(
    ("a", "an", "and", "as", "by", "for", "in", "of", "on", "or", "that", "the", "to", "with")
)


class Anchor(NamedTuple):
    """A sense that an addendum is on. An empty fingerprint is filled in on saving."""

    dictionary: str
    sense: str
    fingerprint: str = ""
    lost: bool = False
    """The sense is gone from the dictionary; `sense` is where it last stood."""


@dataclass(frozen=True)
class Addendum:
    """One decision. Saving replaces an earlier one of the same kind, subject and senses."""

    kind: str
    dictionary: str
    subject: str
    """What it decides on these senses: a feature's name, a pruning's root, a verdict's target."""
    anchors: tuple[Anchor, ...] = ()
    values: Mapping[str, Any] = field(default_factory=dict)
    """Text, numbers, truth values or lists of one of those, stored as properties."""

    @property
    def lost(self) -> bool:
        return any(anchor.lost for anchor in self.anchors)

    @property
    def identity(self) -> str:
        # A lost sense's id may since have gone to another sense, with a decision of its own.
        places = [(a.dictionary, a.sense, a.fingerprint if a.lost else "") for a in self.anchors]
        named = json.dumps([self.kind, self.dictionary, self.subject, places])
        return hashlib.sha256(named.encode()).hexdigest()[:32]

    def to_json(self) -> dict[str, Any]:
        return {
            "kind": self.kind,
            "dictionary": self.dictionary,
            "subject": self.subject,
            "senses": [anchor._asdict() for anchor in self.anchors],
            "values": dict(self.values),
        }

    @classmethod
    def from_json(cls, saved: Mapping[str, Any]) -> "Addendum":
        anchors = tuple(Anchor(**anchor) for anchor in saved["senses"])
        return cls(saved["kind"], saved["dictionary"], saved["subject"], anchors, saved["values"])


def fingerprint(definitions: Iterable[str], linked_words: Iterable[str]) -> str:
    """The words that a sense says. Unlike a hash, it stays close when the sense is reworded."""
    text = " ".join((*definitions, *sorted(linked_words))).casefold()
    return " ".join(list(dict.fromkeys(_WORD.findall(text)))[:_FINGERPRINT_WORDS]) or "-"


def find_again(anchor: Anchor, fingerprints: Mapping[str, str]) -> str | None:
    """Which of its entry's present senses, given with their fingerprints, an anchor means."""
    if fingerprints.get(anchor.sense) == anchor.fingerprint:
        return anchor.sense
    pos = _pos(anchor.sense)
    ranked = [
        (_likeness(anchor.fingerprint, present), _pos(sense) == pos, sense == anchor.sense, sense)
        for sense, present in fingerprints.items()
        # Word for word the same text may have been moved to another part of speech.
        if _pos(sense) == pos or present == anchor.fingerprint
    ]
    best = max(ranked, default=None)
    return best[-1] if best and best[0] >= _LEAST_LIKENESS else None


def _pos(sense: str) -> str | None:
    sense_id = SenseId.parse(sense)
    return sense_id.pos if sense_id else None


def _likeness(before: str, after: str) -> float:
    """Dice's coefficient of the content words; one text within the other is alike enough."""
    if before == after:
        return 2.0
    old, new = (set(text.split()) - _FUNCTION_WORDS for text in (before, after))
    shared = len(old & new)
    if not shared:
        return 0.0
    dice = 2 * shared / (len(old) + len(new))
    return max(dice, _LEAST_LIKENESS) if shared == len(old) else dice
