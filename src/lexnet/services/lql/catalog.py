"""The loaded dictionaries at one moment, as the compiler wants them."""

import json
from collections.abc import Callable, Sequence

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.lql2cypher.checking import Values, check
from lexnet.lql2cypher.plan import Plan
from lexnet.lql2cypher.shapes import Ldb
from lexnet.lql2cypher.syntax import Query

_KEPT_PLANS = 256


class Snapshot:
    """True for as long as the store's count of swaps stays the same, but for new dictionaries."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self.swaps = store.settled_swaps()
        self._ldbs: dict[str, Ldb] = {}
        self._plans: dict[object, Plan] = {}
        self._languages: list[str] | None = None
        self.stored: dict[str, Dictionary] = {}
        for row in store.graph.read(statement("store/dictionaries")):
            found = Dictionary.from_properties(row["dictionary"])
            indexed = [tuple(json.loads(path)) for path in row["dictionary"].get("indexed", ())]
            self.stored[found.name] = found
            self._ldbs[found.name.casefold()] = Ldb(
                found.name, found.design, found.lang, found.target_lang, found.entries, indexed
            )

    def plan(self, query: Query, dictionary: str | None, values: Values) -> Plan:
        """A query that is asked again with other values on its nodes is not checked again."""
        key = query, dictionary, *values
        if (plan := self._plans.get(key)) is None:
            plan = check(query, self, dictionary, values)
            if not plan.given and len(self._plans) < _KEPT_PLANS:
                self._plans[key] = plan
        return plan

    def dictionaries(self) -> Sequence[Ldb]:
        return list(self._ldbs.values())

    def dictionary(self, name: str | None, fits: Callable[[Ldb], bool] = lambda _: True) -> Ldb:
        if name is not None and name.casefold() in self._ldbs:
            return self._ldbs[name.casefold()]
        fitting = [ldb for ldb in self._ldbs.values() if name is None and fits(ldb)]
        if len(fitting) == 1:
            return fitting[0]
        # The store words the refusal, unless the dictionary has been loaded just now.
        names = {ldb.name for ldb in fitting or self._ldbs.values()}
        found = self._store.dictionary(name, lambda dictionary: dictionary.name in names)
        self.stored[found.name] = found
        return Ldb(found.name, found.design, found.lang, found.target_lang, found.entries)

    def languages(self) -> Sequence[str]:
        if self._languages is None:
            found = [""]
            while rows := self._store.graph.read(statement("lql/next_language"), after=found[-1]):
                found.append(rows[0]["lang"])
            self._languages = found[1:]
        return self._languages


class Snapshots:
    """Keeps the latest snapshot, which saves a query two round trips."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self.latest: Snapshot | None = None

    def fresh(self) -> Snapshot:
        snapshot = self.latest = Snapshot(self.store)
        return snapshot
