from dataclasses import replace

import pytest

from lexnet.services.catalogue.listings import listings
from tests.web_server import serving


@pytest.fixture(autouse=True)
def web(monkeypatch, tmp_path):
    """A machine with no dictionaries, cache or apt, whose publishers are all on loopback."""
    with serving() as server:
        monkeypatch.setenv("XDG_DATA_DIRS", str(tmp_path / "share"))
        monkeypatch.setattr("platformdirs.user_cache_path", lambda *_, **__: tmp_path / "cache")
        monkeypatch.setenv("PATH", str(tmp_path / "bin"))
        monkeypatch.delenv("LEXNET_DEBIAN_MIRROR", raising=False)
        for name, listing in listings().items():
            url = listing.package.publisher and f"{server.url}/{name}"
            moved = replace(listing, package=replace(listing.package, publisher=url))
            monkeypatch.setitem(listings(), name, moved)
        yield server
