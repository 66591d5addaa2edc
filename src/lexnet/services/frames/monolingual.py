"""Frames and features from a monolingual lexicon: unified into transfers, or compared with them."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from lexnet.ldb.errors import InputError
from lexnet.ldb.tree import Tree, children, values
from lexnet.services.frames.patterns import Grammar
from lexnet.services.frames.sef_reader import read_sef
from lexnet.services.frames.slots import Frame, Slot, labels
from lexnet.services.frames.transfers import Transfer
from lexnet.services.service import Row

_WORDNET_VERB = re.compile(r"^.*----(?:s|ing)")
_SEF_SOURCE = re.compile(r"[a-z]+\(.*\)")
_ANY_PREPOSITION = "p(PP)"
_FRAMES_OF_FEATURES: dict[str, Frame] = {
    "trans": (Slot("obj", obligatory=True),),
    "intrans": (),
    "refl": (Slot("refl", obligatory=True),),
    "reflexive": (Slot("refl", obligatory=True),),
    "thatcomp": (Slot("obj", clauses=("fin",), obligatory=True, nominal=False),),
}


@dataclass
class Valency:
    """What one monolingual lexicon says of a word in one part of speech."""

    dictionary: str
    frames: list[Frame] = field(default_factory=list)
    features: list[str] = field(default_factory=list)

    def add_homograph(self, word: str, hom: Tree, grammar: Grammar) -> None:
        for node in (hom, *children(hom, "sens")):
            self.add_features(values(node, "feat"))
            for text in values(node, "comp"):
                self._add_pattern(grammar.abstract(_WORDNET_VERB.sub("~", text), word), grammar)

    def add_features(self, names: Iterable[str]) -> None:
        for name in names:
            if name in _FRAMES_OF_FEATURES:
                self.frames.append(_FRAMES_OF_FEATURES[name])
            elif name not in self.features and name.isidentifier():
                self.features.append(name)

    def _add_pattern(self, text: str, grammar: Grammar) -> None:
        """A pattern of the language, or a source element in SEF."""
        if _SEF_SOURCE.fullmatch(text):
            self._add_source_element(text)
        elif (pattern := grammar.parse(text)) and not pattern.words:
            self.frames.append(pattern.slots)
            # With no object before it, an infinitive can only be the subject's doing.
            if any(slot.name == "obj" and "inf" in slot.clauses for slot in pattern.slots):
                self.add_features(["sub_control"])

    def _add_source_element(self, text: str) -> None:
        try:
            element = read_sef(f"word < {text} < t(word).")[0].elements[0]
        except InputError:
            return
        self.frames.append(element.slots)
        self.add_features(element.features)


def unified(transfers: list[Transfer], valency: Valency) -> list[Transfer]:
    """The transfers with the lexicon's features, and with the clauses that it allows as objects.

    A clause passes to the target only where object answers object, as in the paper's `promise`.
    """
    objects = (slot for frame in valency.frames for slot in frame if slot.name == "obj")
    clauses = dict.fromkeys(clause for slot in objects for clause in slot.clauses)
    marked = [t._replace(features=(*t.features, *valency.features)) for t in transfers]
    known = {(t.target, label) for t in transfers for label in labels(t.source_slots)}
    for transfer in filter(_has_plain_object, list(marked)):
        for clause in clauses:
            if (transfer.target, clause) not in known:
                known.add((transfer.target, clause))
                marked.append(_with_clause(transfer, clause, valency.dictionary))
    return marked


def _has_plain_object(transfer: Transfer) -> bool:
    pairs = zip(transfer.source_slots, transfer.target_slots, strict=False)
    is_answered = any(ours.name == theirs.name == "obj" for ours, theirs in pairs)
    tests_object = any(test.role == "object" for test in transfer.tests)
    return is_answered and not tests_object and not any(s.preps for s in transfer.source_slots)


def _with_clause(transfer: Transfer, clause: str, origin: str) -> Transfer:
    def replaced(frame: Frame, kind: str) -> Frame:
        return tuple(
            slot._replace(clauses=(kind,), nominal=False) if slot.name == "obj" else slot
            for slot in frame
        )

    return transfer._replace(
        source_slots=replaced(transfer.source_slots, clause),
        # The -ing form is English; its nearest kin elsewhere is the infinitive.
        target_slots=replaced(transfer.target_slots, "inf" if clause == "ing" else clause),
        pattern="",
        target_pattern="",
        origin=origin,
        weight=0.0,
    )


def differences(transfers: list[Transfer], valency: Valency) -> Iterator[Row]:
    """The slots that only one source has, and those that one demands and the other does not."""
    bilingual = [transfer.source_slots for transfer in transfers]
    if not (bilingual and valency.frames):
        return
    first = transfers[0]
    sides = ((first.origin, bilingual), (valency.dictionary, valency.frames))
    for (name, frames), (other, other_frames) in (sides, sides[::-1]):
        for slot, status in _findings(frames, other_frames):
            yield {
                "word": first.word,
                "pos": first.pos,
                "slot": slot,
                "status": status,
                "source": name,
                "other": other,
            }


def _findings(frames: list[Frame], others: list[Frame]) -> Iterator[tuple[str, str]]:
    known = labels(slot for frame in others for slot in frame)
    for label in labels(slot for frame in frames for slot in frame):
        is_covered = label.startswith("p(") and _ANY_PREPOSITION in (label, *known)
        if label not in known and not is_covered:
            yield label, "only"
    for name in sorted(_demanded(frames) - _demanded(others)):
        if any(all(slot.name != name for slot in frame) for frame in others):
            yield name, "conflict"


def _demanded(frames: list[Frame]) -> set[str]:
    return set.intersection(*({slot.name for slot in frame if slot.obligatory} for frame in frames))
