"""Guessing the code page of text that is not Unicode."""

import re

_LANGUAGES_OF_PAGE = {
    "cp1250": "bs cs hr hu pl ro sk sl",
    "cp1251": "be bg mk ru uk",
    "cp1253": "el",
    "cp1254": "az tr",
    "cp1255": "he yi",
    "cp1256": "ar fa ur",
    "cp1257": "et lt lv",
    "cp874": "th",
    "cp932": "ja",
    "cp949": "ko",
    "gb18030": "zh",
}
_PAGE_OF_LANGUAGE = {
    language: page for page, names in _LANGUAGES_OF_PAGE.items() for language in names.split()
}
_LATIN_PAGES = ("cp1252", "cp1250", "mac_roman", "cp850", "iso8859_2", "cp1257", "cp1254")
_OTHER_PAGES = "cp1251 koi8_r cp866 cp1253 cp1255 cp1256 cp874 cp932 euc_jp gb18030 big5 cp949"
_ALPHABETS = (
    "àâæçéèêëîïôœùûüÿ",  # French
    "äöüßé",  # German
    "áéíñóúü¿¡ºª",  # Spanish
    "àèéìíòóù",  # Italian
    "áâãàçéêíóôõúºª",  # Portuguese
    "åäæöøé",  # Nordic
    "áðéíóúýþæö",  # Icelandic
    "áčďéěíňóřšťúůýžľôä",  # Czech and Slovak
    "ąćęłńóśźż",  # Polish
    "áéíóöőúüű",  # Hungarian
    "čćđšž",  # Croatian
    "ăâîşţ",  # Romanian
    "ąčęėįšųūž",  # Lithuanian
    "āčēģīķļņšūž",  # Latvian
    "çğıöşüâ",  # Turkish
)
_MOST_ODDNESS = 6
_PUNCTUATION = "‘’“”„«»–—…•·°§©®€£½¼×\xa0"
_WORD = re.compile(rb"[A-Za-z]*[\x80-\xff][A-Za-z\x80-\xff]*")
_ACCENTED = {letter for alphabet in _ALPHABETS for letter in alphabet if letter.isalpha()}


def unusual_words(sample: bytes) -> list[bytes]:
    """The words that are not plain ASCII, and so depend on the code page."""
    return _WORD.findall(sample)


def guess_code_page(sample: bytes, languages: list[str]) -> str:
    """The code page of the languages if they have one, else the one that spells best."""
    for language in languages:
        page = _PAGE_OF_LANGUAGE.get(language.partition("-")[0])
        if page and "\ufffd" not in sample.decode(page, "replace"):
            return page
    words = unusual_words(sample)
    oddness = {page: _oddness([w.decode(page, "replace") for w in words]) for page in _LATIN_PAGES}
    latin = min(oddness, key=oddness.__getitem__)
    # Accents are sparse in the Latin script, while other scripts have no ASCII letters at all.
    unbroken = sum(len(word) for word in words if re.search(rb"[\x80-\xff]{4}", word))
    if 2 * unbroken > sum(map(len, words)) or (unbroken and oddness[latin] > _MOST_ODDNESS):
        return _other_script(sample) or latin
    return latin


def _other_script(sample: bytes) -> str | None:
    from charset_normalizer import from_bytes

    matches = from_bytes(sample, cp_isolation=_OTHER_PAGES.split(), threshold=0.5)
    best = min(matches, key=lambda match: _signs_of_misreading(str(match)), default=None)
    return best.encoding if best else None


def _signs_of_misreading(text: str) -> int:
    """Cyrillic pages swap each other's cases, and Asian ones each other's Latin letters."""
    marks = [mark for mark in text if not mark.isascii()]
    in_capitals = 3 * sum(map(str.isupper, marks)) > len(marks)
    beside_latin = re.findall(r"(?<=[a-z])[^\x00-\x7f]", text)
    return in_capitals + bool(set(beside_latin) - _ACCENTED - set(_PUNCTUATION))


def _oddness(words: list[str]) -> int:
    """How unlike the spelling of one or two languages these words are."""
    marks = {mark for word in words for mark in word.lower() if not mark.isascii()}
    marks.difference_update(_PUNCTUATION)
    foreign = min(len(marks.difference(alphabet)) for alphabet in _ALPHABETS)
    misplaced = {mark for word in words for mark in _misplaced(word)}
    return foreign + 2 * len(marks - _ACCENTED - set("¿¡")) + 2 * len(misplaced)


def _misplaced(word: str) -> list[str]:
    """Capitals after a small letter, and signs between two letters."""
    return [
        mark
        for before, mark, after in zip(word, word[1:], word[2:] + " ", strict=False)
        if not mark.isascii()
        and before.islower()
        and (mark.isupper() or (after.isalpha() and not mark.isalpha() and mark not in "’–—\xa0"))
    ]
