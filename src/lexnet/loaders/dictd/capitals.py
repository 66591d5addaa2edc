"""Webster capitalises every headword. The running text shows which of them are names."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from enum import Enum, auto

_WORD = re.compile(r"[^\W\d_]+")
# A capital before another capital (North America) says nothing of the word by itself.
_MID_SENTENCE = re.compile(r" (?<=[a-z,] )(?<!'s )([a-z]{2,}|[A-Z][a-z]++(?! [A-Z]|\}))")
_HEADING = re.compile(r"\s*([^\\\n]+?)\s\\[^\\]*\\(?:[^\n]*\n(?=\S))*(?:[^\n]*\\)?")
_PROPER = re.compile(r"[^\n]*\b(?:prop|pr)\. ?(?:n|a|adj)\.")
_ASIDES = re.compile(r"\[[^\[\]]*\]|\{[^{}]*\}|--[A-Z][^\n]*")
_CALENDAR = re.compile(r"The \w+ (?:and last )?(?:month of the|day of the week)")
_DEFINES_A_NAME = re.compile(
    r"\((?:Zo|Bot|Paleon|Biol|Astron|[\w. &]*Myth)[^()]*\) (?:1\. )?(?:An?|The|One of the) "
    r"(?:[\w,-]+ ){0,3}?(?:(?:sub)?(?:genus|order|class|family|tribe|division|group) of "
    r"|god(?:dess)? of |constellation|(?:son|daughter|wife) of [A-Z])"
)
_DEFINES_A_THING = re.compile(r"(?:[^A-Z(]|\([^()]*\))*+(?:An?|To) (?:[^A-Z.]{40}|[^A-Z.]*\.)")
_FROM_A_NAME = ("an", "ans", "ism", "ist", "ite", "ic", "ese", "ish", "ize", "ine", "esque")
_PERTAINING = re.compile(
    r"(?:(?:[Pp]ertaining|[Rr]elating|[Bb]elonging) to|(?:native|inhabitant|language) of)"
    r",? (?:the )?([A-Z][a-z]{2})"
)
_INITIAL = re.compile(r"[IO]$|[B-Z]\W|A-")
_CONTRACTION = re.compile(r"(?:'[A-Z]|[A-HJ-Z]'(?!s$))[a-z]+")
_LIGATURES = str.maketrans({"æ": "ae", "Æ": "Ae", "œ": "oe", "Œ": "Oe"})
_STEM = 5


class _Sign(Enum):
    """What an article itself shows of its headword."""

    NONE = auto()
    NAME = auto()
    USED_WITH_CAPITAL = auto()
    USED_WITHOUT = auto()
    DEFINED_LIKE_A_NAME = auto()
    DEFINED_LIKE_A_THING = auto()


class Capitals:
    """Decides the case of headwords from a first pass over all the articles."""

    def __init__(self, articles: Iterable[tuple[int, str]]) -> None:
        self._uses: Counter[str] = Counter()
        self._signs: dict[int, _Sign] = {}
        self._articles: dict[str, list[int]] = defaultdict(list)
        for line, text in articles:
            heading = _HEADING.match(text)
            self._uses.update(_MID_SENTENCE.findall(text, heading.end() if heading else 0))
            if heading and heading[1][0].isupper():
                self._articles[_without_ligatures(heading[1])].append(line)
                self._signs[line] = _sign(heading[1], text, heading.end())

    def headword(self, word: str, line: int) -> str:
        """A headword of the article at a line, in the case in which it is written."""
        word = _without_ligatures(word)
        return word if self._is_name(word, self._signs.get(line, _Sign.NONE)) else _lowered(word)

    def mention(self, word: str) -> str:
        """A word that an article refers to: a name only if each of its own articles is."""
        word = _without_ligatures(word)
        signs = [self._signs[line] for line in self._articles.get(word, ())] or [_Sign.NONE]
        return word if all(self._is_name(word, sign) for sign in signs) else _lowered(word)

    def _is_name(self, phrase: str, sign: _Sign) -> bool:
        if _CONTRACTION.fullmatch(phrase):
            return False
        first = _WORD.match(phrase)
        if not first or not first[0].istitle() or sign is _Sign.NAME or _INITIAL.match(phrase):
            return True
        with_capital, without = self._uses[first[0]], self._uses[first[0].lower()]
        if sign is _Sign.USED_WITH_CAPITAL:
            return with_capital * 5 >= without
        if sign is _Sign.USED_WITHOUT:
            return with_capital > without * 5
        if sign is _Sign.DEFINED_LIKE_A_THING and phrase[1:].islower():
            return with_capital > without * 5 + 4
        if sign is _Sign.DEFINED_LIKE_A_NAME:
            return without <= with_capital + 1
        if not phrase[1:].islower() and not without and len(first[0]) > 1:
            return True
        return with_capital > without * 2 + (" " not in phrase)


def _sign(word: str, text: str, end: int) -> _Sign:
    if _PROPER.match(text, end):
        return _Sign.NAME
    definition = " ".join(_ASIDES.sub("", text[end:].partition("\n\n")[0]).split())
    named = _PERTAINING.search(definition) if word.endswith(_FROM_A_NAME) else None
    if (named and word.startswith(named[1])) or _CALENDAR.search(definition):
        return _Sign.NAME
    words = definition.replace(".", " ").replace(",", " ").replace(";", " ")
    if f" {word.lower()} " in words:
        return _Sign.USED_WITHOUT
    # WordNet's additions, unlike Webster's own articles, have their true case.
    if _follows_a_word(f"{word} ", words) or ("[WordNet" in text and "1913" not in text):
        return _Sign.USED_WITH_CAPITAL
    stem = word[: min(_STEM, max(len(word) - 2, 3))]
    akin = word.endswith(_FROM_A_NAME) and " " not in word and _follows_a_word(stem, definition)
    if akin or _DEFINES_A_NAME.search(definition):
        return _Sign.DEFINED_LIKE_A_NAME
    is_thing = " " not in word and _DEFINES_A_THING.match(definition)
    return _Sign.DEFINED_LIKE_A_THING if is_thing else _Sign.NONE


def _follows_a_word(start: str, text: str) -> bool:
    """Whether something stands in the middle of a sentence."""
    *befores, _ = text.split(f" {start}")
    return bool(befores) and any(before[-1:].islower() for before in befores)


def _without_ligatures(word: str) -> str:
    """dictd's headwords spell æ as ae, and Æ as AE, which is no sign of a name."""
    if word.startswith(("AE", "OE")) and word[2:3].islower():
        return word[0] + "e" + word[2:]
    return word if word.isascii() else word.translate(_LIGATURES)


def _lowered(word: str) -> str:
    end = 2 if word.startswith("'") else 1
    return word[:end].lower() + word[end:]
