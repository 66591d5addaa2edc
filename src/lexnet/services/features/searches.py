"""Finding candidates for a feature by key word and by suffix."""

import re
from collections.abc import Iterable

from lexnet.english.morphology import inflect
from lexnet.ldb.errors import InputError
from lexnet.ldb.languages import may_be_english
from lexnet.ldb.spelling import clean
from lexnet.services.service import Row
from lexnet.services.taxonomy.senses import Senses, in_order, texts, word_of

_SHORTEST_STEM = 2


def by_keyword(senses: Senses, keywords: Iterable[str]) -> list[Row]:
    """The senses whose definition holds one of the words or phrases, or its plural."""
    forms = _given(keywords, "key word", lower=True)
    if may_be_english(senses.dictionary.lang):
        forms += [inflect(keyword, "plural") for keyword in forms]
    holds = re.compile(rf"(?<!\w)(?:{'|'.join(map(re.escape, forms))})(?!\w)", re.IGNORECASE)
    rows = []
    for sense, stored in senses.read("features/with_text", texts=forms):
        definition = "; ".join(texts(stored))
        if found := holds.search(definition):
            rows.append(_row(sense, found[0].lower(), definition))
    return sorted(rows, key=lambda row: in_order(row["sense"]))


def by_suffix(senses: Senses, suffixes: Iterable[str]) -> list[Row]:
    """All senses of the words that end in one of the suffixes, after a stem."""
    endings = _given((suffix.strip().removeprefix("-") for suffix in suffixes), "suffix")
    words = senses.of_words(senses.read("features/with_suffix", suffixes=endings))
    rows = [
        _row(sense, f"-{ending}", definition)
        for word, definitions in words.items()
        if (ending := _suffix_of(word, endings))
        for sense, definition in definitions.items()
    ]
    return sorted(rows, key=lambda row: in_order(row["sense"]))


def _suffix_of(word: str, endings: list[str]) -> str | None:
    last = word.rpartition(" ")[2]
    fitting = [e for e in endings if last.endswith(e) and len(last) >= len(e) + _SHORTEST_STEM]
    return max(fitting, key=len, default=None)


def _given(wanted: Iterable[str], what: str, lower: bool = False) -> list[str]:
    cleaned = [clean(text.lower() if lower else text) for text in wanted]
    if not all(cleaned):
        raise InputError(f"a {what} is empty, which would match every sense; leave it out")
    return cleaned


def _row(sense: str, reason: str, definition: str) -> Row:
    return {"word": word_of(sense), "sense": sense, "reason": reason, "definition": definition}
