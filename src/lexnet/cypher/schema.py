"""The store's format: made on first use, and checked on connecting."""

from lexnet.cypher.graph import Graph, Row
from lexnet.cypher.statements import statement
from lexnet.ldb.errors import DatabaseError

FORMAT_VERSION = 1


def read_state(graph: Graph) -> Row:
    """The properties of the `(:Lexnet)` node; none where nothing was stored yet."""
    rows = graph.read(statement("store/state"))
    return rows[0]["state"] if rows else {}


def prepare(graph: Graph) -> Row:
    """Make sure that the database holds a store that this release reads, and give its state."""
    state = read_state(graph) or _create(graph)
    if state["format"] > FORMAT_VERSION:
        raise DatabaseError(
            f"the store at {graph.address.uri} has format version {state['format']}, and this "
            f"lexnet reads up to version {FORMAT_VERSION}; upgrade lexnet to open it"
        )
    return state


def _create(graph: Graph) -> Row:
    for step in statement("store/schema").split(";"):
        try:
            graph.write(step)
        except DatabaseError:
            # IF NOT EXISTS still fails when another lexnet creates it at the same moment.
            graph.write(step)
    graph.write(statement("store/create"), format=FORMAT_VERSION)
    return read_state(graph)
