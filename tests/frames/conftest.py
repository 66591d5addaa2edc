from pathlib import Path

import pytest

import lexnet
from tests.entries import entry, sense

SAMPLE = Path(lexnet.__file__).parent / "services/demo/samples/sample-ding.txt"


def kind_of(hdw, *hypernyms):
    """A noun with a sense for each hypernym, which is given by its sense id."""
    links = ({"type": "hypernym", "spel": h.split(".")[0], "senseno": h} for h in hypernyms)
    return entry(hdw, *(sense(rel=[link]) for link in links))


@pytest.fixture(scope="module")
def ding(lexicon, new_module_name):
    name = new_module_name("ding")
    lexicon.load(SAMPLE, name, lang="en", to="de")
    return name


@pytest.fixture(scope="module")
def nouns(load_for_module):
    """A small taxonomy whose links name their senses. A `bank` is a slope, or else a river."""
    tops = ("animal", "person", "river", "slope", "cellar", "bath", "idea")
    return load_for_module(
        [
            *(entry(word, sense(note=["top"])) for word in tops),
            entry("basement", sense(syn=[{"spel": "cellar", "senseno": "cellar.n.1"}])),
            kind_of("poodle", "dog.n.1"),
            kind_of("dog", "canine.n.1", "person.n.1"),
            kind_of("canine", "mammal.n.1"),
            kind_of("mammal", "animal.n.1"),
            kind_of("baker", "person.n.1"),
            kind_of("bank", "slope.n.1", "river.n.1"),
            kind_of("levee", "bank.n.1"),
            kind_of("creek", "river.n.1"),
            kind_of("torrent", "river.n.1"),
        ]
    )
