"""REXX's built-in functions, each as Cypher with a `@name` for each of its arguments."""

from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from lexnet.lql2cypher.limits import MAX_LENGTH
from lexnet.lql2cypher.rexx.values import NUMERAL, Kind, parsed_number


class Takes(Enum):
    TEXT = "text"
    NUMBER = "a number"
    LENGTH = f"a whole number from 0 to {MAX_LENGTH:,}"
    POSITION = f"a whole number from 1 to {MAX_LENGTH:,}"
    CHARACTER = "one character"
    OPTION = "an option"


class Parameter(NamedTuple):
    name: str
    takes: Takes = Takes.TEXT
    default: str | None = None
    """Cypher, which may use earlier arguments; for an option, its letter."""


@dataclass(frozen=True)
class Function:
    parameters: tuple[Parameter, ...]
    body: str = ""
    kind: Kind = Kind.TEXT
    options: dict[str, str] = field(default_factory=dict)
    """The body for each letter, if it takes an option."""
    may_fail: bool = False


def _repeated(text: str, times: str) -> str:
    return f'reduce(s = "", i IN range(1, {times}) | s + {text})'


def _padded(text: str, length: str) -> str:
    return f"left({text} + {_repeated('@pad', length)}, {length})"


def _joined(pieces: str, between: str) -> str:
    return (
        f"head([pieces IN [{pieces}] | "
        f'reduce(s = coalesce(pieces[0], ""), piece IN tail(pieces) | s + {between} + piece)])'
    )


def _words(text: str) -> str:
    return f'[w IN split({text}, " ") WHERE w <> ""]'


def _first(start: str, end: str, test: str) -> str:
    return f"coalesce(head([i IN range({start}, {end}) WHERE {test}]), 0)"


def _made_of(pattern: str) -> str:
    return f'(@text =~ "{pattern}")'


_LONGEST_CHANGE = 10_000_000

_TEXT, _NEEDLE = Parameter("text"), Parameter("needle")
_NUMBER = Parameter("number", Takes.NUMBER)
_LENGTH = Parameter("length", Takes.LENGTH)
_REST = Parameter("length", Takes.LENGTH, "size(@text)")
_START = Parameter("start", Takes.POSITION)
_FROM_THE_START = Parameter("start", Takes.POSITION, "1")
_PAD = Parameter("pad", Takes.CHARACTER, '" "')

_CHARACTER = "substring(@text, i - 1, 1)"
_FROM_START = "substring(@text, @start - 1)"
_POS = (
    f'CASE WHEN @needle <> "" AND {_FROM_START} CONTAINS @needle '
    f"THEN @start + size(split({_FROM_START}, @needle)[0]) ELSE 0 END"
)
_LASTPOS = (
    'CASE WHEN @needle <> "" AND left(@text, @start) CONTAINS @needle '
    "THEN size(left(@text, @start)) - size(@needle) + 1 "
    "- size(split(reverse(left(@text, @start)), reverse(@needle))[0]) ELSE 0 END"
)
_CENTER = (
    "CASE WHEN size(@text) >= @length "
    "THEN substring(@text, (size(@text) - @length) / 2, @length) "
    f"ELSE {_padded(_repeated('@pad', '(@length - size(@text)) / 2') + ' + @text', '@length')} END"
)
_DIFFER = " <> ".join(
    f"left(substring({which}, i - 1, 1) + @pad, 1)" for which in ("@text", "@other")
)
_SUBWORD = (
    'head([parts IN [split(@text, " ")] | head([kept IN '
    '[[i IN range(0, size(parts) - 1) WHERE parts[i] <> ""][@start - 1..@start - 1 + @length]] | '
    f"""{_joined("coalesce(parts[kept[0]..kept[-1] + 1], [])", '" "')}])])"""
)
_TRANSLATE = (
    f'reduce(s = "", c IN [i IN range(1, size(@text)) | {_CHARACTER}] | s + '
    "CASE WHEN @old CONTAINS c "
    "THEN left(substring(@new, size(split(@old, c)[0]), 1) + @pad, 1) ELSE c END)"
)
_TRUNC = (
    "CASE WHEN abs(@number) * 10 ^ @places < 1e15 THEN "
    "head([scaled IN [toInteger(round(abs(@number) * 10 ^ @places, 6))] | "
    'CASE WHEN @number < 0 AND scaled > 0 THEN "-" ELSE "" END '
    '+ toString(toInteger(scaled / 10 ^ @places)) + CASE WHEN @places = 0 THEN "" '
    f"""ELSE "." + right({_repeated('"0"', "@places")} + toString(scaled), @places) END]) END"""
)
_WORDPOS = (
    f"head([phrase IN [{_words('@needle')}] | head([words IN [{_words('@text')}] | "
    + _first(
        "@start", "size(words)", "phrase <> [] AND words[i - 1..i - 1 + size(phrase)] = phrase"
    )
    + "])])"
)
_DATATYPES = {
    "A": _made_of(r"[\\p{L}\\p{M}0-9]+"),
    "B": _made_of("([01]+( +[01]{4}([01]{4})*)*)?"),
    "L": _made_of(r"(\\p{Ll}\\p{M}*)+"),
    "M": _made_of(r"[\\p{L}\\p{M}]+"),
    "N": _made_of(NUMERAL),
    "S": _made_of(r"[\\p{L}0-9.!?_#@\\x24]+"),
    "U": _made_of(r"(\\p{Lu}\\p{M}*)+"),
    "W": f"coalesce({parsed_number('@text')} % 1 = 0, false)",
    "X": _made_of(r"(\\p{XDigit}+( +(\\p{XDigit}{2})+)*)?"),
}

_CENTERING = Function((_TEXT, _LENGTH, _PAD), _CENTER)

FUNCTIONS: dict[str, Function] = {
    "abbrev": Function(
        (_TEXT, _NEEDLE, Parameter("length", Takes.LENGTH, "0")),
        "(@text STARTS WITH @needle AND size(@needle) >= @length)",
        Kind.TRUTH,
    ),
    "abs": Function((_NUMBER,), "abs(@number)", Kind.NUMBER),
    "center": _CENTERING,
    "centre": _CENTERING,
    "changestr": Function(
        (_NEEDLE, _TEXT, Parameter("new")),
        'CASE WHEN @needle = "" THEN @text '
        f"WHEN size(@new) <= size(@needle) OR size(@text) * size(@new) <= {_LONGEST_CHANGE} "
        "THEN replace(@text, @needle, @new) END",
        may_fail=True,
    ),
    "compare": Function(
        (_TEXT, Parameter("other"), _PAD),
        _first("1", "size(@text) + size(@other)", _DIFFER),
        Kind.WHOLE,
    ),
    "copies": Function(
        (_TEXT, Parameter("times", Takes.LENGTH)),
        f"CASE WHEN size(@text) * @times <= {MAX_LENGTH} THEN {_repeated('@text', '@times')} END",
        may_fail=True,
    ),
    "countstr": Function(
        (_NEEDLE, _TEXT),
        'CASE WHEN @needle = "" THEN 0 '
        'ELSE (size(@text) - size(replace(@text, @needle, ""))) / size(@needle) END',
        Kind.WHOLE,
    ),
    "datatype": Function(
        (_TEXT, Parameter("type", Takes.OPTION)), kind=Kind.TRUTH, options=_DATATYPES
    ),
    "delstr": Function(
        (_TEXT, _START, _REST),
        "(left(@text, @start - 1) + substring(@text, @start - 1 + @length))",
    ),
    "index": Function((_TEXT, _NEEDLE, _FROM_THE_START), _POS, Kind.WHOLE),
    "insert": Function(
        (
            Parameter("new"),
            _TEXT,
            Parameter("after", Takes.LENGTH, "0"),
            Parameter("length", Takes.LENGTH, "size(@new)"),
            _PAD,
        ),
        f"({_padded('@text', '@after')} + {_padded('@new', '@length')} + substring(@text, @after))",
    ),
    "lastpos": Function(
        (_NEEDLE, _TEXT, Parameter("start", Takes.POSITION, "size(@text)")), _LASTPOS, Kind.WHOLE
    ),
    "left": Function((_TEXT, _LENGTH, _PAD), _padded("@text", "@length")),
    "length": Function((_TEXT,), "size(@text)", Kind.WHOLE),
    "lower": Function((_TEXT,), "toLower(@text)"),
    "pos": Function((_NEEDLE, _TEXT, _FROM_THE_START), _POS, Kind.WHOLE),
    "reverse": Function((_TEXT,), "reverse(@text)"),
    "right": Function(
        (_TEXT, _LENGTH, _PAD), f"right({_repeated('@pad', '@length')} + @text, @length)"
    ),
    "sign": Function((_NUMBER,), "toInteger(sign(@number))", Kind.WHOLE),
    "space": Function(
        (_TEXT, Parameter("length", Takes.LENGTH, "1"), _PAD),
        f"head([gap IN [{_repeated('@pad', '@length')}] | {_joined(_words('@text'), 'gap')}])",
    ),
    "strip": Function(
        (_TEXT, Parameter("side", Takes.OPTION, "B"), _PAD),
        options={"B": "btrim(@text, @pad)", "L": "ltrim(@text, @pad)", "T": "rtrim(@text, @pad)"},
    ),
    "substr": Function(
        (_TEXT, _START, Parameter("length", Takes.LENGTH, f"size({_FROM_START})"), _PAD),
        _padded(_FROM_START, "@length"),
    ),
    "subword": Function((_TEXT, _START, _REST), _SUBWORD),
    "translate": Function(
        (_TEXT, Parameter("new", default='""'), Parameter("old"), _PAD), _TRANSLATE
    ),
    "trunc": Function((_NUMBER, Parameter("places", Takes.LENGTH, "0")), _TRUNC, may_fail=True),
    "upper": Function((_TEXT,), "toUpper(@text)"),
    "verify": Function(
        (_TEXT, Parameter("allowed"), Parameter("option", Takes.OPTION, "N"), _FROM_THE_START),
        kind=Kind.WHOLE,
        options={
            "M": _first("@start", "size(@text)", f"@allowed CONTAINS {_CHARACTER}"),
            "N": _first("@start", "size(@text)", f"NOT @allowed CONTAINS {_CHARACTER}"),
        },
    ),
    "word": Function((_TEXT, _START), f'coalesce({_words("@text")}[@start - 1], "")'),
    "wordpos": Function((_NEEDLE, _TEXT, _FROM_THE_START), _WORDPOS, Kind.WHOLE),
    "words": Function((_TEXT,), f"size({_words('@text')})", Kind.WHOLE),
}

OF_ONE_ARGUMENT = {
    "datatype": Function((_TEXT,), f'CASE WHEN {_DATATYPES["N"]} THEN "NUM" ELSE "CHAR" END'),
    "translate": FUNCTIONS["upper"],
}
"""Functions that do something else when given only their text."""

EXTREMES = {"max": ">", "min": "<"}
