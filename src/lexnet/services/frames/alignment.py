"""From a pattern on each side to frames whose slots answer each other in order."""

from functools import lru_cache

from lexnet.services.frames.slots import NOTHING, Frame, Slot


@lru_cache(maxsize=1 << 14)
def align(
    source: Frame, target: Frame, features: frozenset[str], reflexive: tuple[bool, bool]
) -> tuple[Frame, Frame]:
    """The two frames, with what transitivity implies. The target's further slots come last."""
    source, target = (
        _completed(source, target, features, reflexive[0]),
        _completed(target, source, features, reflexive[1]),
    )
    pairs = [(i, j) for i in range(len(source)) for j in range(len(target))]
    answers: dict[int, int] = {}
    for i, j in sorted(pairs, key=lambda pair: -_affinity(source[pair[0]], target[pair[1]])):
        is_free = i not in answers and j not in answers.values()
        if is_free and (source[i].name == "refl") == (target[j].name == "refl"):
            answers[i] = j
    answering = [target[answers[i]] if i in answers else NOTHING for i in range(len(source))]
    further = [slot for j, slot in enumerate(target) if j not in answers.values()]
    return source, (*answering, *further)


def _completed(own: Frame, other: Frame, features: frozenset[str], reflexive: bool) -> Frame:
    if "trans" in features and _lacks_object(own, other):
        own = (Slot("obj", obligatory="intrans" not in features), *own)
    if reflexive and all(slot.name != "refl" for slot in own):
        own = (Slot("refl", obligatory=True), *own)
    return own


def _lacks_object(own: Frame, other: Frame) -> bool:
    """Whether nothing written stands for the object: in `to move into` the preposition does."""
    if any(slot.name in ("obj", "refl") or (slot.obligatory and slot.filler) for slot in own):
        return False
    is_stranded = any(slot.name == "p" and slot.obligatory for slot in own)
    return not is_stranded or any(slot.name == "p" for slot in other)


def _affinity(source: Slot, target: Slot) -> int:
    """Like answers like, but a person answers a person first: `credit sb.` is `jdm.`."""
    fillers = {source.filler, target.filler}
    if fillers == {"person", "thing"}:
        by_filler = -2
    else:
        by_filler = 2 if fillers in ({"person"}, {"thing"}) else 0
    by_clause = 4 if source.clauses and target.clauses else 0
    return by_filler + by_clause + (3 if source.name == target.name else 0)
