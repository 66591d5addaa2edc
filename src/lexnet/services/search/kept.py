"""Results that take seconds to make, kept until a dictionary changes."""

import threading
from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

from lexnet.cypher.store import Store

T = TypeVar("T")


class Kept(Generic[T]):
    """Safe to share between threads. Past `most` results, the oldest is forgotten."""

    def __init__(self, most: int) -> None:
        self._most = most
        self._results: dict[Hashable, T] = {}
        self._edition: tuple[Store, int] | None = None
        self._lock = threading.Lock()

    def get(self, store: Store, key: Hashable, make: Callable[[], T]) -> T:
        with self._lock:
            edition = (store, store.settled_swaps())
            if edition != self._edition:
                self._results, self._edition = {}, edition
            if key not in self._results:
                self._results[key] = make()
                if len(self._results) > self._most:
                    del self._results[next(iter(self._results))]
            return self._results[key]
