"""The form in which text is stored, and the keys by which a word is found."""

import re
import unicodedata

_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x1b\x7f\ud800-\udfff]")
# Latin, Greek and Cyrillic accents, and Hebrew and Arabic points. Other scripts spell with marks.
_ACCENTS = re.compile(r"[\u0300-\u036f\u0591-\u05bd\u05c1\u05c2\u064b-\u0652]")
_UNDECOMPOSED = str.maketrans(
    {"æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ı": "i", "’": "'"}
)


def clean(text: str) -> str:
    """Text as it is stored: NFC, with white space collapsed and no control characters."""
    if not text.isprintable():
        text = " ".join(_CONTROLS.sub("", text).split())
    elif "  " in text:
        text = " ".join(text.split())
    return unicodedata.normalize("NFC", text.strip())


def fold(word: str) -> str:
    """The word without case and accents: the key for look-up and for alphabetical order."""
    lowered = word.casefold()
    if lowered.isascii():
        return lowered
    bare = _ACCENTS.sub("", unicodedata.normalize("NFD", lowered))
    return unicodedata.normalize("NFC", bare).translate(_UNDECOMPOSED)


def alphabetical(word: str) -> tuple[str, str]:
    """A sort key that orders words as a dictionary does."""
    return fold(word), word


def closest_spellings(word: str, spellings: list[str]) -> tuple[list[str], str]:
    """Those of the word's own key that match it best, and what had to be ignored to match."""
    if word in spellings:
        return [word], ""
    lowered = word.casefold()
    if caseless := [spelling for spelling in spellings if spelling.casefold() == lowered]:
        return caseless, "case"
    return spellings, "accents"
