"""A thesaurus, and an English-Italian dictionary in both directions."""

import pytest

from tests.entries import entry, sense


def _entries(kind, pos, lists):
    return [
        entry(hdw, *(sense(**{kind: words.split(",")}) for words in senses.split("|")), pos=pos)
        for hdw, senses in lists.items()
    ]


THESAURUS = _entries(
    "syn",
    "adj",
    {
        "dense": "solid,compact|dull,stupid",
        "solid": "dense,compact",
        "compact": "dense,solid",
        "dull": "dense,stupid|drab,muted",
        "stupid": "dense,dull,half-witted",
        "drab": "dull,muted",
        "muted": "dull,drab",
    },
)
ENGLISH_ITALIAN = _entries(
    "xlat",
    "adj",
    {
        "dense": "denso|ottuso",
        "solid": "denso,compatto,solido",
        "compact": "compatto",
        "dull": "ottuso|smussato",
        "stupid": "stupido",
    },
) + _entries(
    "xlat",
    "n",
    {
        "doctor": "medico",
        "guide": "guida,guida alpina",
        "pilot": "pilota",
        "physician": "medico",
        "cutter": "sarto|fresa",
        "leader": "guida",
        "taxi": "taxi",
    },
)
ITALIAN_ENGLISH = _entries(
    "xlat",
    "adj",
    {
        "denso": "dense,solid",
        "compatto": "compact",
        "solido": "sturdy",
        "ottuso": "dense,dull",
        "smussato": "dull,blunt",
        "stupido": "stupid,dull",
    },
) + _entries(
    "xlat",
    "n",
    {
        "medico": "doctor,physician,medical man",
        "guida": "handbook|guide,leader",
        "sarto": "cutter,tailor",
        "fresa": "cutter",
        "taxi": "taxi,cab",
    },
)


@pytest.fixture(scope="module")
def thesaurus(lexicon, load_for_module):
    name = load_for_module(THESAURUS)
    lexicon.link(name)
    return name


@pytest.fixture(scope="module")
def pair(lexicon, load_for_module):
    names = (
        load_for_module(ENGLISH_ITALIAN, "en", "it"),
        load_for_module(ITALIAN_ENGLISH, "it", "en"),
    )
    lexicon.link(*names)
    return names
