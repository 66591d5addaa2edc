"""A small thesaurus and a small bilingual pair, with a one-way link of every cause."""

from tests.entries import entry, sense


def synonyms(hdw, *lists, pos="n"):
    return entry(hdw, *(sense(syn=words.split(", ")) for words in lists), pos=pos)


def translations(hdw, *lists, pos="n"):
    return entry(hdw, *(sense(xlat=words.split(", ")) for words in lists), pos=pos)


def thesaurus():
    return [
        synonyms("assembly", "crowd, throng, large gathering, conclave"),
        synonyms("book", "manual, handbook"),
        synonyms("hand", "hand"),
        synonyms("crowd", "assembly, throng"),
        synonyms("handbook", "book, manual"),
        synonyms("manual", "handbook"),
        synonyms("say", "state, add", pos="v"),
        synonyms("state", "say", pos="v"),
        synonyms("add", "total", pos="v"),
        synonyms("throng", "crowd"),
        synonyms("total", "add", pos="v"),
    ]


def english():
    return [
        translations("allege", "asserire", pos="v"),
        translations("alleged", "asserire", pos="v"),
        translations("automobile", "auto, vettura"),
        translations("book", "libro, quaderno"),
        translations("car", "auto, vettura"),
        translations("city", "citta"),
        translations("importance", "importanza"),
        translations("moment", "momento", "importanza"),
        translations("exercise book", "quaderno"),
        translations("run", "correre", pos="v"),
    ]


def italian():
    return [
        translations("analizzare", "parse, take a close look", pos="v"),
        translations("asserire", "alleged", pos="v"),
        translations("auto", "automobile, car"),
        translations("città", "city"),
        translations("correre", "to run", pos="v"),
        translations("importanza", "importance"),
        translations("libro", "book"),
        translations("momento", "moment"),
        translations("quaderno", "exercise book"),
        translations("vettura", "automobile"),
    ]


def by_link(rows):
    return {(row["headword"], row["target"]): row for row in rows}
