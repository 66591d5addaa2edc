"""Which links make up the hierarchy.

Definitions list near-synonyms after their genus ("A journey; a passage; a voyage"). Followed in
both directions, these tie most of a dictionary into one knot, and any sprout that touches it takes
it all in. So a sense that has many others below it hangs under its main genus term alone.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence

SMALL_BRANCH = 25


def in_hierarchy(links: Sequence[tuple[str, str]]) -> list[bool]:
    """For links from senses to their genus, each sense's main one first: is it to be followed?"""
    below = defaultdict(list)
    main: dict[str, str] = {}
    for sense, target in links:
        below[target].append(sense)
        main.setdefault(sense, target)
    return [main[sense] == target or _is_small(sense, below) for sense, target in links]


def _is_small(root: str, below: Mapping[str, list[str]]) -> bool:
    branch = [root]
    for sense in branch:
        for child in below.get(sense, ()):
            if child not in branch:
                branch.append(child)
            if len(branch) > SMALL_BRANCH:
                return False
    return True
