"""Sorting the words of a definition into the few classes that head finding tells apart."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Final, TypeAlias

from lexnet.english.morphology import lemmas
from lexnet.english.wordlist import readings, usual_tag

Vocabulary: TypeAlias = Mapping[str, Collection[str]]
"""A dictionary's headwords, each with its parts of speech."""

DETERMINER: Final = "determiner"
PREPOSITION: Final = "preposition"
CLAUSE: Final = "start of a clause"
CONJUNCTION: Final = "conjunction"
COMMA: Final = "comma"
END: Final = "end"
ADVERB: Final = "adverb"
NOUN: Final = "noun"
MOSTLY_NOUN: Final = "noun, at times an adjective"
MOSTLY_ADJECTIVE: Final = "adjective, at times a noun"
ADJECTIVE: Final = "adjective"
ING: Final = "-ing form"
PARTICIPLE: Final = "past participle"

CONNECTIVES = frozenset({COMMA, CONJUNCTION})
NOUNS = frozenset({NOUN, MOSTLY_NOUN})
ADJECTIVES = frozenset({ADJECTIVE, MOSTLY_ADJECTIVE})
CONTENT = NOUNS | ADJECTIVES | {ING, PARTICIPLE}


def word_set(words: str) -> frozenset[str]:
    """The words of a list written with white space between them."""
    return frozenset(words.split())


_CLOSED_CLASSES = {
    DETERMINER: """a an the any some its his her their one's our your my each every this these
        those no another either several many""",
    PREPOSITION: """of in on at by for from to with without within into onto upon about above
        across after against along among amongst amid around as before behind below beneath
        beside besides between betwixt beyond during except inside outside like near off out
        over past per since than through throughout toward towards under underneath unlike until
        till unto up down via next opposite""",
    CLAUSE: """who whom whose which that where when whereby wherein whereon whereof wherewith
        whence while whether if because although though but what how why is are was were has
        have had may can could should would you he she it they we etc e.g i.e viz such""",
    CONJUNCTION: "or and nor &",
    COMMA: ",",
    ADVERB: """not very so too also often sometimes now once more most less least much somewhat
        rather quite almost always never ever esp usu together away apart aside forth again just
        already still then thus there here perhaps well long-since itself himself oneself""",
    ADJECTIVE: """two three four five six seven eight nine ten eleven twelve other same own old
        small large great little big new young few various numerous certain""",
    NOUN: """one anything something anyone someone somebody anybody everything nothing thing
        bible swivel stole""",
    MOSTLY_NOUN: "top",
}
_CLOSED = {word: kind for kind, words in _CLOSED_CLASSES.items() for word in words.split()}
_OWN_LEMMAS = word_set("""means species series news people goods clothes mathematics physics
    politics data opera agenda graffiti remains""")
_PLURALS_OF_NAMES = ("ans", "ists", "ites", "ers", "ors", "ids", "ins", "men", "ments", "ings")
_ADJECTIVE_ENDING = re.compile(r"(?:ous|ful|less|able|ible|ical|ish|like|form|most|ward)$")
_AMBIGUOUS_ENDING = re.compile(r"(?:al|ic|ive|ary|ory|ar|ian|ean|oid|ose|ile|ent|ant)$")
_NOUN_ENDING = re.compile(r"(?:fish|fly|family|lily|belly|[^b]bed|syllable)$")
_CHEMICAL_FORMULA = re.compile(r"(?:[A-Z][a-z]?)+\d")
_TOKEN = re.compile(r"(?:e\. ?g|i\. ?e)\b|\d+(?:[,./]\d+)+|\w+(?:[-'’/]+\w+)*['’-]?|[,&:=]|--")


@dataclass(frozen=True, slots=True)
class Word:
    """A token, and what it can be."""

    text: str
    lower: str
    kind: str
    can_be_noun: bool = False
    can_be_verb: bool = False
    """It is the plain form of a verb."""
    mostly_verb: bool = False
    singular: str = ""
    """The lemma, if this is a plural."""
    known: bool = True

    @property
    def plural(self) -> bool:
        return bool(self.singular)


END_OF_PHRASE = Word("", "", END)


def is_function_word(word: str) -> bool:
    """Whether a word in lower case is an article, a preposition, a conjunction or the like."""
    return word == "be" or _CLOSED.get(word) in (DETERMINER, PREPOSITION, CLAUSE, CONJUNCTION)


class Tagger:
    """Classifies words out of context, by the word tables and then by a dictionary's headwords."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._seen: dict[str, Word] = {}

    def words(self, phrase: str) -> list[Word]:
        """The phrase's words, followed by two end marks so that looking ahead is always safe."""
        seen = self._seen
        words = [seen.get(token) or self.word(token) for token in _TOKEN.findall(phrase)]
        words += (END_OF_PHRASE, END_OF_PHRASE)
        return words

    def word(self, text: str) -> Word:
        if text not in self._seen:
            self._seen[text] = self._classify(text)
        return self._seen[text]

    def _classify(self, text: str) -> Word:
        lower = text.lower().replace("’", "'").replace(" ", "")
        parts = self._parts_of_speech(text)
        kind = _CLOSED.get(lower) or self._open_class(text, parts)
        can_be_noun = kind in NOUNS or kind == MOSTLY_ADJECTIVE or "n" in parts
        can_be_noun &= not (kind == PARTICIPLE and lower.endswith(("ed", "en", "wn")))
        can_be_verb = "v" in parts and lower in lemmas(lower, "v")
        return Word(
            text,
            lower,
            kind,
            can_be_noun=can_be_noun and kind not in (ADJECTIVE, ADVERB, DETERMINER),
            can_be_verb=can_be_verb,
            mostly_verb=can_be_verb and ("n" not in parts or usual_tag(lower) in ("VB", "VBP")),
            singular=self._singular(text) if can_be_noun else "",
            known=bool(parts) or lower in _CLOSED,
        )

    def _parts_of_speech(self, text: str) -> Collection[str]:
        lower = text.lower()
        listed = readings(lower) or readings(text)
        if "n" in listed and lower not in listed.get("adj", ()) and usual_tag(lower) == "NN":
            listed.pop("adj", None)  # A number is hardly ever more numb.
        return listed.keys() or self._vocabulary.get(lower) or self._vocabulary.get(text) or ()

    def _open_class(self, text: str, parts: Collection[str]) -> str:
        lower = text.lower()
        if not text[0].isalnum() or _CHEMICAL_FORMULA.match(text):
            return END
        if text[0].isdigit() or lower.endswith(("'s", "’s", "s'", "-")):
            return ADJECTIVE
        tag = usual_tag(lower) or usual_tag(text)
        if "-" in text and not parts:
            return self._class_of_compound(text, tag)
        if not parts and _NOUN_ENDING.search(lower):
            return NOUN
        return _verbal_class(lower, parts, tag) or _nominal_class(lower, parts, tag)

    def _class_of_compound(self, text: str, tag: str) -> str:
        last = self.word(text.rpartition("-")[2]).kind
        if last in (PARTICIPLE, ADJECTIVE):
            return ADJECTIVE
        return NOUN if tag.startswith("NN") else MOSTLY_NOUN if last in NOUNS else MOSTLY_ADJECTIVE

    def _singular(self, text: str) -> str:
        """The singular of a plural noun, in the same case; empty for any other word."""
        lower = text.lower()
        if lower in _CLOSED or lower in _OWN_LEMMAS:
            return ""
        guesses = (readings(lower) or readings(text)).get("n") or self._unlisted_singulars(text)
        others = [guess for guess in guesses if guess.lower() != lower]
        if others != guesses and readings(lower) and usual_tag(lower) != "NNS":
            # The tables give a lemma its other spellings too: real and rial.
            others = [guess for guess in others if f"{guess}s" == lower]
        if not others:
            return ""
        if lower == "leaves":
            others = ["leaf"]
        lemma = next((guess for guess in others if guess in self._vocabulary), others[0])
        return lemma if text[0].islower() else lemma[0].upper() + lemma[1:]

    def _unlisted_singulars(self, text: str) -> list[str]:
        lower = text.lower()
        if lower in self._vocabulary or lower.endswith(("ics", "ous")):
            return []
        guesses = lemmas(lower, "n")
        # Latin names of groups stay as they are.
        if lower.endswith(("s", "men", "ae", "æ") if text.islower() else _PLURALS_OF_NAMES):
            return guesses
        return [guess for guess in guesses if "n" in self._vocabulary.get(guess, ())]


def _verbal_class(lower: str, parts: Collection[str], tag: str) -> str | None:
    inflected = any(lemma != lower for lemma in readings(lower).get("v", ()))
    unlisted = not readings(lower) and len(lower) > 5
    if lower.endswith("ing") and (inflected or (unlisted and "n" not in parts)):
        return ING
    if lower.endswith("ed") and not lower.endswith("eed") and (inflected or "n" not in parts):
        return PARTICIPLE
    if tag in ("VBN", "VBD") or (inflected and "n" not in parts and not lower.endswith("s")):
        return PARTICIPLE
    return None


def _nominal_class(lower: str, parts: Collection[str], tag: str) -> str:
    noun = "n" in parts or tag in ("NN", "NNS")
    if not noun and "adj" not in parts and ("adv" in parts or (not parts and lower.endswith("ly"))):
        return ADVERB
    if tag.startswith("RB") and lower.endswith("ly") and "adj" not in parts:
        return ADVERB
    if noun and "adj" not in parts and lower.endswith("s"):
        return NOUN
    if "adj" in parts or (tag.startswith("JJ") and parts):
        if not noun:
            return ADJECTIVE
        return MOSTLY_NOUN if tag.startswith(("NN", "VB")) and tag != "NNP" else MOSTLY_ADJECTIVE
    if noun or parts:
        return NOUN
    if _ADJECTIVE_ENDING.search(lower):
        return ADJECTIVE
    return MOSTLY_ADJECTIVE if tag.startswith("JJ") or _AMBIGUOUS_ENDING.search(lower) else NOUN
