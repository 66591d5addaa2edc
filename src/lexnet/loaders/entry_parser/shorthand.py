"""Shorthand for several words in one: spelling variants, genders and alternatives."""

import re
from itertools import islice, product

_OPTIONAL = re.compile(r"\(-?([^\W\d_]+)\)")
_ALTERNATIVE = re.compile(r"([^\W\d_]{2,})(?:/-?|[*:_](?=in(?:nen)?\b))([^\W\d_]+)")
_GENDER_LABEL = re.compile(r"(?<=\w) [mf](?=\))")
_LONGEST_OPTIONAL_SPELLING = 3
_MOST_FORMS = 16

# For each ending that makes another gender, the endings of the first form that it replaces.
_GENDER_ENDINGS = {
    "a": ("o", "e"),
    "e": ("i",),
    "as": ("os", "es"),
    "essa": ("o", "e", "a"),
    "trice": ("tore", "teur"),
    "drice": ("dore",),
    "rice": ("ore", "eur"),
    "triz": ("tor",),
    "euse": ("eur", "eux"),
    "ère": ("er",),
    "ière": ("ier",),
    "ve": ("f",),
    "ive": ("if",),
    "se": ("x",),
    "ienne": ("ien",),
    "enne": ("en",),
    "elle": ("el",),
    "in": ("e",),
    "innen": ("en",),
    **dict.fromkeys(("ne", "le", "te", "ssa", "r", "s"), ()),
}


def spellings(word: str, lang: str | None) -> list[str]:
    """The spellings that `whisk(e)y` stands for, the shortest first. Else the word alone."""
    optional = list(_OPTIONAL.finditer(word))
    if not optional or not all(_is_spelling(found, lang) for found in optional):
        return [word]
    return _with_and_without(word)


def full_forms(word: str, lang: str | None) -> list[str]:
    """The words that `Lehrer(in)`, `ciarlatano/a` or `make/take` stand for. Else none."""
    if "(" not in word and not _ALTERNATIVE.search(word):
        return []
    parts = _GENDER_LABEL.sub("", word).split()
    choices = [_word_forms(part, lang) for part in parts]
    varying = [part for part, forms in zip(parts, choices, strict=True) if len(forms) > 1]
    if all(map(_gendered, varying)):
        # Genders agree: `caro/a amico/a` is two phrases, not four.
        phrases = [[forms[0] for forms in choices], [forms[-1] for forms in choices]]
    else:
        phrases = [list(phrase) for phrase in islice(product(*choices), _MOST_FORMS)]
    forms = dict.fromkeys(" ".join(filter(None, phrase)) for phrase in phrases)
    return [form for form in forms if form and form != word]


def _is_spelling(optional: re.Match[str], lang: str | None) -> bool:
    """In doubt it is no spelling: the word then stays as printed, and both forms are found."""
    word, letters = optional.string, optional[1]
    after_a_letter = word[: optional.start()][-1:].isalpha()
    if not after_a_letter or len(letters) > _LONGEST_OPTIONAL_SPELLING or letters in ("in", "inn"):
        return False
    if word[optional.end() :][:1].isalpha() or letters == "n":
        return True
    return _primary(lang) == "en" or (_primary(lang) == "de" and letters == "e")


def _gendered(word: str) -> re.Match[str] | None:
    """The first form and the other gender's ending, if the word is shorthand for those."""
    found = _ALTERNATIVE.fullmatch(word) or re.fullmatch(rf"(\w+){_OPTIONAL.pattern}", word)
    return found if found and found[2] in _GENDER_ENDINGS else None


def _word_forms(word: str, lang: str | None) -> list[str]:
    if _primary(lang) != "en" and (gendered := _gendered(word)):
        first, ending = gendered.groups()
        # French adds its -e (ami, amie), where Italian changes a plural's vowel (ragazzi, ragazze).
        replaces = ending != "e" or ("/" in word and _primary(lang) != "fr")
        replaced = next(filter(first.endswith, _GENDER_ENDINGS[ending] if replaces else ()), "")
        return [first, first.removesuffix(replaced) + ending]
    alternatives = word.split("/")
    if all(len(alternative) > 1 and alternative.isalpha() for alternative in alternatives):
        return alternatives
    return _with_and_without(word)


def _with_and_without(word: str) -> list[str]:
    pieces = _OPTIONAL.split(word)
    choices = [("", piece) if place % 2 else (piece,) for place, piece in enumerate(pieces)]
    return ["".join(choice) for choice in islice(product(*choices), _MOST_FORMS)]


def _primary(lang: str | None) -> str:
    return (lang or "").partition("-")[0]
