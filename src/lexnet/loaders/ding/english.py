"""English terms: the lemma within each pattern, and the complements that synonyms share."""

import re

from lexnet.loaders.ding.german import Government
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
    "about above across after against along among amongst around round as at before behind below "
    "beneath beside between beyond by for from in inside into of off on onto on_to out_of outside "
    "over past through throughout to toward towards under underneath unto upon via with within "
    "without"
)
_PREPOSITIONS = rf"{_PREPOSITION}(?:\.? ?[/,;] ?{_PREPOSITION})*\.?"
_FILLER = (
    r"(?<![\w-])(?:(?:sb|sth|so(?=\.))(?:\.|\b(?!\.))|(?:one|your|it)self|somebody|someone)"
    r"(?![\w’'])"
)
_CLAUSE = (
    rf"(?:(?:not )?(?:how )?to (?:do|be)|doing|having done|being|(?<=\. )do) {_FILLER}"
    r"|\b(?:that|whether|if)(?:/(?:that|whether|if|how))*(?: ?(?:…|\.\.\.)|(?=\)|$))"
    r"|\bto do$|\bdoing$"
)
_OR_NOUN = r"/(?:an?|the|sb\.[’']s) [\w/-]+(?: part)?"
_ARGUMENT = rf"(?:{_CLAUSE}|{_FILLER}|…)(?: ?/ ?(?:{_CLAUSE}|{_FILLER})|{_OR_NOUN})*"
_PHRASE = rf"(?:{_PREPOSITIONS} )?{_ARGUMENT}(?: and {_ARGUMENT})?"
_OPTIONAL = re.compile(rf"(?:(?>{_PHRASE}|{_PREPOSITIONS})[ /,;]*)+")
_COMPLEMENT = re.compile(rf"{_PHRASE}|(?<!\S)\([^()]*\)(?!\w)|<>")
_STRANDED = re.compile(rf" ({_PREPOSITIONS})(?=(?: \([^()]*\))*$)")
_LONE_WORD = re.compile(rf" \((\w+)\)(?=( {_PREPOSITION}| s[bt])?)")
_AFTER_VERB = re.compile(rf"^to (\S+) (in|on|off|over|through|a?round|along) (?={_FILLER})")
_OWN_OBJECT = re.compile(
    rf"^(to (?!{either('be have take make give do get pay put go keep')})\S+"
    r"(?: (?:up|down|out|off|away|back))?(?: <>)?) "
    rf"an? ((?:(?!{_PREPOSITION})[\w/-]+ ?){{1,3}}?)(?: etc\.)?(?= {_PHRASE}$| \(|$)"
)
_ADVERBS = "up down out off away back around round about along together apart aside forth forward"
_ALTERNATIVES = re.compile(
    rf"(?<=^to )[\w-]+(?:/[\w-]+)+"
    rf"|{either(_ADVERBS)}(?:/{either(_ADVERBS)})+(?= <>|$| {_PREPOSITION}| \()"
)
_ALSO_PARTICLES = word_set("in on off over through about around round along across by behind")
_MOSTLY_PARTICLES = {"off", "around", "round", "along"}
# These take no object of their own, so "over" or "off" after them begins a phrase.
_INTRANSITIVE = word_set(
    "be climb come cross fall fly get gloss go jump leap live look pass pore preside rule run "
    "sail skate skim skip step stumble travel trip walk watch"
)
# These need an object, so "in" or "on" after them is a particle.
_HANDLING = word_set("add bring carry hand let put send show slip switch take throw try turn")


def is_complement(aside: str) -> bool:
    return aside not in _MOSTLY_PARTICLES and bool(_OPTIONAL.fullmatch(aside))


def take_own_objects(terms: list[Term]) -> list[str]:
    """Turn `to seize a place` into `to seize sth.`, and give the nouns that were replaced."""
    nouns: list[str] = []
    for term in terms:
        if found := _OWN_OBJECT.match(tighten_slashes(term.text)):
            term.text = f"{found[1]} sth.{found.string[found.end() :]}"
            nouns += found[2].strip().split("/")
    return nouns


def read_verbs(terms: list[Term], german: Government) -> list[Term]:
    """The verbs with their lemmas and whole patterns, one for each of `go/run to seed`."""
    for term in terms:
        _regularise(term, german)
    verbs = spell_out(_ALTERNATIVES, terms)
    if german.preposition or german.dative:
        share_closing_complements(verbs)
    else:
        share_closing_complements([v for v in verbs[:-1] if "." not in v.text] + verbs[-1:])
    following = ""
    for verb in reversed(verbs):
        verb.text = _AFTER_VERB.sub(lambda found: _mark_particle(found, german), verb.text)
        verb.lemma, written = _divide(verb.text, german.preposition and "." not in following)
        if german.preposition and (further := _further_phrase(verb.text, written, following)):
            verb.text += further
        elif written:
            following = written
        elif following and (following.endswith(".") or " " not in verb.lemma):
            verb.text = _with_complements(verb.text, following)
    return verbs


def read_others(terms: list[Term]) -> None:
    read_nominals(_COMPLEMENT, terms)


def _regularise(term: Term, german: Government) -> None:
    """One way of writing each thing. The `(over)` of `to switch (over) to sth.` is no slot."""
    text = re.sub(r"<> (\w+) (?=s[bt])", r"\1 <> ", tighten_slashes(term.text))
    text = text.removeprefix("to to ").replace("., with", ". with").rstrip(":")
    text = text.replace("(up)on", "on/upon").replace("in(to)", "in/into")
    for found in _LONE_WORD.finditer(text):
        if found[1] in _ALSO_PARTICLES and (found[2] or not german.preposition):
            term.notes.append(found[1])
            text = text.replace(f" ({found[1]})", "")
    term.text = text if text.startswith("to ") else f"to {text}"


def _mark_particle(found: re.Match[str], german: Government) -> str:
    """Add the `<>` that Ding leaves out of `to turn over sth.`."""
    verb, word = found.groups()
    if verb in _INTRANSITIVE or not german.accusative:
        return found[0]
    has_second_slot = bool(re.search(rf"\. \(?{_PREPOSITION}", found.string))
    is_particle = (
        word in ("off", "over")
        or (verb in _HANDLING and word != "through")
        or (word == "in" and german.verb.startswith(("ein", "herein", "hinein", "rein")))
    )
    return f"{found[0]}<> " if is_particle and has_second_slot >= german.preposition else found[0]


def _divide(text: str, expects_preposition: bool) -> tuple[str, str]:
    """The lemma, and the complements that stand outside parentheses."""
    verb, _, rest = text.removeprefix("to ").partition(" ")
    rest, stranded = f" {rest}", []
    found = _STRANDED.search(rest)
    if found and _is_preposition(found, expects_preposition):
        rest, stranded = rest[: found.start()] + rest[found.end() :], [found[1]]
    written = [part for part in _COMPLEMENT.findall(rest) if part[0] not in "(<"]
    return f"{verb} {without(_COMPLEMENT, rest)}".strip(), " ".join(written + stranded)


def _is_preposition(stranded: re.Match[str], is_expected: bool) -> bool:
    """`to impact on` lacks its filler, while `to wall in` ends in a particle."""
    word = stranded[1]
    if word not in _ALSO_PARTICLES:
        return word not in ("past", "under", "outside", "inside", "above", "below")
    is_last = stranded.end() == len(stranded.string)
    return is_last and is_expected and word not in _MOSTLY_PARTICLES


def _further_phrase(text: str, written: str, following: str) -> str:
    """What `to enrich sth.` lacks of `to fortify sth. with sth.`."""
    rest = following.removeprefix(written)
    is_shared = text.endswith(".") and " " not in written and rest != following
    return rest if is_shared and re.match(f" {_PREPOSITION}", rest) else ""


def _with_complements(text: str, complements: str) -> str:
    verb, bracket, optional = text.partition(" (")
    if bracket and complements.split()[0] in re.findall(r"\w+", optional):
        return text
    return f"{verb} {complements}{bracket}{optional}"
