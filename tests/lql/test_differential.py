"""The compiled Cypher agrees with a plain evaluator on generated designs, entries and queries.

LEXNET_LQL_QUERIES sets how many are tried, and LEXNET_LQL_SEED which.
"""

import os
from random import Random

import pytest

from lexnet.cypher.trees import read_all
from lexnet.lql2cypher.notation import parse
from lexnet.lql2cypher.notation.writing import as_drawn, as_linear
from tests.lql import generated, reference

QUERIES = int(os.environ.get("LEXNET_LQL_QUERIES", "300"))
SEED = int(os.environ.get("LEXNET_LQL_SEED", "1988"))
WORLDS = 6


@pytest.mark.parametrize("seed", range(SEED, SEED + WORLDS))
def test_cypher_agrees_with_the_plain_evaluator(lexicon, store, load, seed):
    random = Random(seed)
    names = [load(generated.entries(random, generated.design(random)), to="it") for _ in range(2)]
    stored = {name: store.dictionary(name) for name in names}
    entries = {name: list(read_all(store.graph, stored[name])) for name in names}
    terminals = [path[-1] for path, node in stored[names[0]].design.walk() if node.terminal]
    for attribute in random.sample(terminals, 3):
        lexicon.index(names[0], attribute)
    designs = {name: stored[name].design for name in names}
    for number in range(QUERIES // WORLDS):
        expected = None
        # Most random queries find nothing, which proves little; only each fifth may.
        while expected is None or (not expected and number % 5):
            question = generated.question(random, designs)
            expected = reference.answer(question, entries)
        text = generated.text_of(question)
        assert lexicon.lql(text) == expected, text
        drawn = as_drawn(parse(text))
        assert as_linear(parse(drawn)) == as_linear(parse(text)), drawn
