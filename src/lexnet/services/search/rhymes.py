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


def rhyme_of(pronunciation: str, lang: str) -> str | None:
    """None for one that is damaged, is given only in part, or does not show its stress."""
    sounds = unicodedata.normalize("NFD", re.split("[,;]", pronunciation)[0].strip())
    if "?" in sounds or sounds.endswith("-"):
        return None
    syllable = _stressed_syllable(sounds)
    vowel = _last_vowel(sounds, lang) if syllable is None else _VOWEL.search(sounds, syllable)
    return sounds[vowel.start() :].translate(_UNSPOKEN) if vowel else None


def _last_vowel(sounds: str, lang: str) -> re.Match[str] | None:
    """It bears the stress with no mark in monosyllables, and in French."""
    vowels = [] if sounds.startswith("-") else list(_VOWEL.finditer(sounds))
    is_stressed = len(vowels) == 1 or lang.partition("-")[0] == "fr"
    return vowels[-1] if vowels and is_stressed else None


def _stressed_syllable(sounds: str) -> int | None:
    if _IPA_STRESS in sounds:
        return sounds.rindex(_IPA_STRESS)
    if _WEBSTER_STRESS in sounds:
        end = sounds.rindex(_WEBSTER_STRESS)
        return max(sounds.rfind(boundary, 0, end) for boundary in _BOUNDARIES) + 1
    return None
