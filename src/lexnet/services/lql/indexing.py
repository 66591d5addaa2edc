"""`lexnet index`: which attributes have an access path."""

import logging

from lexnet.cypher.indexes import add_indexes, built_indexes, remove_index
from lexnet.cypher.lease import exclusive
from lexnet.cypher.store import Store
from lexnet.ldb.design import NodePath
from lexnet.ldb.errors import InputError
from lexnet.ldb.progress import Progress
from lexnet.lql2cypher.locating import written_path
from lexnet.lql2cypher.shapes import Ldb, Shape
from lexnet.services.service import Row

_log = logging.getLogger(__name__)


def list_indexes(store: Store, name: str) -> list[Row]:
    name = store.dictionary(name).name
    paths = sorted(built_indexes(store.graph, name))
    return [{"dictionary": name, "attribute": written_path(path)[1:]} for path in paths]


def change_index(store: Store, name: str, attribute: str, drop: bool, progress: Progress) -> None:
    with exclusive(store.graph, progress):
        dictionary = store.dictionary(name)
        shapes = _named(Ldb(dictionary.name, dictionary.design, dictionary.lang), attribute)
        paths: list[NodePath] = [shape.path for shape in shapes if not shape.is_indexed]
        if not paths:
            _log.info("Queries find %s by an index already.", attribute)
        elif drop:
            for path in paths:
                remove_index(store.graph, dictionary, path)
        else:
            add_indexes(store.graph, dictionary, paths, progress)


def _named(ldb: Ldb, attribute: str) -> list[Shape]:
    """The terminals whose path ends as given: `note`, `xlat.note` or the whole of it."""
    terminals = {
        names: route[-1]
        for names, route in ldb.shape.routes()
        if route[-1].terminal and (route[-1].is_sense_id or not route[-1].virtual)
    }
    wanted = "." + attribute.removeprefix("entry.").lstrip(".")
    found = [
        shape
        for names, shape in terminals.items()
        if written_path(names).endswith(wanted) or names[-1] == attribute
    ]
    if not found:
        known = ", ".join(dict.fromkeys(names[-1] for names in terminals))
        raise InputError(
            f"{ldb.name} has no attribute {attribute!r} that holds text; it has {known}"
        )
    return found
