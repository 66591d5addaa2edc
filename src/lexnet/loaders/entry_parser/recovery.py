"""Looks ahead in the table: what could come next, and how to get from a failure to a signpost."""

from collections import deque
from functools import lru_cache
from typing import TypeAlias

from lexnet.loaders.entry_parser.scanner import END
from lexnet.loaders.entry_parser.table import Reduction, State, Table

Stack: TypeAlias = tuple[State, ...]

_MAX_STACKS_TRIED = 20_000


def expected(table: Table, stack: Stack) -> list[str]:
    """The terminals that could have come next."""
    return [name for name in table.terminals(stack[-1]) if _after(stack, name)]


@lru_cache(maxsize=4096)
def missing_tokens(table: Table, stack: Stack, goal: str) -> tuple[str, ...] | None:
    """The fewest tokens after which `goal` may stand, or None if it no longer can."""
    queue: deque[tuple[Stack, tuple[str, ...]]] = deque([(stack, ())])
    seen = {stack}
    while queue and len(seen) < _MAX_STACKS_TRIED:
        current, tokens = queue.popleft()
        if _after(current, goal):
            return tokens
        for name in table.terminals(current[-1]):
            following = _after(current, name)
            if following and name != END and following not in seen:
                seen.add(following)
                queue.append((following, (*tokens, name)))
    return None


def _after(stack: Stack, terminal: str) -> Stack | None:
    """The stack once a token has been read, or None if it cannot stand here."""
    while isinstance(move := stack[-1].only or stack[-1].moves.get(terminal), Reduction):
        stack = stack[: len(stack) - move.size]
        stack = (*stack, stack[-1].after(move))
    return (*stack, move) if move else None
