"""What the labels and parentheses of a line say: subject areas, typical nouns, or notes."""

import re

from lexnet.loaders.ding.terms import Term, either, word_set
from lexnet.loaders.subject_areas import is_subject_area

_FIELD = re.compile(
    either(
        "railway mining engineering law metallurgy forestry spinning weaving tanning dyeing "
        "foundry brewery surveying sports football volleyball tennis golf chess fencing cycling "
        "accounting banking electroplating finishing audio TV theatre game "
        "carpentry papermaking crochet knitting optics astronautics military psychoanalysis "
        "hunting skiing boxing road_building Bible stock_exchange "
        "Bahn Bergbau Wasserbau Börse Galvanik"
    )
    + r"(?:$|,)"
)
_EXAMPLE_MARKS = re.compile(
    r"^(?:e\. ?g\.|z\. ?B\.|esp\.|bes\.),? | (?:etc|usw)\b\.?|,? ?(?:…|\.\.\.)$"
)
_SEPARATOR = re.compile(r" ?[,;/] ?(?:or |and )?| (?:or|and|oder|und) ")
_ARTICLE = re.compile(r"^(?:of )?(?:(?:an?|the|your|one[’']s|sb\.[’']s|ein|eine|einen) )?")
_NO_NOUN_PHRASE = re.compile(
    r"\bs(?:b|th)\.(?![’'])|[:!?+]|\w{3}ly$|^"
    + either(
        "to be become make get have in on at by for from with without into onto as so when if "
        "after before during through over under about against out up not no using"
    )
)
_GERMAN_NOUN_PHRASE = re.compile(
    r"(?:(?:eine?n?|d(?:er|ie|as|en)|\w+e[rsn]?) )*[A-ZÄÖÜ][\w-]*(?: (?:von|de[rs]) [\w -]+)?"
)
_ANY_SUBJECT = word_set("person thing matter Person Sache")
_PARTICLES = word_set("up down out off away back along round around together apart forth")
_ENGLISH_OBJECT = re.compile(r"to \S+ (?:\w+ <> )?s(?:th|b)\.")
_MOST_WORDS = 4


def sort_labels(german: list[Term], english: list[Term]) -> list[str]:
    """Take out the subject areas, which hold for the whole line wherever they stand."""
    areas: list[str] = []
    for term in (*german, *english):
        if term.labels:
            areas += filter(is_subject_area, term.labels)
            term.labels = [label for label in term.labels if label not in areas]
    return list(dict.fromkeys(areas))


def share_closing_asides(terms: list[Term]) -> None:
    """Parentheses after the last synonym also speak of those that have none of their own."""
    following: list[str] = []
    for term in reversed(terms):
        # The `(off)` of `to peel (off)` belongs to its verb alone.
        term.notes += [aside for aside in term.closing_asides if aside in _PARTICLES]
        term.closing_asides = [aside for aside in term.closing_asides if aside not in _PARTICLES]
        term.closing_asides = following = term.closing_asides or following


def keep_as_notes(terms: list[Term]) -> None:
    for term in terms:
        term.notes += term.inner_asides + term.closing_asides


def sort_verb_asides(german: list[Term], english: list[Term]) -> None:
    """Tell typical subjects and objects from glosses.

    German capitals show whether parentheses hold nouns, and so decide for the English beside them.
    """
    takes_object = _takes_object(german[0])
    for term in german:
        term.notes += [aside for aside in term.inner_asides if not _is_german_nouns(aside)]
        for aside in filter(_is_german_nouns, term.inner_asides):
            term.tobj += _nouns(aside)
        for aside in term.closing_asides:
            _file(term, aside, _is_german_nouns(aside), takes_object)
    beside = max((term.closing_asides for term in german), key=len)
    inner = [_nouns(aside) for aside in german[0].inner_asides if _is_german_nouns(aside)]
    for term in english:
        has_object = takes_object or bool(_ENGLISH_OBJECT.match(term.text))
        for aside in term.inner_asides:
            _file(term, aside, _has_article(aside) or _answers(aside, inner), has_object)
        for index, aside in enumerate(term.closing_asides):
            aligned = [beside[index]] if len(beside) == len(term.closing_asides) else beside
            holds_nouns = _is_english_nouns(aside, aligned) or _answers(aside, inner)
            _file(term, aside, holds_nouns, has_object)
    if inner and english[-1].inner_asides:
        # As in `to pass; to shift (the blame) on to sb.`.
        for term in english[:-1]:
            term.tobj = term.tobj or list(english[-1].tobj)


def _answers(aside: str, german_objects: list[list[str]]) -> bool:
    """Whether it lists as many nouns as the German has before its verb: `(Fleisch) zerlegen`."""
    count = len(_nouns(aside))
    return _is_english_nouns(aside, []) and any(len(nouns) == count for nouns in german_objects)


def _takes_object(german: Term) -> bool:
    """Its tag says so, or a filler, or nouns in the object's place: `(Gefühle) beherrschen`."""
    if "vi" in german.tags:
        return False
    has_nouns = "vr" not in german.tags and any(map(_is_german_nouns, german.inner_asides))
    has_filler = re.match(r"(?:sich )?(?:etw|jdn)\.", german.text)
    return "vt" in german.tags or has_nouns or bool(has_filler)


def _file(term: Term, aside: str, holds_nouns: bool, takes_object: bool) -> None:
    nouns = _nouns(aside)
    if _FIELD.search(aside) and not _has_article(aside):
        term.domains.append(aside)
    elif not holds_nouns:
        term.notes.append(aside)
    elif aside.startswith("of ") or _ANY_SUBJECT.issuperset(nouns):
        term.tsubj += nouns
    elif takes_object or _has_article(aside):
        term.tobj += nouns
    else:
        term.tsubj += nouns


def _has_article(aside: str) -> bool:
    return _ARTICLE.sub("", aside) != aside


def _nouns(aside: str) -> list[str]:
    items = _SEPARATOR.split(_EXAMPLE_MARKS.sub("", aside))
    return [noun for item in items if (noun := _ARTICLE.sub("", item.strip()))]


def _is_german_nouns(aside: str) -> bool:
    return all(_GERMAN_NOUN_PHRASE.fullmatch(noun) for noun in _nouns(aside))


def _is_english_nouns(aside: str, german_asides: list[str]) -> bool:
    if aside.startswith("of "):
        return True
    nouns = _nouns(aside)
    if any(_NO_NOUN_PHRASE.search(noun) or len(noun.split()) > _MOST_WORDS for noun in nouns):
        return False
    if _has_article(aside) or _EXAMPLE_MARKS.search(aside) or not german_asides:
        return True
    return any(map(_is_german_nouns, german_asides))
