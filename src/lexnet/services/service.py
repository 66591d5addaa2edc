"""What every part of the lexicon shares: its store, and the listener for progress."""

import functools
import threading
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Concatenate, ParamSpec, Self, TypeAlias, TypeVar

from lexnet.cypher.address import Address
from lexnet.ldb.progress import Progress
from lexnet.services.settings import Settings

if TYPE_CHECKING:
    from lexnet.cypher.store import Store

Row: TypeAlias = dict[str, Any]
"""One result, with the keys of the command line's JSON."""


class Service:
    """The base of each area's methods. They import what they need when called, to start fast."""

    def __init__(self, settings: Settings, progress: Progress) -> None:
        self._settings = settings
        self._progress = progress
        self._opened: Store | None = None
        self._opening = threading.Lock()

    @property
    def _store(self) -> "Store":
        with self._opening:
            if self._opened is None:
                from lexnet.cypher.store import Store

                self._opened = Store(self._address(), self._progress)
            return self._opened

    def _address(self) -> Address:
        if self._settings.external:
            return self._settings.external
        from lexnet.cypher.local import LocalServer

        return LocalServer(self._settings.home, self._progress).start()

    def close(self) -> None:
        """Close the connection; a later call opens it again. A local server keeps running."""
        with self._opening:
            if self._opened:
                self._opened.close()
            self._opened = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


_S = TypeVar("_S", bound=Service)
_P = ParamSpec("_P")
_T = TypeVar("_T")


def steady(method: Callable[Concatenate[_S, _P], _T]) -> Callable[Concatenate[_S, _P], _T]:
    """Marks a method that only reads: it runs again if a dictionary was replaced under it."""

    @functools.wraps(method)
    def steadied(service: _S, /, *args: _P.args, **kwargs: _P.kwargs) -> _T:
        return service._store.steadily(lambda: method(service, *args, **kwargs))

    return steadied
