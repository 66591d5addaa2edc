import pytest

from tests.asymmetries import samples


@pytest.fixture(scope="module")
def thesaurus(load_for_module):
    return load_for_module(samples.thesaurus())


@pytest.fixture(scope="module")
def pair(load_for_module):
    return load_for_module(samples.english(), "en", "it"), load_for_module(
        samples.italian(), "it", "en"
    )
