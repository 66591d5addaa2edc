"""The parts after a line's first bar: inflections of its words, or examples."""

import re
from collections.abc import Iterable

from lexnet.loaders.ding.terms import Term, terms_of

Pair = tuple[str, str]
"""A sub-entry: its German and its English."""

_PERSON = re.compile(
    r"^(?:(?:I|you|he|she|it|we|they|ich|du|er|sie|es|wir|ihr)[/ ])*"
    r"(?:(?:have|has|had|would|is|was)[/ ])*"
)
_NOT_A_FORM = re.compile(r"^to |^(?!I[ /])[A-Z]|[.?!]$")
_DEGREE = re.compile(r"am \w+sten\b|\w+er(?:;|$)")


def take_inflections(
    pairs: Iterable[Pair], pos: str, german: list[Term], english: list[Term]
) -> list[Pair]:
    """Give the terms their inflected forms, and return the other sub-entries.

    Inflections come first: once an example is met, the rest are examples.
    """
    examples: list[Pair] = []
    for pair in pairs:
        if examples or not _inflects(pair, pos, german, english):
            examples.append(pair)
        else:
            _add_forms(pair[0], german)
            _add_forms(pair[1], english)
    return examples


def _inflects(pair: Pair, pos: str, german: list[Term], english: list[Term]) -> bool:
    if pos == "v":
        return _is_verb_form(pair, english)
    forms = terms_of(pair[0], _never)
    if not forms or not any(_is_near(forms[0].text, term.lemma) for term in german):
        return False
    if pos == "n":
        return "pl" in forms[0].tags and not any(term.forms for term in german)
    return pos in ("adj", "adv") and bool(_DEGREE.match(pair[0]))


def _is_verb_form(pair: Pair, english: list[Term]) -> bool:
    if _NOT_A_FORM.search(pair[1]) or pair[0].startswith("nicht ") or "{" in pair[0]:
        return False
    words = _PERSON.sub("", pair[1].partition(";")[0]).split()
    rest_of_patterns = {word for term in english for word in re.findall(r"\w+", term.text)}
    return all(word in rest_of_patterns for word in re.findall(r"\w+", " ".join(words[1:])))


def _add_forms(side: str, terms: list[Term]) -> None:
    """Forms stand in their words' order; where some are missing, spelling tells whose they are."""
    forms = [form.text for form in terms_of(side, _never)]
    for index, form in enumerate(forms):
        if len(forms) == len(terms):
            owner = terms[index]
        else:
            owner = max(terms, key=lambda term: _shared_start(form, term.lemma))
        owner.forms.append(form)


def _is_near(form: str, lemma: str) -> bool:
    """Endings and umlauts change a few letters; a compound adds more."""
    form = form.removeprefix("am ")
    longest = len(lemma) + 4 * len(lemma.split())
    return len(form) <= longest and (form[:1] == lemma[:1] or form[:1] in "ÄÖÜäöü")


def _shared_start(form: str, lemma: str) -> int:
    form = _PERSON.sub("", form)
    return next(
        (i for i, (a, b) in enumerate(zip(form, lemma, strict=False)) if a != b), len(lemma)
    )


def _never(aside: str) -> bool:
    return False
