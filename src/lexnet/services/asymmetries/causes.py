"""Why a link may run one way (Byrd et al. 1987, sections 4.2 and 5.2.2)."""

from collections.abc import Iterable
from typing import NamedTuple

from lexnet.ldb.errors import InputError

NO_ENTRY, NO_RETURN = STATUSES = ("no-entry", "no-return")


class Cause(NamedTuple):
    name: str
    meaning: str
    lowest: float
    highest: float
    """A row's score lies between these two; the evidence says where."""


OVERSIGHT = Cause("oversight", "nothing explains it", 0.5, 1.0)
MISSING_SENSE = Cause("missing-sense", "the target's entry lacks this meaning", 0.35, 0.85)
MISSING_ENTRY = Cause("missing-entry", "the target has no entry", 0.3, 0.75)
VARIANT = Cause("variant", "another spelling or notation", 0.3, 0.6)
RARE_SENSE = Cause("rare-sense", "a rare, narrow or peripheral sense", 0.1, 0.45)
DERIVED_FORM = Cause("derived-form", "another form of the word is used", 0.1, 0.35)
SPECIFIC_WORD = Cause("specific-word", "a specific word given for a general one", 0.05, 0.3)
PHRASE = Cause("phrase", "a phrase that would not be a headword", 0.0, 0.25)

CAUSES = {
    cause.name: cause
    for cause in (
        OVERSIGHT,
        MISSING_SENSE,
        MISSING_ENTRY,
        VARIANT,
        RARE_SENSE,
        DERIVED_FORM,
        SPECIFIC_WORD,
        PHRASE,
    )
}


def named_causes(given: str | Iterable[str], also: Iterable[str] = ()) -> set[str]:
    """The causes and statuses in a user's list, whose items may hold several with commas."""
    items = [given] if isinstance(given, str) else given
    names = {name.strip().lower() for item in items for name in item.split(",")}
    known = [*CAUSES, *STATUSES, *also]
    if unknown := sorted(names.difference(known)):
        raise InputError(f"there is no cause {unknown[0]!r}; give one of {', '.join(known)}")
    return names
