import pytest

from lexnet.services.cli import review
from tests.taxonomy.sample import VEHICLES, link


@pytest.fixture(scope="module")
def linked(load_for_module, store):
    """The vehicles, for tests that decide nothing."""
    name = load_for_module(VEHICLES)
    link(store, name)
    return name


@pytest.fixture
def own(load, store):
    """The vehicles, for one test."""
    name = load(VEHICLES)
    link(store, name)
    return name


@pytest.fixture
def terminal(monkeypatch):
    monkeypatch.setattr(review, "is_interactive", lambda: True)
