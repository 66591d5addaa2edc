"""Random designs, entries and queries."""

import re
from copy import deepcopy

from lexnet.ldb.design import Design
from lexnet.ldb.standard import SENSE_PATH, STANDARD
from tests.lql.reference import Aggregate, Condition, Pattern, Question, compare

HEADWORDS = ["a", "ab", "Ab", "b", "éa", "1", "01", 'q"\\u0060`$x{']
TEXTS = ["a", "a", "ab", "b", "b a", "1", "01", "2", "10", "-1.5", HEADWORDS[-1]]
_TERMINALS = ["note", "name", "ord", "t", "two words", 'x`"\\u0060$p0']
_INNER = ["part", "item", "group", "in}`ner"]
_COMPARISONS = {"=": [0], "¬=": [-1, 1], "<": [-1], ">=": [0, 1], "<>": [-1, 1]}


def design(random):
    """A cut of the standard design with attributes of its own, or a design unlike it."""
    root = _thinned(random, deepcopy(STANDARD)) if random.random() < 0.6 else Design()
    root.children = {"hdw": Design("hdw", terminal=True)} | root.children
    _add_own(random, root, _INNER if len(root.children) == 1 else [random.choice(_INNER)])
    return root


def _thinned(random, node):
    kept = ("hdw", "spel", "pos", *SENSE_PATH)
    node.children = {
        name: _thinned(random, child)
        for name, child in node.children.items()
        if name in kept or random.random() < (0.25 if child.terminal else 0.45)
    }
    if not node.terminal and (not node.children or random.random() < 0.2):
        _add_own(random, node, [])
    return node


def _add_own(random, node, inner_names):
    for name in random.sample(_TERMINALS, 2):
        node.children.setdefault(name, Design(name, random.random() < 0.4, terminal=True))
    for name in random.sample(inner_names, min(2, len(inner_names))):
        child = node.children[name] = Design(name, repeats=random.random() < 0.8)
        # No name lies under itself, which would leave the order of its matches open.
        _add_own(random, child, inner_names[inner_names.index(name) + 1 :])


def entries(random, root):
    return [_node(random, root) | {"hdw": hdw} for hdw in random.sample(HEADWORDS, 6)]


def _node(random, node):
    tree = {}
    for name, child in node.children.items():
        count = random.choice([0, 1, 1, 2, 2] if child.repeats else [0, 1, 1, 1])
        items = [
            random.choice(TEXTS) if child.terminal else _node(random, child) for _ in range(count)
        ]
        if items:
            tree[name] = items if child.repeats else items[0]
    return tree


def question(random, designs):
    """`designs` gives each dictionary's design, by its name."""
    names = random.choices(list(designs), k=random.choice([1, 1, 1, 2]))
    asking = _Asking(random)
    found = Question([(name, asking.tree(designs[name], len(names))) for name in names])
    if len(names) == 2:
        asking.join(*(root for _, root in found.trees))
    elif random.random() < 0.2:
        asking.join(found.trees[0][1], found.trees[0][1])
    nodes = [node for node in found.nodes() if node.variable]
    if not nodes:
        return question(random, designs)
    found.tests = [asking.condition(nodes, 1) for _ in range(random.choice([0, 1, 1, 2]))]
    for node in random.sample(nodes, min(len(nodes), random.choice([0, 0, 1, 2]))):
        asking.aggregate(found, node)
    found.limit = random.choice([None, None, None, 3])
    return found


class _Asking:
    def __init__(self, random):
        self.random = random
        self.terminals = set()
        self.variables = 0

    def tree(self, root, trees):
        entry = Pattern("entry")
        for _ in range(self.random.randint(1, 4 // trees)):
            self._grow(entry, root, ())
        if self.random.random() < 0.7:
            self._mark(self._attach(entry, "hdw"), terminal=True)
        return entry

    def _attach(self, parent, name, deep=False):
        parent.children.append(Pattern(name, deep, parent=parent))
        return parent.children[-1]

    def _grow(self, parent, node, path):
        """Add a path down the design, which may share its start with earlier ones."""
        random = self.random
        deep = random.random() < 0.15
        choices = [(p, child) for p, child in node.walk() if deep or len(p) == 1]
        if path == SENSE_PATH:
            choices.append((("id",), Design("id", terminal=True)))
        inner = [(p, child) for p, child in choices if not child.terminal and child.children]
        below, child = random.choice(inner if inner and random.random() < 0.7 else choices)
        shared = [
            n for n in parent.children if (n.name, n.deep) == (child.name, deep) and n.children
        ]
        pattern = shared[0] if shared and random.random() < 0.7 else None
        pattern = pattern or self._attach(parent, child.name, deep)
        ends = not child.children or random.random() < 0.1
        if ends or random.random() < 0.1:
            self._mark(pattern, child.terminal)
        if not ends:
            self._grow(pattern, child, (*path, *below))

    def _mark(self, node, terminal):
        chance = self.random.random()
        if terminal and chance < 0.2:
            node.constant = self.random.choice(TEXTS)
        elif chance < 0.93:
            self.variables += 1
            node.variable = f"v{self.variables}"
            if terminal:
                self.terminals.add(node.variable)

    def _comparable(self, first, second):
        kinds = [n.variable in self.terminals or n.name for n in (first, second)]
        return kinds[0] == kinds[1]

    def join(self, left, right):
        pairs = [
            (a, b)
            for a in left.walk()
            for b in right.walk()
            if a.variable and b.variable and a is not b and self._comparable(a, b)
        ]
        if pairs:
            first, second = self.random.choice(pairs)
            second.variable = first.variable

    def condition(self, nodes, depth):
        random = self.random
        chance = random.random()
        if depth and chance < 0.3:
            return _either(self.condition(nodes, 0), self.condition(nodes, 0))
        if depth and chance < 0.4:
            return _negated(self.condition(nodes, 0))
        first, second = random.choice(nodes), random.choice(nodes)
        x, y = first.variable, second.variable
        if x != y and self._comparable(first, second) and random.random() < 0.5:
            if x in self.terminals:
                sign = random.choice(list(_COMPARISONS))
                return _on(
                    f"_{x} {sign} _{y}", lambda a, b: compare(a, b) in _COMPARISONS[sign], x, y
                )
            if random.random() < 0.5:
                return _on(f"_{x} = _{y}", lambda a, b: a == b, x, y)
            return Condition(f"¬same(_{x}, _{y})", lambda row: row[x] is not row[y], (x, y))
        if x not in self.terminals or random.random() < 0.2:
            absent = random.random() < 0.6
            return Condition(
                f"_{x} {'=' if absent else '¬='} null", lambda r: (r[x] is None) == absent
            )
        return self._text_test(x)

    def _text_test(self, x):
        text, sign = self.random.choice(TEXTS), self.random.choice(list(_COMPARISONS))
        constant, signs = _quoted(text), _COMPARISONS[sign]
        written, holds = self.random.choice(
            [
                (f"_{x} {sign} {constant}", lambda a: compare(a, text) in signs),
                (f"_{x} = {constant}", lambda a: compare(a, text) == 0),
                (f"_{x} == {constant}", lambda a: a == text),
                (f'left(_{x}, 1) = "a"', lambda a: a[0] == "a"),
                (f'right(_{x}, 1) {sign} "1"', lambda a: compare(a[-1], "1") in signs),
                (f"pos({constant}, _{x}) > 0", lambda a: text in a),
                (f"length(_{x}) * 2 {sign} 4", lambda a: compare(len(a), 2) in signs),
                (f'datatype(_{x}, "M")', str.isalpha),
            ]
        )
        return _on(written, holds, x)

    def aggregate(self, found, chosen):
        random, name = self.random, chosen.variable
        if any(aggregate.variable == name for aggregate in found.aggregates):
            return
        node = next(node for node in found.nodes() if node.variable == name)
        scopes = [("all.", None), ("entry.", _root(node))]
        scopes += [("", node.parent)] * 2 * (not node.deep)
        word, scope = random.choice(scopes)
        function = random.choice(
            ["cnt", "min", "max", "sum", "avg"] if name in self.terminals else ["cnt"]
        )
        aggregate = Aggregate(function, name, scope, f"{function}.{word}_{name}")
        if not any(f"_{name}" in re.findall(r"_\w+", test.written) for test in found.tests):
            found.hidden.add(name)
        found.aggregates.append(aggregate)
        if scope and function == "cnt":
            sign, bound = random.choice(list(_COMPARISONS)), random.randint(0, 2)

            def holds(row):
                return compare(row[aggregate], bound) in _COMPARISONS[sign]

            found.tests.append(
                Condition(f"{aggregate.written} {sign} {bound}", holds, (), aggregate)
            )


def _root(node):
    return _root(node.parent) if node.parent else node


def _on(written, holds, *names):
    return Condition(written, lambda row: holds(*(row[name].content for name in names)), names)


def _either(a, b):
    return Condition(
        f"{a.written} | {b.written}", lambda r: a.holds(r) or b.holds(r), a.tested + b.tested
    )


def _negated(test):
    return Condition(f"¬({test.written})", lambda row: not test.holds(row), test.tested)


def _quoted(text):
    return '"' + text.replace('"', '""') + '"'


def text_of(found):
    """The question in linear notation."""
    lines = [f"{name}:entry{_inside(root)}" for name, root in found.trees]
    lines.append(f"CONDITION({'; '.join(test.written for test in found.tests)})")
    lines.append(f"FORMAT({' '.join(aggregate.written for aggregate in found.aggregates)})")
    return "\n".join([*lines, f"LIMIT({found.limit})"] if found.limit else lines)


def _inside(node):
    mark = f": _{node.variable}" if node.variable else ""
    mark = mark if node.constant is None else f": {_quoted(node.constant)}"
    below = [f"{'..' if c.deep else '.'}{_quoted(c.name)}{_inside(c)}" for c in node.children]
    return f"{mark}({'; '.join(below)})" if below else mark
