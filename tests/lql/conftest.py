import pytest

from tests.entries import entry, sense


def _hom(pos, *senses):
    return {"pos": pos, "sens": list(senses)}


WORDS = [
    {
        "hdw": "sail",
        "superhom": [
            {
                "hom": [
                    _hom("n", sense("A sheet of cloth.", xlat=["vela"], domain=["sea", "sport"])),
                    _hom("v", sense("To travel on water.", xlat=["navigare", "salpare"])),
                ]
            }
        ],
    },
    entry("car", sense("A vehicle with a motor.", xlat=["auto"], syn=["motorcar"]), "A lift cage."),
    entry("Émigré", "A person who left."),
    entry("ferry", sense("A boat for crossings.", xlat=["traghetto"], domain=["sea"])),
    entry("boat", sense("A vehicle for water.", xlat=["barca"])),
    entry("vehicle", "A means of transport."),
    entry("10", "A number."),
    entry("9", "A number."),
]


@pytest.fixture(scope="module")
def words(load_for_module):
    """A small dictionary that the module's tests must leave as it is."""
    return load_for_module(WORDS, to="it")


@pytest.fixture
def ask(lexicon, words):
    """The rows of a query on that dictionary, each as a tuple, or as its one value."""

    def rows(text, **values):
        found = [tuple(row.values()) for row in lexicon.lql(text, dictionary=words, **values)]
        return [row[0] if len(row) == 1 else row for row in found]

    return rows
