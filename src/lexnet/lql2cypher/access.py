"""Chooses how a tree's entries are found: by an index wherever the query knows a value.

An access path gives candidates. The tree is then matched against each as if it had been scanned.
"""

from collections.abc import Callable, Iterator
from enum import IntEnum, auto
from functools import partial
from typing import NamedTuple

from lexnet.ldb.languages import UNDETERMINED
from lexnet.ldb.spelling import clean
from lexnet.ldb.standard import SENSE_PATH
from lexnet.lql2cypher import syntax
from lexnet.lql2cypher.bindings import Bindings
from lexnet.lql2cypher.candidates import Candidates
from lexnet.lql2cypher.expressions import Expressions
from lexnet.lql2cypher.keys import Key, known_values
from lexnet.lql2cypher.plan import Plan
from lexnet.lql2cypher.rexx.values import number_in
from lexnet.lql2cypher.shapes import Ldb, Shape, Storage
from lexnet.lql2cypher.shortcuts import text_test
from lexnet.lql2cypher.syntax import Aggregate, Call, Constant, Node, Operation, QueryTree, Variable

_POS_PATH = (*SENSE_PATH[:2], "pos")
_HOMS_SCANNED_FOR_ONE_ENTRY = 4
"""Scanning all dictionaries' homographs pays while this one has that share of the entries."""


class Rank(IntEnum):
    """The kinds of access path, the best first."""

    HEADWORD = auto()
    SENSE_ID = auto()
    WORD = auto()
    INDEX = auto()
    NETWORK = auto()
    PREFIX = auto()
    TESTED_HEADWORDS = auto()
    SENSES = auto()
    SENSE_COUNTS = auto()
    HOMOGRAPHS = auto()
    ENTRIES = auto()


class Access(NamedTuple):
    rank: Rank
    write: Callable[[Candidates], None]


class AccessPaths:
    def __init__(self, plan: Plan, bindings: Bindings, expressions: Expressions) -> None:
        self._plan = plan
        self._bindings = bindings
        self._expressions = expressions

    def cheapest(self, trees: list[QueryTree]) -> tuple[QueryTree, Access]:
        """The tree to match next, given the variables that are bound by now.

        If one must be scanned, it is one that no other can lead to, or else the smallest.
        """

        def cost(choice: tuple[QueryTree, Access]) -> tuple[Rank, bool, int]:
            tree, path = choice
            is_scan = path.rank > Rank.PREFIX
            can_wait = is_scan and any(map(self._is_a_way_in, tree.root.walk()))
            return Rank.ENTRIES if is_scan else path.rank, can_wait, self._plan.ldbs[tree].entries

        return min(((tree, self._best(tree)) for tree in trees), key=cost)

    def _is_a_way_in(self, node: Node) -> bool:
        """Whether a join on the node could find its tree's entries through an index."""
        plan = self._plan
        if node not in plan.required or not node.variable or not plan.is_terminal(node):
            return False
        name = node.variable.name
        tests = (plan.variables_in(test) for test in plan.conditions)
        is_joined = len(plan.homes[name]) > 1 or any({name} < names for names in tests)
        indexed = plan.ldb_of(node).indexed
        return is_joined and all(s.is_indexed or s.path in indexed for s in plan.shapes(node))

    def _best(self, tree: QueryTree) -> Access:
        plan = self._plan
        nodes = [node for node in tree.root.walk() if node in plan.required]
        paths = [path for node in nodes if plan.is_terminal(node) for path in self._paths(node)]
        paths += [*self._network_paths(tree), *self._counting_paths(tree)]
        return min([*paths, Access(Rank.ENTRIES, _every_entry)], key=lambda path: path.rank)

    def _paths(self, node: Node) -> Iterator[Access]:
        shapes = self._plan.shapes(node)
        key = known_values(self._plan, self._bindings, self._expressions, node)
        if [shape.path for shape in shapes] == [("hdw",)]:
            yield from self._headword_paths(node, key)
            return
        if key and not key.loose:
            yield from self._keyed_paths(self._plan.ldb_of(node), shapes, key)
        is_tested = isinstance(node.term, Constant) or self._own_tests(node)
        if is_tested and [shape.path[:-1] for shape in shapes] == [SENSE_PATH]:
            # Testing all senses in their index is cheaper than walking down to each.
            yield Access(Rank.SENSES, lambda find: find.by_sense(self._sense_test(node, shapes[0])))

    def _headword_paths(self, node: Node, key: Key | None) -> Iterator[Access]:
        if key and key.loose:
            yield Access(Rank.HEADWORD, lambda find: find.by_loose_headword(key))
        elif key:
            yield Access(Rank.HEADWORD, lambda find: find.by_headword(key.test))
        tests = self._own_tests(node)
        simple = filter(None, map(text_test, tests))
        if starts := [
            test.text for test in simple if test.operator == "STARTS WITH" and test.holds
        ]:
            prefix = self._bindings.names.bind(starts[0])
            yield Access(Rank.PREFIX, lambda find: find.by_headword(f"STARTS WITH {prefix}"))
        if tests:
            yield Access(Rank.TESTED_HEADWORDS, _every_entry)

    def _keyed_paths(self, ldb: Ldb, shapes: list[Shape], key: Key) -> Iterator[Access]:
        if all(shape.is_sense_id for shape in shapes):
            yield Access(Rank.SENSE_ID, lambda find: find.by_sense(f"start.id {key.test}"))
        if all(shape.storage is Storage.WORD for shape in shapes):
            pointers = [ldb.shape.at(shape.path[:-1]) for shape in shapes]
            types = sorted({pointer.stored_as for pointer in pointers})
            languages = sorted({lang for each in pointers for lang in self._languages(ldb, each)})
            yield Access(Rank.WORD, lambda find: find.by_word(key, types, languages))
        if all(shape.path in ldb.indexed and not shape.virtual for shape in shapes):
            # Of two indexed values, the nouns are the last to start from.
            rank = Rank.HOMOGRAPHS if _is_noun(shapes, key) else Rank.INDEX
            yield Access(rank, lambda find: find.by_index(key, shapes))
        elif key.texts and self._is_worth_a_hom_scan(ldb, shapes) and not _is_noun(shapes, key):
            yield Access(Rank.HOMOGRAPHS, lambda find: find.by_part_of_speech(key))

    def _languages(self, ldb: Ldb, pointer: Shape) -> list[str]:
        if pointer.name != "xlat":
            return [ldb.lang]
        others = self._plan.catalog.languages() if "lang" in pointer.children else []
        return [ldb.target_lang or UNDETERMINED, *others]

    def _is_worth_a_hom_scan(self, ldb: Ldb, shapes: list[Shape]) -> bool:
        stored = sum(other.entries for other in self._plan.catalog.dictionaries())
        is_pos = [(shape.path, shape.repeats) for shape in shapes] == [(_POS_PATH, False)]
        return is_pos and ldb.entries * _HOMS_SCANNED_FOR_ONE_ENTRY >= stored

    def _network_paths(self, tree: QueryTree) -> Iterator[Access]:
        plan = self._plan
        for test in plan.conditions:
            match test:
                case Call("isa" | "has", (Variable(name), other)) if other and name in plan.homes:
                    text = plan.constant(other)
                    if text is not None and plan.trees[plan.homes[name][0]] is tree:
                        if test.function == "isa":
                            yield Access(Rank.NETWORK, partial(Candidates.by_ancestor, above=text))
                        else:
                            yield Access(Rank.NETWORK, partial(Candidates.by_feature, name=text))

    def _counting_paths(self, tree: QueryTree) -> Iterator[Access]:
        """To have that many senses under any of its nodes, an entry must have that many in all."""
        plan = self._plan
        for test in plan.conditions:
            match test:
                case Operation(">" | ">=" | "=", (Aggregate("cnt") as count, Constant(text))):
                    home, least = plan.homes[count.variable.name][0], number_in(text) or 0
                    # In a join, another tree's aggregate also ranges over what this test drops.
                    is_alone = plan.scopes[count] and plan.matched_trees == [tree]
                    if least > 1 and is_alone and all(map(_is_one_a_sense, plan.shapes(home))):
                        write = partial(Candidates.by_sense_count, least=least)
                        yield Access(Rank.SENSE_COUNTS, write)

    def _sense_test(self, node: Node, shape: Shape) -> str:
        text = self._bindings.names.property("start", shape.stored_as)
        test = self._passes(node, "each" if shape.repeats else text)
        test = f"any(each IN {text} WHERE {test})" if shape.repeats else test
        return f"start.id IS NOT NULL AND {test}"

    def _passes(self, node: Node, text: str) -> str:
        """The node's own tests, applied to a text before its variable is bound."""
        if isinstance(node.term, Constant):
            return f"{text} = {self._bindings.names.bind(clean(node.term.text))}"
        variables = self._bindings.variables
        self._bindings.variables = {node.variable.name: text} if node.variable else {}
        tests = [self._expressions.test(test) for test in self._own_tests(node)]
        self._bindings.variables = variables
        return " AND ".join(tests)

    def _own_tests(self, node: Node) -> list[syntax.Expression]:
        """The conditions that need nothing but the node's text."""
        return [
            test
            for test in self._plan.conditions
            if node.variable
            and self._plan.variables_in(test) == {node.variable.name}
            and not any(map(_needs_more_than_text, syntax.within(test)))
        ]


def _every_entry(find: Candidates) -> None:
    find.by_headword("IS NOT NULL")


def _is_noun(shapes: list[Shape], key: Key) -> bool:
    """Half of any dictionary is, so that the test narrows little."""
    return shapes[0].path == _POS_PATH and "n" in key.texts


def _is_one_a_sense(shape: Shape) -> bool:
    return shape.is_sense or (shape.path[:-1] == SENSE_PATH and not shape.repeats)


def _needs_more_than_text(part: syntax.Expression) -> bool:
    is_about_nodes = isinstance(part, Call) and part.function in ("isa", "has", "same")
    return is_about_nodes or isinstance(part, Aggregate)
