"""How a tree's entries are found: by an index wherever the query knows a value.

An access path gives candidates. The tree is then matched against each as if it had been scanned.
"""

from collections.abc import Callable, Iterator
from enum import IntEnum, auto
from functools import partial
from typing import NamedTuple

from lexnet.ldb.languages import UNDETERMINED
from lexnet.ldb.layout import INDEXED_LENGTH, index_name
from lexnet.ldb.spelling import clean
from lexnet.lql2cypher import syntax
from lexnet.lql2cypher.bindings import Bindings
from lexnet.lql2cypher.expressions import Expressions
from lexnet.lql2cypher.keys import Key, known_values
from lexnet.lql2cypher.plan import Plan
from lexnet.lql2cypher.script import mentioned, subquery
from lexnet.lql2cypher.shapes import Ldb, Shape, Storage
from lexnet.lql2cypher.shortcuts import text_test
from lexnet.lql2cypher.syntax import Node, QueryTree


class Rank(IntEnum):
    """The kinds of access path, the best first."""

    HEADWORD = auto()
    SENSE_ID = auto()
    WORD = auto()
    INDEX = auto()
    PREFIX = auto()
    SENSES = auto()
    ENTRIES = auto()


class Access(NamedTuple):
    rank: Rank
    clause: Callable[[str], str]
    """Gives the Cypher that binds each candidate to a variable."""


class AccessPaths:
    def __init__(self, plan: Plan, bindings: Bindings, expressions: Expressions) -> None:
        self._plan = plan
        self._bindings = bindings
        self._bind = bindings.names.bind
        self._expressions = expressions

    def best(self, tree: QueryTree) -> Access:
        """The best path, given the variables that are bound by now."""
        ldb = self._plan.ldbs[tree]
        terminals = [
            node
            for node in tree.root.walk()
            if node in self._plan.required and self._plan.is_terminal(node)
        ]
        paths = [path for node in terminals for path in self._paths(ldb, node)]
        if not any(self._is_headword(node) and self._own_tests(node) for node in terminals):
            paths += self._through_senses(ldb, terminals)
        every = Access(Rank.ENTRIES, lambda entry: self._by_headword(ldb, entry, "IS NOT NULL"))
        return min([*paths, every], key=lambda path: path.rank)

    def _is_headword(self, node: Node) -> bool:
        return [shape.path for shape in self._plan.shapes(node)] == [("hdw",)]

    def _paths(self, ldb: Ldb, node: Node) -> Iterator[Access]:
        shapes = self._plan.shapes(node)
        key = known_values(self._plan, self._bindings, self._expressions, node)
        if self._is_headword(node):
            yield from self._headword_paths(ldb, node, key)
        elif key is None or key.loose:
            return
        elif all(shape.is_sense_id for shape in shapes):
            yield Access(Rank.SENSE_ID, lambda entry: self._by_sense_id(ldb, entry, key))
        elif all(shape.storage is Storage.WORD for shape in shapes):
            yield Access(Rank.WORD, lambda entry: self._by_word(ldb, entry, key, shapes))
        elif all(shape.path in ldb.indexed and not shape.virtual for shape in shapes):
            yield Access(Rank.INDEX, lambda entry: self._by_index(ldb, entry, key, shapes))

    def _headword_paths(self, ldb: Ldb, node: Node, key: Key | None) -> Iterator[Access]:
        if key and key.loose:
            yield Access(Rank.HEADWORD, lambda entry: self._by_loose_headword(ldb, entry, key))
        elif key:
            yield Access(Rank.HEADWORD, lambda entry: self._by_headword(ldb, entry, key.test))
        for test in filter(None, map(text_test, self._own_tests(node))):
            if test.operator == "STARTS WITH" and test.holds:
                prefix = f"STARTS WITH {self._bind(test.text)}"
                yield Access(Rank.PREFIX, partial(self._by_headword, ldb, test=prefix))

    def _by_headword(self, ldb: Ldb, entry: str, test: str) -> str:
        return f"MATCH ({entry}:Entry {{dict: {self._bind(ldb.name)}}})\nWHERE {entry}.hdw {test}"

    def _by_loose_headword(self, ldb: Ldb, entry: str, key: Key) -> str:
        """`=` also finds 1.0 for 1. Whatever is a number sorts before the colon."""
        numerals = self._by_headword(ldb, entry, '< ":"')
        return self._call(
            f"{self._by_headword(ldb, entry, key.test)}\nRETURN {entry}",
            f"UNWIND CASE WHEN {key.loose} THEN [1] END AS numeric\n{numerals}\nRETURN {entry}",
        )

    def _by_sense_id(self, ldb: Ldb, entry: str, key: Key) -> str:
        return self._senses_where(ldb, entry, [f"start.id {key.test}"])

    def _by_word(self, ldb: Ldb, entry: str, key: Key, shapes: list[Shape]) -> str:
        pointers = [ldb.shape.at(shape.path[:-1]) for shape in shapes]
        types = "|".join(dict.fromkeys(pointer.stored_as for pointer in pointers))
        languages = sorted({lang for pointer in pointers for lang in self._languages(ldb, pointer)})
        return self._call(
            f"MATCH (start:Word)\nUSING INDEX SEEK start:Word(lang, text)\n"
            f"WHERE start.lang IN {self._bind(languages)} AND start.text {key.test}\n"
            f"WITH DISTINCT start\nMATCH (start)<-[:{types}]-()<-[:HAS*1..3]-({entry}:Entry)\n"
            f"WHERE {entry}.dict = {self._bind(ldb.name)}\nRETURN DISTINCT {entry}"
        )

    def _languages(self, ldb: Ldb, pointer: Shape) -> list[str]:
        if pointer.name != "xlat":
            return [ldb.lang]
        others = self._plan.catalog.languages() if "lang" in pointer.children else []
        return [ldb.target_lang or UNDETERMINED, *others]

    def _by_index(self, ldb: Ldb, entry: str, key: Key, shapes: list[Shape]) -> str:
        indexes = self._bind([index_name(ldb.name, shape.path) for shape in shapes])
        return self._call(
            f"MATCH (start:IndexKey)\nUSING INDEX SEEK start:IndexKey(index, value)\n"
            f"WHERE start.index IN {indexes}\n"
            f"  AND start.value IN [whole IN {key.values} | left(whole, {INDEXED_LENGTH})]\n"
            f"MATCH (start)-[:FINDS]->({entry})\nRETURN DISTINCT {entry}"
        )

    def _through_senses(self, ldb: Ldb, terminals: list[Node]) -> list[Access]:
        """Testing all senses in their index is cheaper than walking down to each."""
        for node in terminals:
            shape, *others = self._plan.shapes(node)
            if others or not ldb.shape.at(shape.path[:-1]).is_sense:
                continue
            if isinstance(node.term, syntax.Constant) or self._own_tests(node):
                return [Access(Rank.SENSES, partial(self._by_sense_scan, ldb, node, shape))]
        return []

    def _by_sense_scan(self, ldb: Ldb, node: Node, shape: Shape, entry: str) -> str:
        text = self._bindings.names.property("start", shape.stored_as)
        test = self._passes(node, "each" if shape.repeats else text)
        tests = [f"any(each IN {text} WHERE {test})" if shape.repeats else test]
        return self._senses_where(ldb, entry, ["start.id IS NOT NULL", *tests])

    def _passes(self, node: Node, text: str) -> str:
        """The node's own tests, applied to a text before its variable is bound."""
        if isinstance(node.term, syntax.Constant):
            return f"{text} = {self._bind(clean(node.term.text))}"
        variables = self._bindings.variables
        self._bindings.variables = {node.variable.name: text} if node.variable else {}
        tests = [self._expressions.test(test) for test in self._own_tests(node)]
        self._bindings.variables = variables
        return " AND ".join(tests)

    def _senses_where(self, ldb: Ldb, entry: str, tests: list[str]) -> str:
        return self._call(
            f"MATCH (start:Sense {{dict: {self._bind(ldb.name)}}})\nWHERE {' AND '.join(tests)}\n"
            f"MATCH (start)<-[:HAS]-()<-[:HAS]-()<-[:HAS]-({entry})\nRETURN DISTINCT {entry}"
        )

    def _own_tests(self, node: Node) -> list[syntax.Expression]:
        """The conditions that need nothing but the node's text."""
        return [
            test
            for test in self._plan.conditions
            if node.variable
            and self._plan.variables_in(test) == {node.variable.name}
            and not any(map(_needs_more_than_text, syntax.within(test)))
        ]

    def _call(self, *alternatives: str) -> str:
        used = mentioned("\n".join(alternatives))
        imported = [name for name in self._bindings.declared if name in used]
        return subquery(imported, *alternatives, union="UNION")


def _needs_more_than_text(part: syntax.Expression) -> bool:
    is_about_nodes = isinstance(part, syntax.Call) and part.function in ("isa", "has", "same")
    return is_about_nodes or isinstance(part, syntax.Aggregate)
