"""Finds the regular expressions that evidently backtrack without end, as Neo4j cannot stop one."""

import math
import re
from dataclasses import dataclass, field

from lexnet.lql2cypher.limits import MAX_NESTING, MAX_STRETCHES

_TOKEN = re.compile(
    r"""(?P<open> \( (?: \? (?: <?[=!] | > | <\w+> | [\w-]*:? ) )? )
    | (?P<repeat> [*+?] | \{ \d{1,10} (?: , \d{0,10} )? \} ) (?P<manner> [+?]? )
    | \\Q .*? (?: \\E | $ ) | \\[pPxN] \{ \w* \} | \\. | \[ \^? \]? (?: \\. | [^\]\\] )* \] | .""",
    re.VERBOSE | re.DOTALL,
)
_BACK_REFERENCE = re.compile(r"\\[1-9k]")
_ATOMIC = ("(?>", "(?=", "(?!", "(?<=", "(?<!")
_COUNTS = {"*": "0,", "+": "1,", "?": "0,1"}


@dataclass
class _Piece:
    """A character, a class or a group, with how often it may occur."""

    text: str
    alternatives: list[list["_Piece"]] = field(default_factory=list)
    least: int = 1
    most: float = 1
    manner: str = ""
    """`?` for a lazy repeat, and `+` for one that gives nothing back."""


def is_runaway(pattern: str) -> bool:
    """Whether a text could be divided among its repeats in astronomically many ways."""
    is_remembered = not _BACK_REFERENCE.search(pattern)
    return _stretches(_parse(pattern), is_remembered) > MAX_STRETCHES


def _parse(pattern: str) -> _Piece:
    """Leniently: whether the pattern is sound is for Neo4j to say."""
    groups = [_Piece("", [[]])]
    for token in _TOKEN.finditer(pattern):
        sequence = groups[-1].alternatives[-1]
        if token["open"] and len(groups) < MAX_NESTING:
            groups.append(_Piece(token[0], [[]]))
            sequence.append(groups[-1])
        elif token[0] == ")" and len(groups) > 1:
            groups.pop()
        elif token[0] == "|":
            groups[-1].alternatives.append([])
        elif token["repeat"] and sequence:
            least, comma, most = _COUNTS.get(token["repeat"], token["repeat"][1:-1]).partition(",")
            piece = sequence[-1]
            piece.least, piece.manner = int(least), token["manner"]
            piece.most = float(most or math.inf) if comma else piece.least
        else:
            sequence.append(_Piece(token[0]))
    return groups[0]


def _stretches(piece: _Piece, is_remembered: bool) -> float:
    """How many parts of a match can each take any length, whatever the others took."""
    if not piece.alternatives:
        return piece.text == "." and _is_elastic(piece)
    repeats = piece.most > 1
    inner = max(
        sum(_stretches(each, is_remembered and not repeats) for each in sequence)
        for sequence in piece.alternatives
    )
    if not repeats or not _gives_back(piece):
        return inner
    inner = max(inner, _has_elastic_body(piece))
    # Java remembers where an outermost greedy * or + has failed, and so tames (a+)+.
    is_tamed = is_remembered and piece.most == math.inf and not piece.manner
    return inner if is_tamed or not inner else inner * piece.most


def _gives_back(piece: _Piece) -> bool:
    return piece.manner != "+" and piece.text not in _ATOMIC


def _is_elastic(piece: _Piece) -> bool:
    return _gives_back(piece) and (piece.most == math.inf or _has_elastic_body(piece))


def _has_elastic_body(group: _Piece) -> bool:
    """Nothing marks where one round of such a group ends and the next begins."""
    return any(
        any(map(_is_elastic, required or sequence))
        for sequence in group.alternatives
        if len(required := [piece for piece in sequence if piece.least]) <= 1
    )
