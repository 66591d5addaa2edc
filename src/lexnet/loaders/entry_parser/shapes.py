"""What nodes a grammar's rules make, and so the design of the dictionary."""

from collections import Counter, defaultdict

from lark.grammar import Rule, Symbol

from lexnet.ldb.design import Design
from lexnet.ldb.errors import InputError, Place
from lexnet.loaders.entry_parser.grammar import Grammar

SUBENTRY = "subentry"
"""The node for an entry printed inside another. It alone may hold the nodes that hold it."""

_MANY = 2


def is_discarded(rule: Rule, symbol: Symbol) -> bool:
    """Whether a token is left out of the tree: a string in a rule, or a terminal named `_X`."""
    return bool(getattr(symbol, "filter_out", False)) and not rule.options.keep_all_tokens


def node_name(rule: Rule) -> str | None:
    """The node that one alternative of a rule makes, or None if it vanishes."""
    if rule.alias:
        return str(rule.alias)
    name = str(rule.options.template_source or rule.origin.name)
    kept = sum(not is_discarded(rule, symbol) for symbol in rule.expansion)
    return None if name.startswith("_") or (rule.options.expand1 and kept == 1) else name


def attribute_name(terminal: str) -> str:
    """The name of a token that stands beside nodes, and so becomes an attribute of its own."""
    return "text" if terminal.startswith("__") else terminal.strip("_").lower()


class Shapes:
    """For each node that a grammar makes, what may stand in it and how often."""

    def __init__(self, grammar: Grammar) -> None:
        self._file = grammar.file
        self._root = grammar.root
        self._yields: dict[str, Counter[Symbol | str]] = defaultdict(Counter)
        self._contents: dict[str, Counter[Symbol | str]] = defaultdict(Counter)
        while any([self._widen(rule) for rule in grammar.rules]):  # noqa: C419 (visits every rule)
            pass

    def is_text(self, name: str) -> bool:
        """Whether a node holds nothing but tokens, which are joined into its text."""
        holds_nodes = any(isinstance(part, str) for part in self._contents[name])
        return not holds_nodes and name != self._root

    def repeating(self, name: str) -> frozenset[str]:
        """The attributes that may occur more than once in a node."""
        counts: Counter[str] = Counter()
        for part, count in self._contents[name].items():
            counts[_name_of(part)] += count
        return frozenset(part for part, count in counts.items() if count >= _MANY)

    def design(self) -> Design:
        """The design of the trees that the grammar makes."""
        return Design(children=self._children((self._root,)))

    def _children(self, path: tuple[str, ...]) -> dict[str, Design]:
        repeating = self.repeating(path[-1])
        children = {}
        for part in self._contents[path[-1]]:
            name = _name_of(part)
            terminal = not isinstance(part, str) or self.is_text(name)
            children[name] = Design(name, name in repeating, terminal)
            if not terminal and not (name == SUBENTRY and name in path):
                self._refuse_recursion(name, path)
                children[name].children = self._children((*path, name))
        return children

    def _refuse_recursion(self, name: str, path: tuple[str, ...]) -> None:
        within = path[path.index(SUBENTRY) :] if SUBENTRY in path else path
        if name in within:
            raise InputError(
                f"{name} can stand inside itself, but entries only iterate; repeat it with + or *, "
                f"or give the inner one another name",
                Place(self._file),
            )

    def _widen(self, rule: Rule) -> bool:
        """Count what one alternative holds, as far as is known yet. True if that was news."""
        held: Counter[Symbol | str] = Counter()
        for symbol in rule.expansion:
            if not symbol.is_term:
                held.update(self._yields[symbol.name])
            elif not is_discarded(rule, symbol):
                held[symbol] += 1
        name = node_name(rule)
        if name is None:
            return _raise_to(self._yields[rule.origin.name], held)
        news = _raise_to(self._contents[name], held)
        return _raise_to(self._yields[rule.origin.name], Counter([name])) or news


def _name_of(part: Symbol | str) -> str:
    return part if isinstance(part, str) else attribute_name(str(part.name))


def _raise_to(known: Counter[Symbol | str], found: Counter[Symbol | str]) -> bool:
    higher = {part: min(n, _MANY) for part, n in found.items() if min(n, _MANY) > known[part]}
    for part, count in higher.items():
        known[part] = count
    return bool(higher)
