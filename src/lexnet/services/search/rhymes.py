"""The part of a pronunciation that rhymes: from its last stressed vowel to its end."""

import re
import unicodedata

_IPA_STRESS = "ˈ"
"""Stands before its syllable."""
_WEBSTER_STRESS = "′"
"""Stands after its syllable."""
_BOUNDARIES = "·″′ˈˌ. -"
_MARKS = r"[\u0300-\u036fːˑ]*"
# Before another vowel, y is the consonant of respellings such as yärd.
_VOWEL = re.compile(rf"(?:(?:[aeiouæɐɑɒɔəɘɚɛɜɝɞɤɨɪɯɵɶʉʊʌʏøœᵻ]|y(?![aeiou])){_MARKS})+")
_UNSPOKEN = str.maketrans("", "", _BOUNDARIES + "/[]'")


def rhyme_of(pronunciation: str) -> str | None:
    """None for one that is damaged or given only in part. With no stress marked, as in French
    and in monosyllables, the last vowel bears it."""
    sounds = unicodedata.normalize("NFD", re.split("[,;]", pronunciation)[0].strip())
    if "?" in sounds or sounds.endswith("-"):
        return None
    syllable = _stressed_syllable(sounds)
    if syllable is not None:
        vowels = list(_VOWEL.finditer(sounds, syllable))[:1]
    else:
        vowels = [] if sounds.startswith("-") else list(_VOWEL.finditer(sounds))
    return sounds[vowels[-1].start() :].translate(_UNSPOKEN) if vowels else None


def _stressed_syllable(sounds: str) -> int | None:
    if _IPA_STRESS in sounds:
        return sounds.rindex(_IPA_STRESS)
    if _WEBSTER_STRESS in sounds:
        end = sounds.rindex(_WEBSTER_STRESS)
        return max(sounds.rfind(boundary, 0, end) for boundary in _BOUNDARIES) + 1
    return None
