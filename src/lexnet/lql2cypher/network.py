"""The network inside a condition: `isa`, `has` and `chain`."""

from collections.abc import Callable

from lexnet.ldb.standard import HYPERNYM_TYPES
from lexnet.lql2cypher.bindings import Bindings, Slot
from lexnet.lql2cypher.limits import MAX_CHAIN
from lexnet.lql2cypher.plan import Plan
from lexnet.lql2cypher.rexx.values import Converter, Value, number_in
from lexnet.lql2cypher.syntax import Call, Expression, Node, Variable, variables

NETWORK_FUNCTIONS = {
    "isa": 'isa(_sense, "vehicle.n.1")',
    "has": 'has(_sense, "human")',
    "chain": 'chain(_word, "cellar", 2)',
}

_NYM_TYPES = [*HYPERNYM_TYPES, "hyponym", "instance_hyponym"]
_NYM_STEP = """
  CALL (near) {{
    RETURN near AS next
    UNION MATCH (near)-[:SENSE]->(:Sense)-[nym:SYNONYM|GENUS|RELATED]->(next:Word)
    WHERE {counts} RETURN next
    UNION MATCH (near)<-[nym:SYNONYM|GENUS|RELATED]-(:Sense)<-[:SENSE]-(next:Word)
    WHERE {counts} RETURN next
  }}
  WITH DISTINCT next AS near"""


class Network:
    def __init__(
        self,
        plan: Plan,
        bindings: Bindings,
        convert: Converter,
        value: Callable[[Expression], Value],
    ) -> None:
        self._plan = plan
        self._bindings = bindings
        self._convert = convert
        self._value = value
        self._reached: dict[Call, str] = {}
        self.prelude: list[str] = []
        """Clauses that must come first: what is worked out once for the whole query."""

    def test(self, call: Call) -> str:
        match call.function, call.arguments:
            case "isa", (sense, above) if sense and above:
                return self._isa(self._needed_sense(call, sense), above)
            case "has", (sense, feature) if sense and feature:
                return self._has(self._needed_sense(call, sense), feature)
            case "chain", (word, other, steps) if word and other and steps:
                if self._plan.constant(word) is not None:
                    word, other = other, word
                return f"({self._text(word)} IN {self.chained(call, other, steps)})"
        raise call.at.error(f"write {NETWORK_FUNCTIONS[call.function]}")

    def _sense(self, expression: Expression) -> str | None:
        """The Sense, if the expression is a variable on `sens` or on its `id`."""
        if not isinstance(expression, Variable) or expression.name not in self._plan.homes:
            return None
        home = self._plan.homes[expression.name][0]
        if all(shape.is_sense or shape.is_sense_id for shape in self._plan.shapes(home)):
            return self._bindings.slots[home, Slot.ELEMENT]
        return None

    def _needed_sense(self, call: Call, expression: Expression) -> str:
        if sense := self._sense(expression):
            return sense
        raise expression.at.error(
            f"{call.function} asks about a sense; give it a variable that stands on sens"
        )

    def _text(self, expression: Expression) -> str:
        return self._convert.text(self._value(expression))

    def _isa(self, sense: str, above: Expression) -> str:
        """What is above may be a sense, a sense id, or a word for any of its senses."""
        # DISTINCT lets Neo4j visit each sense once, however many ways lead to it.
        ancestors = f"COLLECT {{ MATCH ({sense})-[:IS_A*]->(above) RETURN DISTINCT above }}"
        if other := self._sense(above):
            return f"({other} IN {ancestors})"
        text = self._text(above)
        is_its_word = f"EXISTS {{ (up)<-[:SENSE]-(named:Word) WHERE named.text = {text} }}"
        return f"any(up IN {ancestors} WHERE up.id = {text} OR {is_its_word})"

    def _has(self, sense: str, feature: Expression) -> str:
        return (
            f'EXISTS {{ ({sense})<-[:ON]-(decided:Addendum {{kind: "feature"}}) '
            f'WHERE decided.subject = {self._text(feature)} AND decided.value <> "no" }}'
        )

    def _steps(self, expression: Expression) -> int:
        steps = number_in(self._plan.constant(expression) or "")
        if not isinstance(steps, int) or not 0 <= steps <= MAX_CHAIN:
            raise expression.at.error(f"a chain's length is a constant from 0 to {MAX_CHAIN}")
        return steps

    def chained(self, call: Call, word: Expression, length: Expression) -> str:
        """The list of the words that a chain joins to one."""
        steps = self._steps(length)
        if self._plan.constant(word) is None:
            return self._words_near(call, word, steps)
        if call not in self._reached:
            name = self._reached[call] = self._bindings.declare("chained", None)
            self.prelude.append(f"WITH *, {self._words_near(call, word, steps)} AS {name}")
        return self._reached[call]

    def _words_near(self, call: Call, word: Expression, steps: int) -> str:
        bind = self._bindings.names.bind
        counts = (
            f'nym.outranked IS NULL AND (type(nym) <> "RELATED" OR nym.type IN {bind(_NYM_TYPES)})'
        )
        start = f"(near:Word {{lang: {bind(self._language(call))}, text: {self._text(word)}}})"
        rounds = _NYM_STEP.format(counts=counts) * steps
        return f"COLLECT {{\n  MATCH {start}{rounds}\n  RETURN near.text\n}}"

    def _language(self, call: Call) -> str:
        homes = [self._plan.homes[v.name][0] for v in variables(call) if v.name in self._plan.homes]
        nodes: list[Node] = homes or [tree.root for tree in self._plan.matched_trees]
        if not nodes:
            raise call.at.error("chain needs a tree to take its language from; add one")
        return self._plan.language_of(nodes[0])
