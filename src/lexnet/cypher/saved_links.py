"""What `link` found, in bulk, for exports and backups."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import islice

from lexnet.cypher.graph import Runner
from lexnet.cypher.statements import statement
from lexnet.ldb.progress import Progress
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


def write_links(runner: Runner, links: Iterable[SenseLink], total: int, progress: Progress) -> int:
    """Make the edges whose two senses exist, and count them."""
    waiting, written = iter(links), 0
    while batch := [list(link) for link in islice(waiting, _AT_A_TIME)]:
        written += runner.write(statement("backup/write_links"), links=batch)[0]["links"]
        progress("Writing sense links", written, total)
    return written


def read_inferred_pos(runner: Runner, dictionary: str) -> dict[str, str]:
    """The inferred parts of speech, by sense id."""
    return dict(runner.read(statement("backup/inferred_pos"), dict=dictionary)[0]["senses"])


def write_inferred_pos(runner: Runner, dictionary: str, inferred: Mapping[str, str]) -> None:
    senses = [list(pair) for pair in inferred.items()]
    runner.write(statement("linking/set_pos"), dict=dictionary, senses=senses)
