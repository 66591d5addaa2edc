"""Saved views: LQL queries that a look-up answers for every word."""

from collections.abc import Callable
from itertools import islice

from lexnet.cypher.addenda import delete_addenda, read_addenda, save_addenda
from lexnet.cypher.graph import Transaction
from lexnet.cypher.store import Store
from lexnet.ldb.addendum import Addendum
from lexnet.ldb.errors import InputError, LexnetError, NotFoundError
from lexnet.ldb.spelling import clean
from lexnet.lql2cypher.notation import parse
from lexnet.services.lql.query import LqlQuery
from lexnet.services.service import Row

VARIABLE = "word"
_KIND = "view"
_LONGEST_NAME = 100
_MOST_ROWS = 200

Prepare = Callable[[str, str, str | None], LqlQuery]
"""Checks a query, given its text, a dictionary and a word to stand in for `_word`."""


def save(store: Store, prepare: Prepare, name: str, text: str, dictionary: str | None) -> Row:
    name = clean(name)
    if not 0 < len(name) <= _LONGEST_NAME:
        raise InputError(f"give the view a name of 1 to {_LONGEST_NAME} characters")
    named = (tree.dictionary for tree in parse(text, None).trees if tree.dictionary)
    home = store.dictionary(next(named, dictionary)).name
    if prepare(text, home, None).has_effects:
        raise InputError("a view only reads; take out its i., d., u. and OUTPUT")
    try:
        prepare(text, home, VARIABLE)
    except InputError:
        raise InputError(
            "a view needs _word where the word that is looked up belongs, as in .hdw: _word"
        ) from None
    view = Addendum(_KIND, home, name, values={"query": text})
    namesakes = [old for old in _stored(store) if old.subject == name]

    def replace(transaction: Transaction) -> None:
        delete_addenda(transaction, namesakes)
        save_addenda(transaction, [view])

    store.graph.transact(replace)
    return _row(view)


def remove(store: Store, name: str) -> Row:
    found = [view for view in _stored(store) if view.subject == clean(name)]
    if not found:
        raise NotFoundError(f"there is no view {name!r}; the workbench's LQL page lists them")
    delete_addenda(store.graph, found)
    return _row(found[0])


def listed(store: Store, dictionary: str | None) -> list[Row]:
    """Those of a dropped dictionary wait for its next load."""
    among = [store.dictionary(dictionary)] if dictionary else store.dictionaries()
    names = {each.name for each in among}
    return [_row(view) for view in _stored(store) if view.dictionary in names]


def answered(view: Row, prepare: Prepare, words: list[str]) -> Row:
    """The view with its `rows`, or its `lines` if it lays them out, or else its `problem`.

    A view that no longer fits its dictionary must not stop the look-up.
    """
    rows: list[Row] = []
    lines: list[str] = []
    try:
        for query in (prepare(view["query"], view["dictionary"], word) for word in words):
            if query.is_table:
                rows += filter(_says_something, islice(query.rows(), _MOST_ROWS))
            else:
                lines += islice(query.lines(), _MOST_ROWS)
    except LexnetError as error:
        return view | {"rows": [], "lines": [], "problem": error.message}
    return view | {"rows": rows, "lines": lines, "problem": None}


def _says_something(row: Row) -> bool:
    return any(value is not None for key, value in row.items() if key != VARIABLE)


def _stored(store: Store) -> list[Addendum]:
    return read_addenda(store.graph, kind=_KIND)


def _row(view: Addendum) -> Row:
    return {"name": view.subject, "dictionary": view.dictionary, "query": view.values["query"]}
