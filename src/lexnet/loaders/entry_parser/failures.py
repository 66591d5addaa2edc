"""What went wrong in a run of a grammar, in the terms that its writer needs."""

import logging
import re
from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from lexnet.ldb.errors import Place, Problem
from lexnet.loaders.entry_parser.parser import Failure, Parsed
from lexnet.loaders.entry_parser.segments import Segment

_log = logging.getLogger(__name__)

_CONTEXT = 40
_EXPECTATIONS_SHOWN = 8
_CODE_OR_MARK = re.compile(r"[^\w\s][A-Za-z]{0,2}\d+[^\w\s]|<[^<>\s]{1,12}>|\\\w{1,3}|[^\w\s]")


class Cause(NamedTuple):
    """What failures have in common when one change to the grammar would mend them all."""

    after: str
    found: str
    expected: tuple[str, ...]

    def __str__(self) -> str:
        expected = ", ".join(self.expected[:_EXPECTATIONS_SHOWN])
        if more := self.expected[_EXPECTATIONS_SHOWN:]:
            expected += f" or {len(more)} more"
        place = f"after {self.after}" if self.after else "at the start"
        return f"found {self.found} {place}, where the grammar expects {expected}"


class Miss(NamedTuple):
    """One failure, with the text on either side of the right-most point reached."""

    cause: Cause
    hdw: str
    line: int
    before: str
    rest: str

    def problem(self) -> Problem:
        outcome = "kept as junk" if self.rest else "the entry was kept"
        if not self.hdw:
            outcome = "skipped for want of a headword"
        message = f"{self.cause}; {outcome}" + (f": {self.rest}" if self.rest else "")
        return Problem(
            "unparsed", f"{self.hdw}: {message}".removeprefix(": "), Place(line=self.line)
        )


@dataclass
class Tally:
    """Counts the entries of a run, and how many of them each cause spoils."""

    entries: int = 0
    parsed: int = 0
    spoiled: Counter[Cause] = field(default_factory=Counter)
    spoiled_alone: Counter[Cause] = field(default_factory=Counter)

    def add(self, segment: Segment, parsed: Parsed, hdw: str) -> list[Miss]:
        """Count an entry, and give its failures."""
        self.entries += 1
        if not parsed.failures:
            self.parsed += 1
            return []
        # Lines can be told only if retokenisation has neither joined nor broken any.
        same_lines = parsed.text.count("\n") == segment.text.strip().count("\n")
        misses, line, counted = [], segment.line, 0
        for failure in parsed.failures:
            line += parsed.text.count("\n", counted, failure.position) if same_lines else 0
            counted = failure.position
            misses.append(_miss(failure, parsed.text, hdw, line))
        causes = list(dict.fromkeys(miss.cause for miss in misses))
        self.spoiled.update(causes)
        self.spoiled_alone.update(causes if len(causes) == 1 else ())
        return misses

    def causes(self) -> list[Cause]:
        """The causes, first those whose mending would make most entries whole."""
        return sorted(self.spoiled, key=lambda c: (-self.spoiled_alone[c], -self.spoiled[c]))

    def announce(self) -> None:
        if self.entries:
            _log.info("%s", parse_rate(self.parsed, self.entries))


def parse_rate(parsed: int, entries: int) -> str:
    """Rounded down, so that 100% means every entry."""
    percent = 10_000 * parsed // max(entries, 1) / 100
    return f"Parse rate {percent:g}%: {parsed:,} of {entries:,} entries parsed with no remainder."


def _miss(failure: Failure, text: str, hdw: str, line: int) -> Miss:
    position = failure.position
    cause = Cause(failure.after, _kind_of_text(text, position), failure.expected)
    before = re.sub(r"\s+", " ", text[max(position - _CONTEXT, 0) : position])
    return Miss(cause, hdw, line, before, " ".join(failure.junk[:_CONTEXT].split()))


def _kind_of_text(text: str, position: int) -> str:
    if position >= len(text):
        return "the end of the entry"
    if mark := _CODE_OR_MARK.match(text, position):
        return f'"{mark[0]}"'
    if text[position].isspace():
        return "white space (is %ignore missing?)"
    return "a number" if text[position].isdigit() else "a word"
