"""The clauses that find candidate entries, one for each kind of access path."""

from lexnet.ldb.layout import INDEXED_LENGTH, index_name
from lexnet.lql2cypher.bindings import Bindings
from lexnet.lql2cypher.keys import Key
from lexnet.lql2cypher.script import Script, mentioned, subquery
from lexnet.lql2cypher.shapes import Ldb, Shape


class Candidates:
    """Each method binds the variable `entry` to entries of one dictionary."""

    def __init__(self, ldb: Ldb, entry: str, bindings: Bindings, script: Script) -> None:
        self._ldb = ldb
        self._entry = entry
        self._bindings = bindings
        self._bind = bindings.names.bind
        self._script = script
        self._dict = self._bind(ldb.name)
        self._pattern = f"({entry}:Entry {{dict: {self._dict}}})"

    def by_headword(self, test: str) -> None:
        self._script.match(self._pattern, f"{self._entry}.hdw {test}")

    def by_loose_headword(self, key: Key) -> None:
        """`=` also finds 1.0 for 1. Whatever is a number sorts before the colon."""
        seek = f"MATCH {self._pattern} WHERE {self._entry}.hdw"
        if_numeric = f"UNWIND CASE WHEN {key.loose} THEN [1] END AS numeric"
        self._call(f"{seek} {key.test}", f'{if_numeric}\n{seek} < ":"')

    def by_word(self, key: Key, types: list[str], languages: list[str]) -> None:
        self._call(
            "MATCH (start:Word)\nUSING INDEX SEEK start:Word(lang, text)\n"
            f"WHERE start.lang IN {self._bind(languages)} AND start.text {key.test}\n"
            "WITH DISTINCT start\n"
            f"MATCH (start)<-[:{'|'.join(types)}]-()<-[:HAS*1..3]-({self._entry}:Entry)\n"
            f"WHERE {self._entry}.dict = {self._dict}"
        )

    def by_index(self, key: Key, shapes: list[Shape]) -> None:
        indexes = self._bind([index_name(self._ldb.name, shape.path) for shape in shapes])
        self._call(
            "MATCH (start:IndexKey)\nUSING INDEX SEEK start:IndexKey(index, value)\n"
            f"WHERE start.index IN {indexes}\n"
            f"  AND start.value IN [whole IN {key.values} | left(whole, {INDEXED_LENGTH})]\n"
            f"MATCH (start)-[:FINDS]->({self._entry})"
        )

    def by_sense(self, test: str) -> None:
        """`test` is about `start`, and must constrain its id for the index to be used."""
        self._call(
            f"MATCH (start:Sense {{dict: {self._dict}}})\nWHERE {test}\n"
            f"MATCH (start)<-[:HAS]-()<-[:HAS]-()<-[:HAS]-({self._entry})"
        )

    def by_sense_count(self, least: float) -> None:
        """A sense's id starts with its headword, so that the index alone can count them."""
        self._call(
            f"MATCH (start:Sense {{dict: {self._dict}}}) WHERE start.id IS NOT NULL\n"
            'WITH start.id AS id, split(start.id, ".") AS parts\n'
            "WITH left(id, size(id) - size(parts[-1]) - size(parts[-2]) - 2) AS hdw, "
            f"count(*) AS senses\nWHERE senses >= {self._bind(least)}\n"
            f"MATCH {self._pattern} WHERE {self._entry}.hdw = hdw"
        )

    def by_ancestor(self, above: str) -> None:
        """`above` is a sense's id, or a word."""
        text, lang = self._bind(above), self._bind(self._ldb.lang)
        roots = subquery(
            [],
            f"MATCH (root:Sense {{dict: {self._dict}, id: {text}}}) RETURN root",
            f"MATCH (named:Word {{lang: {lang}, text: {text}}})-[:SENSE]->(root)\n"
            "USING INDEX SEEK named:Word(lang, text) RETURN root",
        )
        self._call(
            f"{roots}\nMATCH (root)<-[:IS_A*]-(start)\nWITH DISTINCT start\n"
            f"MATCH (start)<-[:HAS]-()<-[:HAS]-()<-[:HAS]-({self._entry})\n"
            f"WHERE {self._entry}.dict = {self._dict}"
        )

    def by_feature(self, name: str) -> None:
        self._call(
            f'MATCH (start:Addendum {{dict: {self._dict}, kind: "feature"}})\n'
            f"WHERE start.subject = {self._bind(name)}\n"
            f"MATCH (start)-[:ON]->()<-[:HAS]-()<-[:HAS]-()<-[:HAS]-({self._entry})"
        )

    def by_part_of_speech(self, key: Key) -> None:
        self._call(
            f"MATCH (start:Hom) WHERE start.pos {key.test}\nWITH DISTINCT start\n"
            f"MATCH (start)<-[:HAS]-()<-[:HAS]-({self._entry})\n"
            f"WHERE {self._entry}.dict = {self._dict}"
        )

    def _call(self, *alternatives: str) -> None:
        used = mentioned("\n".join(alternatives))
        imported = [name for name in self._bindings.declared if name in used]
        returning = (f"{clauses}\nRETURN DISTINCT {self._entry}" for clauses in alternatives)
        self._script.add(subquery(imported, *returning, union="UNION"))
