"""What a writer is given, and how it accounts for what its format cannot hold."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Protocol

from lexnet.ldb.design import Design
from lexnet.ldb.sense_link import SenseLink
from lexnet.ldb.tree import Tree, values


class Links(Protocol):
    """Gives the sense links that start in a dictionary: the inferred ones, or the stated too."""

    def __call__(self, *, with_stated: bool) -> Iterable[SenseLink]: ...


@dataclass
class Edition:
    """A dictionary on its way into a file.

    A writer takes out of each entry what it writes. Whatever it leaves there is counted as
    omitted, so no attribute can go missing unreported.
    """

    name: str
    lang: str
    target_lang: str | None
    design: Design
    about: dict[str, str]
    size: int
    """The number of entries."""
    read: Callable[[], Iterator[Tree]]
    """Fresh copies of the entries, as often as it is called."""
    links: Links
    addenda: list[dict[str, Any]] = field(default_factory=list)
    omitted: Counter[str] = field(default_factory=Counter)
    """How many values were left out, by attribute."""

    def entries(self) -> Iterator[Tree]:
        """The entries to write. Each is checked for leftovers when the next is asked for."""
        for entry in self.read():
            yield entry
            self._count_leftovers(entry, "")

    def _count_leftovers(self, node: Tree, prefix: str) -> None:
        for name in node:
            for value in values(node, name):
                if isinstance(value, str):
                    self.omitted[prefix + name] += 1
                else:
                    self._count_leftovers(value, f"{prefix}{name}.")


@dataclass(frozen=True)
class Writer:
    """A format that lexnet writes. Its module offers it as `WRITER`."""

    name: str
    suffixes: tuple[str, ...]
    write: Callable[[Edition, Path], None]
    any_design: bool = False
    holds_addenda: bool = False
    write_index: Callable[[Path], None] | None = None
    """Writes a second file beside the finished one."""


def take(node: Tree, name: str) -> str:
    """Remove a terminal's first text and give it; empty where there is none."""
    first, *others = take_all(node, name) or [""]
    if others:
        node[name] = others
    return first


def take_all(node: Tree, name: str) -> list[str]:
    """Remove a terminal and give its texts. An inner node of that name is left."""
    texts = [value for value in values(node, name) if isinstance(value, str)]
    if texts:
        del node[name]
    return texts


def take_rest(node: Tree, but: str = "") -> list[tuple[str, str]]:
    """Remove the remaining terminals, and give each text with its name."""
    return [(name, text) for name in list(node) if name != but for text in take_all(node, name)]
