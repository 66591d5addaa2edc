"""A mapping as rows: one a link, or one a word in the notation `1,2:1;3:2`."""

from collections import Counter
from collections.abc import Iterator

from lexnet.services.mapping.groups import Group, Pair
from lexnet.services.mapping.inference import Link
from lexnet.services.mapping.notation import written
from lexnet.services.service import Row

_RELATIONS = {
    (False, False): "exact",
    (True, False): "broader",
    (False, True): "narrower",
    (True, True): "related",
}
"""By whether the left sense has further partners, and whether the right one has."""


def link_rows(group: Group, links: dict[Pair, Link]) -> Iterator[Row]:
    pairs = [pair for pair in group.pairs() if pair in links]
    lefts, rights = Counter(left for left, _ in pairs), Counter(right for _, right in pairs)
    for left in group.left:
        for right in (right for own, right in pairs if own == left):
            relation = _RELATIONS[lefts[left] > 1, rights[right] > 1]
            yield _row(group, left, right, relation, links[left, right])
        if left not in lefts:
            yield _row(group, left, None)
    yield from (_row(group, None, right) for right in group.right if right not in rights)


def notation_row(group: Group, links: dict[Pair, Link]) -> Row:
    return {
        "word": group.word,
        "pos": group.pos,
        "mapping": written(group, links),
        "type": group.type,
    }


def _row(
    group: Group,
    left: str | None,
    right: str | None,
    relation: str = "none",
    link: Link | None = None,
) -> Row:
    return {
        "word": group.word,
        "left": left,
        "right": right,
        "relation": relation,
        "score": link.score if link else None,
        "method": link.method if link else None,
        "pos": group.pos,
        "type": group.type,
    }
