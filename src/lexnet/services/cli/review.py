"""Asking a person about each new word of a sprout or a filter."""

import sys
from collections import deque
from collections.abc import Callable, Mapping

from lexnet.ldb.errors import InputError
from lexnet.services.cli.output import counted
from lexnet.services.cli.terminal import is_interactive, say
from lexnet.services.service import Row

_SPROUT_ANSWERS = {"y": "keep", "n": "prune", "b": "keep the whole branch", "q": "stop asking"}
_FILTER_ANSWERS = {"y": "accept", "n": "reject", "q": "accept the rest unasked"}


def need_terminal(option: str, instead: str) -> None:
    if not is_interactive():
        raise InputError(f"{option} asks questions, and there is no terminal; use {instead}")


def review_sprout(
    unfold: Callable[[str | None], list[Row]],
    decide: Callable[[str, str], object],
    depth: int | None,
) -> None:
    """Ask about each node that has no decision yet, level by level. Answers are saved at once."""
    roots = unfold(None)
    seen = {row["node"] for row in roots}
    waiting = deque((row, 0) for row in roots)
    while waiting:
        parent, level = waiting.popleft()
        if not parent["branches"] or level == depth:
            continue
        for row in [row for row in unfold(parent["node"]) if row["node"] not in seen]:
            seen.add(row["node"])
            decision = row["decision"] or _ask_about_node(row, decide)
            if decision is None:
                return
            if decision == "keep":
                waiting.append((row, level + 1))


def _ask_about_node(row: Row, decide: Callable[[str, str], object]) -> str | None:
    below = f", {counted(row['branches'], 'branch', 'branches')}" if row["branches"] else ""
    say(f"\n{row['node']} (under {row['parent']}{below})")
    _show_definitions(row.get("definitions") or {row["sense"]: row["definition"]})
    decision = {"y": "keep", "n": "prune", "b": "keep branch"}.get(_ask(_SPROUT_ANSWERS))
    if decision:
        decide(row["node"], decision)
    return decision


class FilterReview:
    """Judges a filter's candidates by asking, until told to stop."""

    def __init__(self) -> None:
        self._stopped = False

    def __call__(self, candidate: Row) -> bool | None:
        if self._stopped:
            return None
        reason = ", ".join(candidate["reason"])
        say(f"\n{candidate['word']} (pass {candidate['pass']}, through {reason})")
        _show_definitions(candidate["definitions"])
        answer = _ask(_FILTER_ANSWERS)
        self._stopped = answer == "q"
        return None if self._stopped else answer == "y"


def _show_definitions(definitions: Mapping[str, str]) -> None:
    for sense, definition in definitions.items():
        say(f"  {sense}  {definition}")


def _ask(answers: Mapping[str, str]) -> str:
    """The first letter of the answer. Enter gives the first answer, and the end of input `q`."""
    prompt = ", ".join(f"[{letter}] {meaning}" for letter, meaning in answers.items())
    while True:
        print(f"{prompt}? ", end="", file=sys.stderr, flush=True)
        line = sys.stdin.readline()
        letter = (line.strip().lower()[:1] or next(iter(answers))) if line else "q"
        if letter in answers:
            return letter
