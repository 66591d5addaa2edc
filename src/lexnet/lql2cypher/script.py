"""Cypher under construction. Whatever a user wrote reaches it only as a parameter."""

import re
from dataclasses import dataclass, field
from textwrap import indent
from typing import Any

_PLAIN_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_]*")
_PARAMETER = re.compile(r"\$(\w+)")
_ESCAPED = re.compile(r'["\\]|[\x00-\x1f\x7f-\x9f\u2028\u2029]')


class Names:
    """The variables and parameters of one statement."""

    def __init__(self) -> None:
        self._variables: set[str] = set()
        self._parameters: dict[str, Any] = {}
        self._slots: dict[str, str] = {}

    def fresh(self, wanted: str) -> str:
        """An unused variable name, as near to the wanted one as is safe."""
        stem = name = re.sub(r"[^A-Za-z0-9_]", "x", wanted)
        number = 1
        while name in self._variables:
            number += 1
            name = f"{stem}{number}"
        self._variables.add(name)
        return name

    def bind(self, value: object) -> str:
        name = self._slots.setdefault(repr(value), f"p{len(self._slots)}")
        self._parameters[name] = value
        return f"${name}"

    def property(self, element: str, key: str) -> str:
        is_plain = _PLAIN_NAME.fullmatch(key)
        return f"{element}.{key}" if is_plain else f"{element}[{self.bind(key)}]"

    def parameters_of(self, cypher: str) -> dict[str, Any]:
        return {name: self._parameters[name] for name in _PARAMETER.findall(cypher)}


@dataclass
class _Clause:
    text: str
    tests: list[str] = field(default_factory=list)
    filters: bool = False
    """A WHERE on it drops rows."""


class Script:
    """A sequence of clauses."""

    def __init__(self) -> None:
        self._clauses: list[_Clause] = []

    def add(self, text: str) -> None:
        self._clauses.append(_Clause(text))

    def match(self, pattern: str, *tests: str, optional: bool = False) -> None:
        keyword = "OPTIONAL MATCH" if optional else "MATCH"
        self._clauses.append(_Clause(f"{keyword} {pattern}", list(tests), not optional))

    def project(self, expression: str, name: str) -> None:
        self._clauses.append(_Clause(f"WITH *, {expression} AS {name}", filters=True))

    def where(self, test: str) -> None:
        """Drop the rows that fail the test."""
        if not self._clauses or not self._clauses[-1].filters:
            self._clauses.append(_Clause("WITH *", filters=True))
        if (bare := _unbracketed(test)) not in self._clauses[-1].tests:
            self._clauses[-1].tests.append(bare)

    def __str__(self) -> str:
        lines = []
        for clause in self._clauses:
            lines.append(clause.text)
            if clause.tests:
                lines.append("WHERE " + "\n  AND ".join(clause.tests))
        return "\n".join(lines)


def _unbracketed(test: str) -> str:
    """Brackets around a simple test only make it harder to read."""
    is_simple = re.fullmatch(r"\([^()]*\)", test) and " OR " not in test
    return test[1:-1] if is_simple else test


def subquery(imported: list[str], *alternatives: str, union: str = "UNION ALL") -> str:
    body = f"\n{union}\n".join(alternatives)
    return f"CALL ({', '.join(imported)}) {{\n{indent(body, '  ')}\n}}"


def mentioned(cypher: str) -> set[str]:
    """The words of a statement that may be variables."""
    return set(re.findall(r"(?<![\w.$])\w+", cypher))


def inlined(cypher: str, parameters: dict[str, Any]) -> str:
    """The statement with each parameter as a literal, to be pasted into Neo4j Browser."""
    return _PARAMETER.sub(lambda found: _literal(parameters[found[1]]), cypher)


def _literal(value: object) -> str:
    if isinstance(value, str):
        return f'"{_ESCAPED.sub(_escape, value)}"'
    if isinstance(value, list):
        return f"[{', '.join(map(_literal, value))}]"
    text = str(value).replace("e+", "e")
    return f"({text})" if text.startswith("-") else text


def _escape(found: re.Match[str]) -> str:
    return f"\\{found[0]}" if found[0] in '"\\' else f"\\u{ord(found[0]):04x}"
