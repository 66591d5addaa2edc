"""How people write words, classes and lists in the builder."""

import csv
import re
from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple

from lexnet.ldb.errors import InputError
from lexnet.ldb.limits import MAX_WORD_LENGTH
from lexnet.ldb.spelling import clean
from lexnet.ldb.standard import standard_pos

CLASSES = (
    *("n", "v", "adj", "adv", "pron", "prep", "conj", "det", "num", "intj"),
    *("finite verb", "past participle", "present participle"),
)

_QUALIFIED = re.compile(r"(.+?) ?\(([^()]+)\)")
_SENSE_NUMBER = re.compile(r"[1-9][0-9]{0,5}")
# Persian and the scripts of India spell with these.
_JOINERS = str.maketrans("", "", "\u200c\u200d")


class Key(NamedTuple):
    """An entry's name and sense number."""

    name: str
    sense: int

    def __str__(self) -> str:
        return f"{self.name} ({self.sense})"


class Mention(NamedTuple):
    """A word as it was typed: `bank`, `bank (2)` or `bank (v)`."""

    name: str
    sense: int | None = None
    pos: str = ""

    @classmethod
    def parse(cls, text: str) -> "Mention":
        text = unquoted(clean(text))
        if len(text) > MAX_WORD_LENGTH:
            raise InputError(f"a name may have up to {MAX_WORD_LENGTH:,} characters")
        if match := _QUALIFIED.fullmatch(text):
            name, qualifier = unquoted(match[1]), match[2]
            if number := sense_number(qualifier):
                return cls(name, sense=number)
            if standard_pos(qualifier) in CLASSES:
                return cls(name, pos=standard_pos(qualifier))
        return cls(text)


def sense_number(text: str) -> int | None:
    return int(text) if _SENSE_NUMBER.fullmatch(text) else None


def unquoted(text: str) -> str:
    return text[1:-1].strip() if len(text) > 1 and text[0] == text[-1] == '"' else text


def is_printable(name: str) -> bool:
    return name.translate(_JOINERS).isprintable()


def check_name(name: str) -> None:
    if not name:
        raise InputError("the word is missing; type it")
    if not is_printable(name):
        raise InputError(f"{name!r} holds a character that does not print; type the word afresh")


def word_class(text: str) -> str:
    if (pos := standard_pos(text.lower())) not in CLASSES:
        fault = f"{text!r} is not a class" if text else "the class must be given"
        raise InputError(f"{fault}; choose from {', '.join(CLASSES)}")
    return pos


def word_classes(text: str) -> tuple[str, ...]:
    """None stand for any."""
    return () if text.lower() == "any" else tuple(map(word_class, split_list(text)))


def split_list(text: str) -> list[str]:
    """The distinct items between commas. One that holds a comma stands in double quotes."""
    (cells,) = csv.reader([clean(text)], skipinitialspace=True)
    return list(dict.fromkeys(filter(None, map(str.strip, cells))))


def join_list(items: Iterable[str]) -> str:
    return ", ".join(map(_quoted, items))


def suggestion(typed: str, known: Iterable[str], otherwise: str) -> str:
    """The remedy for a name that is not known."""
    by_lower_case = {name.lower(): name for name in known}
    close = get_close_matches(typed.lower(), by_lower_case, n=1, cutoff=0.75)
    return f"did you mean {by_lower_case[close[0]]}?" if close else otherwise


def _quoted(item: str) -> str:
    return '"{}"'.format(item.replace('"', '""')) if "," in item or item[:1] == '"' else item
