"""Sense-to-sense edges in bulk, for exports and backups."""

from collections.abc import Iterable, Iterator
from itertools import islice

from lexnet.cypher.graph import Runner
from lexnet.cypher.statements import statement
from lexnet.ldb.sense_link import SENSE_LINK_TYPES, SenseLink

_AT_A_TIME = 5_000


def read_links(runner: Runner, dictionary: str, *, with_stated: bool) -> Iterator[SenseLink]:
    """The edges that start in a dictionary. The stated ones are those that its load makes."""
    ids = runner.read(statement("backup/sense_ids"), dict=dictionary)[0]["ids"]
    for start in range(0, len(ids), _AT_A_TIME):
        (row,) = runner.read(
            statement("backup/read_links"),
            dict=dictionary,
            ids=ids[start : start + _AT_A_TIME],
            with_stated=with_stated,
            types=list(SENSE_LINK_TYPES),
        )
        yield from map(SenseLink._make, row["links"])


def write_links(runner: Runner, links: Iterable[SenseLink]) -> int:
    """Make the edges whose two senses exist, and count them."""
    waiting, written = iter(links), 0
    while batch := [list(link) for link in islice(waiting, _AT_A_TIME)]:
        written += runner.write(statement("backup/write_links"), links=batch)[0]["links"]
    return written
