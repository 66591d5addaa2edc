"""German terms: the lemma within each pattern, and the complements that synonyms share."""

import re
from typing import NamedTuple

from lexnet.loaders.ding.terms import (
    Term,
    either,
    read_nominals,
    share_closing_complements,
    spell_out,
    tighten_slashes,
    without,
    word_set,
)

_PREPOSITION = either(
    "als an auf aus bei bis bis_zu durch für gegen gegenüber hinter in mit nach neben ohne über um "
    "unter von vor wegen zu zwischen"
)
_CASE = r"(?:\{\+? ?(?:Nom|Gen|Dat|Akk)[^{}]*\}|\+ ?(?:Nom|Gen|Dat|Akk)\b\.?)"
_PREPOSITIONS = rf"{_PREPOSITION}(?: {_CASE})?(?: ?[/,;] ?{_PREPOSITION}(?: {_CASE})?)*"
_FILLER = (
    r"(?<![\w-])(?:(?:jdn|jdm|jmdn|jmdm|jmd|jd|etw(?!\. zu tun))\b\.?"
    r"|jds\.(?! [A-ZÄÖÜ])|jemande[nm]\b"
    r"|einer? (?:\w+ )?Sache\b)"
)
_CLAUSE = r"(?:um )?etw\. (?:nicht )?zu (?:tun|sein)|\b(?:dass|ob)(?: ?(?:…|\.\.\.)|(?=\)|$))"
_OR_NOUN = r"/(?:eine?[mnr]?|d(?:er|ie|as|em|en)) [A-ZÄÖÜ][\w/-]+"
_ARGUMENT = rf"(?:{_FILLER}|…)(?: ?/ ?(?:{_FILLER}|sich\b)|{_OR_NOUN})*(?: {_CASE})?"
_PHRASE = (
    rf"{_CLAUSE}|{_ARGUMENT} gegenüber\b"
    rf"|(?:{_PREPOSITIONS} (?:sich/)?)?{_ARGUMENT}(?: und {_ARGUMENT})?|{_CASE}"
)
_REFLEXIVE = r"^sich\b(?: selbst\b)?|(?<=\. )sich\b"
_CORRELATE = r"\b(?:es|da(?:zu|von|für|mit|gegen|r(?:auf|an|über|um|in)))\b(?=.*, (?:etw|dass|ob))"
_OPTIONAL = re.compile(rf"(?:(?>{_PHRASE}|{_PREPOSITIONS}|^sich\b)[ /,;]*)+")
_COMPLEMENT = re.compile(
    rf"{_PHRASE}|{_REFLEXIVE}|{_CORRELATE}|(?<!\S)\([^()]*\)(?!\w)|(?<= ){_PREPOSITIONS}$"
)
_LEADING = re.compile(rf"(?:(?>{_PHRASE}|sich\b|\([^()]*\))[ /])+")
_HAS_PREPOSITION = re.compile(_PREPOSITION)
_HAS_ACCUSATIVE = re.compile(r"(?:^\(?|\.\)? |^sich )(?:etw|jdn)\.")
_OWN_OBJECT = re.compile(
    r"^((?:sich |jdm\. )?)ein(?:en?)? ((?:[a-zäöüß]+ )?[A-ZÄÖÜ][\w/-]+)(?: usw\.)?(?= [a-zäöü(])"
)
_NOUN_WITH_ARTICLE = re.compile(r"(?:der|die|das|eine?) ([A-ZÄÖÜ][\w-]*)")
_ALTERNATIVES = re.compile(r"(?<!\S)[a-zäöüß]+n(?:/[a-zäöüß]+n)+(?=$| \()")
# "einer Sache" is a dative as a rule, and a genitive with these.
_WITH_GENITIVE = word_set(
    "anklagen annehmen bedienen bedürfen befleißigen belehren bemächtigen berauben beschuldigen "
    "besinnen bezichtigen entbehren entheben enthalten entledigen entsinnen erfreuen erinnern "
    "ermangeln erwehren gedenken harren rühmen schämen überführen verdächtigen vergewissern "
    "versichern würdigen zeihen"
)


class Government(NamedTuple):
    """What the first German verb takes. It tells English particles from prepositions."""

    verb: str
    accusative: bool
    dative: bool
    preposition: bool


def is_complement(aside: str) -> bool:
    return bool(_OPTIONAL.fullmatch(aside))


def has_own_object(term: Term) -> bool:
    return bool(_OWN_OBJECT.match(term.text))


def take_own_objects(terms: list[Term]) -> list[str]:
    """Turn `einen Ort einnehmen` into `etw. einnehmen`, and give the nouns that were replaced."""
    nouns: list[str] = []
    for term in terms:
        if found := _OWN_OBJECT.match(term.text):
            term.text = f"{found[1]}etw.{term.text[found.end() :]}"
            nouns += found[2].split("/")
    return nouns


def read_verbs(terms: list[Term]) -> list[Term]:
    """The verbs with their lemmas and whole patterns, one for each of `bringen/bewegen`."""
    for term in terms:
        term.text = tighten_slashes(term.text)
    verbs = spell_out(_ALTERNATIVES, terms)
    share_closing_complements(verbs)
    for run in _runs(verbs):
        share_closing_complements(run)
    _share_closing_clause(verbs)
    preceding, tags = "", verbs[0].tags
    for verb in verbs:
        verb.lemma = without(_COMPLEMENT, verb.text)
        if leading := _LEADING.match(verb.text):
            preceding, tags = leading[0].removeprefix("sich "), verb.tags
        elif verb.tags == tags and _lacks_complements(verb):
            verb.text = preceding + verb.text
        if verb.lemma in _WITH_GENITIVE and "{" not in verb.text:
            verb.text = re.sub(r"(?:^|(?<=[.h] )|(?<=/))einer Sache", r"\g<0> {+Gen.}", verb.text)
    return verbs


def read_others(terms: list[Term]) -> None:
    read_nominals(_COMPLEMENT, terms)
    for term in terms:
        if term.tags and (noun := _NOUN_WITH_ARTICLE.fullmatch(term.text)):
            term.lemma = noun[1]


def government(verb: Term) -> Government:
    complements = " ".join(_COMPLEMENT.findall(verb.text))
    accusative = "vt" in verb.tags or bool(_HAS_ACCUSATIVE.search(verb.text))
    dative = "jdm" in complements or "Sache" in complements
    return Government(verb.lemma, accusative, dative, bool(_HAS_PREPOSITION.search(complements)))


def _runs(verbs: list[Term]) -> list[list[Term]]:
    """Each verb that leads with its complements, and the bare ones that follow and share them."""
    runs: list[list[Term]] = []
    for verb in verbs:
        if runs and verb.tags == runs[-1][0].tags and " " not in verb.text.partition(" (")[0]:
            runs[-1].append(verb)
        else:
            runs.append([verb])
    return runs


def _share_closing_clause(verbs: list[Term]) -> None:
    """As in `jdm. raten; nahelegen, etw. zu tun`."""
    *others, last = verbs
    _, comma, clause = last.text.partition(", ")
    if re.fullmatch(_CLAUSE, clause) and not any(re.search(r"etw\.|,", v.text) for v in others):
        for verb in others:
            verb.text += comma + clause


def _lacks_complements(verb: Term) -> bool:
    """It has none outside parentheses, and no noun that may be its object."""
    starts_with_noun = verb.text[0].isupper() or re.match(r"(?:d|s?ein)\w{0,2} ", verb.text)
    return re.split(r" \(|,", verb.text)[0] == verb.lemma and not starts_with_noun
