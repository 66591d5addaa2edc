"""Test sentences: a verb, correctly inflected, in a frame such as "She is {ing} today."."""

import re
from collections.abc import Mapping

from lexnet.english.morphology import FORMS, inflections
from lexnet.ldb.errors import InputError, Place

STATIVITY_FRAMES = {
    "progressive": "She is {ing} today.",
    "gradual": "She is {ing} more and more each day.",
    "imperative": "{verb} now!",
}
"""Three tests that an active verb is said to pass, and a stative one to fail."""

_SLOT = re.compile(r"\{([^{}]*)\}")
_SLOTS = ("verb", *FORMS["v"])
_PARTICLES = ("up", "down", "out", "off", "away", "back")


def checked_frames(frames: Mapping[str, object], place: Place) -> dict[str, str]:
    """Frames by name, each known to have a slot and no slot that cannot be filled."""
    remedy = f"use the slots {', '.join(f'{{{slot}}}' for slot in _SLOTS)}"
    if not frames:
        raise InputError('there is no frame; write lines such as past = "She {past}."', place)
    for name, frame in frames.items():
        slots = _SLOT.findall(frame) if isinstance(frame, str) else []
        if not slots:
            raise InputError(f"the frame {name} is not a sentence with a slot; {remedy}", place)
        if unknown := [slot for slot in slots if slot not in _SLOTS]:
            raise InputError(f"the frame {name} has the slot {{{unknown[0]}}}; {remedy}", place)
    return {name: str(frame) for name, frame in frames.items()}


def fill(frame: str, verb: str, complement: str = "") -> str:
    """The frame with the verb and its complement in each slot."""
    *words, last = verb.split()
    # A pronoun goes before a particle: "give it up".
    if complement == "it" and words and last in _PARTICLES:
        phrase = " ".join((*words, complement, last))
    else:
        phrase = f"{verb} {complement}".strip()
    forms = {"verb": phrase, **inflections(phrase, "v")}
    sentence = _SLOT.sub(lambda slot: forms[slot[1]], frame)
    return sentence[0].upper() + sentence[1:]
