"""The lexicon's methods for LQL."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, TypeAlias

from lexnet.ldb.errors import InputError
from lexnet.services.service import Row, Service

if TYPE_CHECKING:
    from lexnet.services.lql.catalog import Snapshots
    from lexnet.services.lql.query import LqlQuery

Value: TypeAlias = str | float | Iterable[str | float]

TIME_LIMIT = 120.0
"""Seconds, after which a query is stopped unless it is given longer."""


class LqlApi(Service):
    _kept_snapshots: Snapshots | None = None

    def lql(
        self,
        text: str,
        /,
        *,
        dictionary: str | None = None,
        time_limit: float | None = TIME_LIMIT,
        dry_run: bool = False,
        replace: bool = False,
        **values: Value,
    ) -> list[Row]:
        """Run a query or a program, in either notation, and give a row a binding.

        `word="car"` stands in for `_word`, and a list for any of its items. `_word="car"` does
        the same, for a variable that is called like one of the options.
        """
        query = self.lql_query(
            text,
            values,
            dictionary=dictionary,
            time_limit=time_limit,
            dry_run=dry_run,
            replace=replace,
        )
        return list(query.rows())

    def lql_query(
        self,
        text: str,
        values: Mapping[str, Value] | None = None,
        *,
        dictionary: str | None = None,
        time_limit: float | None = TIME_LIMIT,
        dry_run: bool = False,
        replace: bool = False,
        read_only: bool = False,
        write_files: bool = True,
        file: str | None = None,
    ) -> LqlQuery:
        """Check a query without running it. The result gives its Cypher, rows or lines of text.

        `replace` lets OUTPUT(LDB) and OUTPUT(INDEX) replace a dictionary. With `read_only` it
        may change no data, and without `write_files` no file. Errors name `file` as its source.
        """
        from lexnet.lql2cypher.notation import parse
        from lexnet.services.lql.query import LqlQuery, Permissions
        from lexnet.services.lql.running import Request, Run

        if time_limit is not None and not 0 < time_limit < math.inf:
            raise InputError("the time limit must be a number of seconds above 0")
        given = {_variable(name): _texts(name, value) for name, value in (values or {}).items()}
        request = Request(parse(text, file), dictionary, given, time_limit)
        permissions = Permissions(dry_run, replace, read_only, write_files)
        return LqlQuery(Run(self._snapshots, request), permissions, self._progress)

    def lql_rewrite(self, text: str, to: str, *, file: str | None = None) -> str:
        """The query in the `linear` or the `tree` notation, without its comments."""
        from lexnet.lql2cypher.notation import parse
        from lexnet.lql2cypher.notation.writing import as_drawn, as_linear

        if to not in ("linear", "tree"):
            raise InputError(f"there is no notation {to!r}; choose linear or tree")
        return (as_linear if to == "linear" else as_drawn)(parse(text, file))

    def lql_template(self, dictionary: str) -> str:
        """A blank query tree with every node of the dictionary's design."""
        from lexnet.lql2cypher.assistance import template

        return template(self._snapshots.fresh().dictionary(dictionary))

    def lql_complete(self, text: str, *, dictionary: str | None = None) -> list[Row]:
        """What may come next in an unfinished query: `text` goes in place of all from `start`."""
        from lexnet.lql2cypher.assistance import completions

        found = completions(text, self._snapshots.fresh().dictionaries(), dictionary)
        return [completion._asdict() for completion in found]

    def index(
        self, dictionary: str, attribute: str | None = None, *, drop: bool = False
    ) -> list[Row]:
        """Add or drop an attribute's index, and list those there are: `dictionary attribute`."""
        from lexnet.services.lql.indexing import change_index, list_indexes

        if attribute is not None:
            change_index(self._store, dictionary, attribute, drop, self._progress)
        elif drop:
            raise InputError("name the attribute whose index is to be dropped")
        return list_indexes(self._store, dictionary)

    @property
    def _snapshots(self) -> Snapshots:
        from lexnet.services.lql.catalog import Snapshots

        if self._kept_snapshots is None or self._kept_snapshots.store is not self._store:
            self._kept_snapshots = Snapshots(self._store)
        return self._kept_snapshots


def _variable(name: str) -> str:
    return name.removeprefix("_").lower()


def _texts(name: str, value: Value) -> str | list[str]:
    if isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping):
        return [_text(name, item) for item in value]
    return _text(name, value)


def _text(name: str, value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise InputError(f"the value for {name} must be text, a number or a list of those")
    # A lone surrogate cannot be sent to the database.
    return unicodedata.normalize("NFC", str(value)).encode(errors="replace").decode()
