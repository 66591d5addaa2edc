"""English inflection, both ways: `mice` to `mouse`, and `throw` to `throwing`."""

import re

from lexnet.english.wordlist import listed_forms, readings

FORMS = {
    "n": ("plural",),
    "v": ("past", "participle", "ing", "third"),
    "adj": ("comparative", "superlative"),
    "adv": ("comparative", "superlative"),
}
"""The inflections of each part of speech."""

_BE = {"past": "was", "participle": "been", "ing": "being", "third": "is"}
_SHORT_SYLLABLE = re.compile(r"(?:qu|[^aeiou])*[aeiou][^aeiouwxy]")
_ENDS_IN_CONSONANT_Y = re.compile(r"[^aeiou]y$")
_PREPOSITION = re.compile(r"[ -](?:of|in|at|on|by|for|to)[ -]")

# An ending, and what the lemma may have in its place, the likeliest first.
_S_ENDINGS = (
    (r"(?<=[^aeiou])ies", ("y", "ie")),
    (r"(?:(?<=ss|sh|ch|zz)|(?<=x))es", ("", "e")),
    (r"(?<=[so])es", ("e", "")),
    (r"(?<![siu'])s", ("",)),
)
_FOREIGN_PLURALS = (
    (r"men", ("man",)),
    (r"ves", ("f", "fe")),
    (r"(?:ae|æ)", ("a",)),
    (r"i", ("us",)),
    (r"a", ("um", "on")),
    (r"ices", ("ex", "ix")),
    (r"(?<=s)es", ("is",)),
)
_VERB_ENDINGS = (
    (r"ied", ("y",)),
    (r"(?<=([^aeiouslfz]))\1(?:ed|ing)", ("",)),
    (r"(?:(?<=[cgsuvz])|(?<=[^aeiou][aiou][^aeiouwxy]))(?:ed|ing)", ("e", "")),
    (r"(?:ed|ing)", ("", "e")),
)
_DEGREE_ENDINGS = (
    (r"i(?:er|est)", ("y",)),
    (r"(?<=([^aeiou]))\1(?:er|est)", ("",)),
    (r"(?:er|est)", ("", "e")),
)
_ENDINGS = {
    pos: [(re.compile(f"(?<=..){ending}$"), stems) for ending, stems in endings]
    for pos, endings in {
        "n": _S_ENDINGS + _FOREIGN_PLURALS,
        "v": _S_ENDINGS + _VERB_ENDINGS,
        "adj": _DEGREE_ENDINGS,
        "adv": _DEGREE_ENDINGS,
    }.items()
}


def lemmas(word: str, pos: str | None = None) -> list[str]:
    """The words that this may be a form of, the likeliest first; itself, if it may be a lemma.

    For a word that the tables lack these are guesses from its ending, to be checked against a
    dictionary.
    """
    parts = [part for part in FORMS if pos in (None, part)]
    listed = readings(word) or readings(word.lower())
    found = [lemma for part in parts for lemma in listed.get(part, ())]
    if not found:
        found = [lemma for part in parts for lemma in _unlisted_lemmas(word, part)] + [word]
    return list(dict.fromkeys(found))


def inflect(lemma: str, form: str) -> str:
    """One of the `FORMS` of a word or phrase: `inflect("give up", "past")` is `gave up`."""
    pos = next((pos for pos, forms in FORMS.items() if form in forms), None)
    if pos is None:
        raise ValueError(f"{form!r} is not one of the inflections in FORMS")
    return inflections(lemma, pos)[form]


def inflections(lemma: str, pos: str) -> dict[str, str]:
    """All the `FORMS` of a word or phrase, by name."""
    if pos in ("adj", "adv"):
        return _degrees(lemma, pos)
    if pos not in FORMS:
        return {}
    before, word, after = _around_inflected_word(lemma, pos)
    forms = _verb_forms(word) if pos == "v" else {"plural": _plural(word)}
    return {name: before + form + after for name, form in forms.items()}


def suffixed(word: str, suffix: str) -> str:
    """Add a suffix that begins with a vowel, with the changes of spelling that it brings."""
    if suffix == "ing" and word.endswith("ie"):
        return f"{word[:-2]}ying"
    if word.endswith("e") and not (suffix == "ing" and word.endswith(("ee", "oe", "ye"))):
        return word[:-1] + suffix
    if _ENDS_IN_CONSONANT_Y.search(word) and not suffix.startswith("i"):
        return f"{word[:-1]}i{suffix}"
    return word + word[-1] + suffix if _SHORT_SYLLABLE.fullmatch(word) else word + suffix


def _unlisted_lemmas(word: str, pos: str) -> list[str]:
    before, inflected, after = _around_inflected_word(word, pos)
    if inflected and inflected != word:
        return [before + lemma + after for lemma in lemmas(inflected, pos)]
    return [
        word[: match.start()] + stem
        for ending, stems in _ENDINGS[pos]
        if (match := ending.search(word))
        for stem in stems
    ]


def _around_inflected_word(phrase: str, pos: str) -> tuple[str, str, str]:
    """A verb phrase inflects its first word; a noun phrase its last before any preposition."""
    if pos == "v":
        end = len(phrase.partition(" ")[0])
    else:
        end = match.start() if (match := _PREPOSITION.search(phrase)) else len(phrase)
    start = max(phrase.rfind(" ", 0, end), phrase.rfind("-", 0, end)) + 1
    return phrase[:start], phrase[start:end], phrase[end:]


def _plural(noun: str) -> str:
    if (listed := listed_forms(noun, "n")) and listed[0]:
        return listed[0]
    if noun.endswith("man") and noun.islower():
        return f"{noun[:-3]}men"
    return f"{noun[:-2]}es" if noun.endswith("sis") else _with_s(noun)


def _verb_forms(verb: str) -> dict[str, str]:
    if verb == "be":
        return _BE
    past, participle, ing, third = _listed_verb_forms(verb) or ("", "", "", "")
    past = past or suffixed(verb, "ed")
    return {
        "past": past,
        "participle": participle or past,
        "ing": ing or suffixed(verb, "ing"),
        "third": third or _with_s(verb),
    }


def _listed_verb_forms(verb: str) -> list[str]:
    """An unlisted verb with a prefix goes like its base: `outswim`, `outswam`."""
    for prefix in ("", "be", "fore", "mis", "out", "over", "re", "un", "under", "up"):
        forms = listed_forms(verb[len(prefix) :], "v") if verb.startswith(prefix) else []
        if len(forms) == len(FORMS["v"]):
            return [form and prefix + form for form in forms]
    return []


def _degrees(word: str, pos: str) -> dict[str, str]:
    listed = listed_forms(word, pos)
    if not listed and pos == "adj" and len(re.findall(r"[aeiou]+(?!$)", word)) == 1:
        listed = [suffixed(word, "er"), suffixed(word, "est")]
    comparative, superlative = listed or ("", "")
    return {
        "comparative": comparative or f"more {word}",
        "superlative": superlative or f"most {word}",
    }


def _with_s(word: str) -> str:
    if _ENDS_IN_CONSONANT_Y.search(word):
        return f"{word[:-1]}ies"
    return f"{word}es" if word.endswith(("s", "x", "z", "ch", "sh")) else f"{word}s"
