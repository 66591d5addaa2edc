"""Webster capitalises every headword. The running text shows which of them are names."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from enum import Enum, auto

_WORD = re.compile(r"[^\W\d_]+")
_MID_SENTENCE = re.compile(r"(?<=[a-z,] )[A-Za-z][a-z]+")
_HEADING = re.compile(r"\s*([^\\\n]+?)\s\\[^\\]*\\(?:[^\n]*\n(?=\S))*")
_PROPER = re.compile(r"[^\n]*\b(?:prop|pr)\. ?(?:n|a|adj)\.")
_ASIDES = re.compile(r"\[[^\[\]]*\]|\{[^{}]*\}|--[A-Z][^\n]*|\n\n(?s:.*)")
_DEFINES_A_NAME = re.compile(
    r"\n +(?:1\. )?(?:\([^()]*\)\s+)?(?:An?|The|One\sof\sthe)\s(?:[\w,-]+\s){0,3}?"
    r"(?:(?:sub)?(?:genus|order|class|family|tribe|division|group)\s+of\s|god(?:dess)?\s+of\s"
    r"|constellation|(?:son|daughter|wife)\sof\s[A-Z])"
)
_NAMING_FIELD = re.compile(r"\((?:Zo|Bot|Paleon|Biol|Astron|[\w. &]*Myth)")
_STEM = 5


class _Sign(Enum):
    """What an article itself shows of its headword."""

    NONE = auto()
    NAME = auto()
    USED_WITH_CAPITAL = auto()
    USED_WITHOUT = auto()
    DEFINED_LIKE_A_NAME = auto()


class Capitals:
    """Decides the case of headwords from a first pass over all the articles."""

    def __init__(self, articles: Iterable[tuple[int, str]]) -> None:
        self._uses: Counter[str] = Counter()
        self._signs: dict[int, _Sign] = {}
        self._articles: dict[str, list[int]] = defaultdict(list)
        for line, text in articles:
            self._uses.update(_MID_SENTENCE.findall(text))
            if (heading := _HEADING.match(text)) and heading[1][0].isupper():
                self._articles[heading[1]].append(line)
                self._signs[line] = _sign(heading[1], text, heading.end())

    def headword(self, word: str, line: int) -> str:
        """A headword of the article at a line, in the case in which it is written."""
        return word if self._is_name(word, self._signs.get(line, _Sign.NONE)) else _lowered(word)

    def mention(self, word: str) -> str:
        """A word that an article refers to: a name only if each of its own articles is."""
        signs = [self._signs[line] for line in self._articles.get(word, ())] or [_Sign.NONE]
        return word if all(self._is_name(word, sign) for sign in signs) else _lowered(word)

    def _is_name(self, phrase: str, sign: _Sign) -> bool:
        first = _WORD.match(phrase)
        if not first or not first[0].istitle() or sign is _Sign.NAME or phrase in ("I", "O"):
            return True
        with_capital, without = self._uses[first[0]], self._uses[first[0].lower()]
        if sign is _Sign.USED_WITH_CAPITAL:
            return with_capital * 5 >= without
        if sign is _Sign.USED_WITHOUT:
            return with_capital > without * 5
        if sign is _Sign.DEFINED_LIKE_A_NAME:
            return without <= with_capital + 1
        return with_capital > without or (not without and not phrase[1:].islower())


def _sign(word: str, text: str, end: int) -> _Sign:
    if _PROPER.match(text, end):
        return _Sign.NAME
    definition = _ASIDES.sub("", text[end:])
    uses = _MID_SENTENCE.findall(" ".join(definition.split()))
    if word.lower() in uses:
        return _Sign.USED_WITHOUT
    if word in uses:
        return _Sign.USED_WITH_CAPITAL
    stem = word[: min(_STEM, max(len(word) - 2, 3))]
    akin = " " not in word and f" {stem}" in definition and any(u.startswith(stem) for u in uses)
    if akin or (_NAMING_FIELD.search(definition) and _DEFINES_A_NAME.search(definition)):
        return _Sign.DEFINED_LIKE_A_NAME
    return _Sign.NONE


def _lowered(word: str) -> str:
    return word[:1].lower() + word[1:]
