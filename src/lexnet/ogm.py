"""Words, entries and senses as py2neo objects, for notebooks. Needs the extra `notebook`.

They are for reading. Change entries with LQL, which keeps ids, links and addenda in step.
"""

from typing import Any

from py2neo.ogm import Model, Property, RelatedFrom, RelatedTo, Repository

from lexnet.services.lexicon import Lexicon

__all__ = ["Entry", "Sense", "Word", "repository"]


def repository(lexicon: Lexicon) -> Any:
    """A py2neo Repository on the lexicon's database."""
    address = lexicon._store.graph.address
    login = (address.user, address.password)
    return Repository(address.uri, auth=login, name=address.database or None)


class _Model(Model):  # type: ignore[misc]  # py2neo has no type annotations
    def _along(self, pattern: str, found: type["_Model"], order: str) -> list[Any]:
        """What a fixed pattern leads to, from `this` to `found`."""
        node = self.__node__
        rows = node.graph.run(
            f"MATCH (this) WHERE id(this) = $this MATCH {pattern} RETURN found ORDER BY {order}",
            this=node.identity,
        )
        return [found.wrap(row["found"]) for row in rows]


class Word(_Model):
    """A spelling, shared by all dictionaries of its language."""

    lang = Property()
    text = Property()
    senses = RelatedTo("Sense", "SENSE")
    genus_of = RelatedFrom("Sense", "GENUS")
    synonym_of = RelatedFrom("Sense", "SYNONYM")
    translation_of = RelatedFrom("Sense", "TRANSLATION")


class Entry(_Model):
    dictionary = Property(key="dict")
    hdw = Property()

    @property
    def senses(self) -> list["Sense"]:
        """In the entry's order."""
        pattern = "(this)-[a:HAS]->()-[b:HAS]->()-[c:HAS]->(found:Sense)"
        return self._along(pattern, Sense, "a.ord, b.ord, c.ord")


class Sense(_Model):
    dictionary = Property(key="dict")
    id = Property()
    definition = Property(key="def")
    genus = RelatedTo(Word, "GENUS")
    synonyms = RelatedTo(Word, "SYNONYM")
    translations = RelatedTo(Word, "TRANSLATION")
    hypernyms = RelatedTo("Sense", "IS_A")
    hyponyms = RelatedFrom("Sense", "IS_A")

    @property
    def entry(self) -> Entry:
        found: list[Entry] = self._along("(found:Entry)-[:HAS*3]->(this)", Entry, "found.hdw")
        return found[0]
