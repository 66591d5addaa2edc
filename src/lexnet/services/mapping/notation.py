"""Mappings as text. `1,2:1;3:2;4:` maps left senses 1 and 2 to 1, 3 to 2, and 4 to none."""

import re
from collections import defaultdict
from collections.abc import Collection

from lexnet.ldb.errors import InputError
from lexnet.services.mapping.groups import Group, Pair

_NUMBERS = r"(?:[0-9]{1,6}(?:,[0-9]{1,6})*)?"
_PART = re.compile(f"({_NUMBERS}):({_NUMBERS})")
_SPACE_AT_A_MARK = re.compile(r"\s*([,:;])\s*")


def written(group: Group, linked: Collection[Pair]) -> str:
    by_partners = defaultdict(list)
    for number, left in enumerate(group.left, 1):
        partners = (n for n, right in enumerate(group.right, 1) if (left, right) in linked)
        by_partners[tuple(partners)].append(number)
    parts = [(numbers, list(partners)) for partners, numbers in by_partners.items()]
    if alone := set(range(1, len(group.right) + 1)).difference(*by_partners):
        parts.append(([], sorted(alone)))
    return ";".join(":".join(",".join(map(str, side)) for side in part) for part in parts)


def decided(group: Group, notation: str) -> dict[Pair, bool]:
    """Whether each pair is linked. A sense that is named has just the partners given it."""
    parts = [
        (_senses(left, group.left, "left", group), _senses(right, group.right, "right", group))
        for left, right in _parts(notation)
    ]
    linked = {(left, right) for lefts, rights in parts for left in lefts for right in rights}
    named_left = {sense for lefts, _ in parts for sense in lefts}
    named_right = {sense for _, rights in parts for sense in rights}
    return {
        (left, right): (left, right) in linked
        for left, right in group.pairs()
        if left in named_left or right in named_right
    }


def _parts(notation: str) -> list[tuple[str, str]]:
    parts = []
    for part in _SPACE_AT_A_MARK.sub(r"\1", notation.strip()).removesuffix(";").split(";"):
        match = _PART.fullmatch(part)
        if not match or part == ":":
            raise InputError(
                f"{part!r} is no mapping; write the left senses' numbers, a colon and the "
                "right ones', as in 1,2:1;3:2"
            )
        parts.append((match[1], match[2]))
    return parts


def _senses(numbers: str, senses: list[str], side: str, group: Group) -> list[str]:
    wanted = [int(number) for number in numbers.split(",") if number]
    if wrong := [number for number in wanted if not 1 <= number <= len(senses)]:
        word = f"{group.word} ({group.pos})" if group.pos else group.word
        raise InputError(
            f"{word} has no sense {wrong[0]} on the {side}; it has {len(senses)} there"
        )
    return [senses[number - 1] for number in wanted]
