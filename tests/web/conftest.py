import pytest

from tests.web.serving import ENGLISH, FROM_GERMAN, TO_GERMAN, serving


@pytest.fixture(scope="module")
def client(address):
    with serving(address) as opened:
        yield opened


@pytest.fixture(scope="module")
def english(load_for_module):
    return load_for_module(ENGLISH)


@pytest.fixture(scope="module")
def there(load_for_module):
    return load_for_module(TO_GERMAN, "en", "de")


@pytest.fixture(scope="module")
def back(load_for_module):
    return load_for_module(FROM_GERMAN, "de", "en")
