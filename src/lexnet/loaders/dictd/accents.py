"""GCIDE writes what ASCII lacks as a code in brackets: `['e]` for é, `[ae]` for æ."""

import html.entities
import re
import unicodedata
from functools import lru_cache

_CODE = re.compile(r"\[([^\s\[\]]{1,9})\]")

_MARKS = {
    "'": "\N{COMBINING ACUTE ACCENT}",
    "`": "\N{COMBINING GRAVE ACCENT}",
    "^": "\N{COMBINING CIRCUMFLEX ACCENT}",
    '"': "\N{COMBINING DIAERESIS}",
    "~": "\N{COMBINING TILDE}",
    "=": "\N{COMBINING MACRON}",
    ",": "\N{COMBINING CEDILLA}",
    ".": "\N{COMBINING DOT ABOVE}",
    "*": "\N{COMBINING RING ABOVE}",
    "-": "\N{COMBINING UP TACK BELOW}",
}
_SUFFIXES = {
    "^": "\N{COMBINING BREVE}",
    "cr": "\N{COMBINING BREVE}",
    "mac": _MARKS["="],
    "um": _MARKS['"'],
    "til": _MARKS["~"],
    "cir": _MARKS["^"],
    "acute": _MARKS["'"],
    "sl": _MARKS["-"],
    "dot": _MARKS["."],
    "sdot": "\N{COMBINING DOT BELOW}",
    "dd": "\N{COMBINING DIAERESIS BELOW}",
    "caron": "\N{COMBINING CARON}",
}
_MARKED = re.compile(f"([{re.escape(''.join(_MARKS))}])([A-Za-z])")
_SUFFIXED = re.compile(f"([A-Za-z])({'|'.join(map(re.escape, _SUFFIXES))})")
_NAMED = {
    "ae": "æ",
    "AE": "Æ",
    "oe": "œ",
    "OE": "Œ",
    "=ae": "ǣ",
    "aemac": "ǣ",
    "=oo": "o͞o",
    "oo^": "o͝o",
    "ng": "ŋ",
    "th": "th",
    "yogh": "ȝ",
    "digamma": "ϝ",
    "sigmat": "ς",
    "root": "√",
    "cuberoot": "∛",
    "divby": "÷",
    "sec": "″",
    "min": "′",
    "bprime": "″",
    "ldqo": "“",
    "rdqo": "”",
    "filig": "fi",
    "fllig": "fl",
    "ffllig": "ffl",
    "nbsp": " ",
    "ounceap": "℥",
    "dele": "₰",
    "pounds": "£",
    "Crev": "Ɔ",
    "break": "",
    "colret": "",
}
# Other names that HTML has are English words, which the editors put in brackets too.
_AS_IN_HTML = re.compile(
    "(?i)alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|omicron|pi|rho"
    "|sigma|tau|upsilon|phi|chi|psi|omega|eth|thorn|deg|sect|para|times|div|middot|sharp|flat"
    r"|natural|dagger|rarr|larr|male|female|prime|plusmn|infin|frac\d\d"
)


def decode_accents(text: str) -> str:
    """The text with its codes replaced. Brackets that hold no known code stay as they are."""
    return _CODE.sub(lambda code: _character(code[1]), text)


@lru_cache(maxsize=4096)
def _character(code: str) -> str:
    if code in _NAMED:
        return _NAMED[code]
    if marked := _MARKED.fullmatch(code):
        mark, letter = marked.groups()
        # A dot goes over a vowel, and under the consonants of Sanskrit and Arabic.
        below = mark == "." and letter not in "aeiouycgz"
        return _composed(letter, _SUFFIXES["sdot"] if below else _MARKS[mark])
    if (suffixed := _SUFFIXED.fullmatch(code)) and code not in ("sum", "gum", "rum", "odd"):
        return _composed(suffixed[1], _SUFFIXES[suffixed[2]])
    if _AS_IN_HTML.fullmatch(code):
        return html.entities.html5.get(f"{code};", f"[{code}]")
    return f"[{code}]"


def _composed(letter: str, mark: str) -> str:
    return unicodedata.normalize("NFC", letter + mark)
