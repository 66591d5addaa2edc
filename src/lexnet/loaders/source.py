"""What a format's reader is given, and what it hands back."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from lexnet.ldb.design import Design
from lexnet.ldb.errors import Problem
from lexnet.ldb.progress import Progress, silent
from lexnet.ldb.standard import STANDARD
from lexnet.ldb.tree import Tree


@dataclass(frozen=True)
class Options:
    """What the user said about a file. Languages are BCP 47 tags."""

    lang: str | None = None
    target_lang: str | None = None
    grammar: Path | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    encoding: str | None = None
    progress: Progress = silent


class Record(NamedTuple):
    """An entry, or part of one, and the line where it starts.

    Staging cleans its text, drops empty values and merges the records of one headword.
    """

    tree: Tree
    line: int | None = None


@dataclass
class Source:
    """An opened dictionary file. A reader may fill in the other fields while `records` runs."""

    records: Iterator[Record | Problem]
    lang: str | None = None
    target_lang: str | None = None
    about: dict[str, str] = field(default_factory=dict)
    """What the file says of itself: title, licence, edition and so on."""
    design: Design = field(default_factory=lambda: STANDARD)
    """The order and repetition of the nodes. Records may have further ones."""
    piecemeal: bool = False
    """Records are rows, a sense or a translation each, and not whole printed homographs."""
    addenda: list[dict[str, Any]] = field(default_factory=list)
    """As `Addendum.to_json` gives them."""
    may_be_empty: bool = False
    """No entries is a true reading of this file, and no sign of a wrong format."""


@dataclass(frozen=True)
class Format:
    """A format that lexnet reads. Its module offers it as `FORMAT`."""

    name: str
    recognises: Callable[[Path, bytes], bool]
    """Whether a file, given with its first bytes, or a folder is in this format."""
    read: Callable[[Path, Options], Source]
