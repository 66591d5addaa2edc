"""LQL on GCIDE beside Cypher written by hand for the same answer.

Each question has one or more hand-written statements, of which the fastest in this run is the
baseline. Both sides end with the same list of rows in Python, which is checked. Both are timed
warm, with their statements compiled and planned.
The look-up asks for 200 headwords, one at a time.
"""

from functools import partial

from benchmarks.harness import Bench, seconds

AT_MOST = 1.5
LOOK_UPS = 200

LOOK_UP = "gcide:entry(.hdw: _w; .superhom.hom(.pos: _pos; .sens.def: _def))"
LOOK_UP_BY_HAND = """
MATCH (:Entry {dict: "gcide", hdw: $w})-[a:HAS]->(:Superhom)-[b:HAS]->(hom:Hom)
OPTIONAL MATCH (hom)-[c:HAS]->(sense:Sense) WHERE sense.def IS NOT NULL
WITH hom.pos AS pos, sense.def AS def ORDER BY a.ord, b.ord, c.ord
RETURN collect(DISTINCT [$w, pos, def]) AS rows
"""

# For each question: its query, and the statements that were written for it.
QUESTIONS = {
    "a scan of definitions": (
        'gcide:entry(.hdw: _w; .superhom.hom.sens.def: _def) CONDITION(pos("wheel", _def) > 0)',
        """
        MATCH (sense:Sense {dict: "gcide"}) WHERE sense.id IS NOT NULL
          AND sense.def CONTAINS "wheel"
        WITH sense, sense.def AS def
        MATCH (sense)<-[c:HAS]-()<-[b:HAS]-()<-[a:HAS]-(entry)
        WITH entry.hdw AS w, def ORDER BY entry.key, w, a.ord, b.ord, c.ord
        RETURN collect(DISTINCT [w, def]) AS rows
        """,
    ),
    "nouns that are also verbs": (
        'gcide:entry(.hdw: _w; .superhom.hom.pos: "n"; .superhom.hom.pos: "v")',
        """
        MATCH (verb:Hom {pos: "v"}) WITH DISTINCT verb
        MATCH (verb)<-[:HAS]-()<-[:HAS]-(entry) WITH DISTINCT entry
        WHERE entry.dict = "gcide" AND EXISTS { (entry)-[:HAS]->()-[:HAS]->({pos: "n"}) }
        WITH entry.hdw AS w ORDER BY entry.key, w
        RETURN collect([w]) AS rows
        """,
        """
        MATCH (entry:Entry {dict: "gcide"}) WHERE entry.hdw IS NOT NULL
        WITH entry, [(entry)-[:HAS]->()-[:HAS]->(hom) | hom.pos] AS parts
        WHERE "v" IN parts AND "n" IN parts
        WITH entry.hdw AS w ORDER BY entry.key, w
        RETURN collect([w]) AS rows
        """,
    ),
    "an aggregate (words of over 20 senses)": (
        "gcide:entry(.hdw: _w; .superhom.hom.sens: _s) CONDITION(cnt.entry._s > 20)",
        """
        MATCH (entry:Entry {dict: "gcide"}) WHERE entry.hdw IS NOT NULL
        WITH entry, COUNT { (entry)-[:HAS]->()-[:HAS]->()-[:HAS]->(:Sense) } AS senses
        WHERE senses > 20
        WITH entry.hdw AS w, senses ORDER BY entry.key, w
        RETURN collect([w, senses]) AS rows
        """,
        """
        MATCH (sense:Sense {dict: "gcide"}) WHERE sense.id IS NOT NULL
        WITH sense.id AS id, split(sense.id, ".") AS parts
        WITH left(id, size(id) - size(parts[-1]) - size(parts[-2]) - 2) AS w, count(*) AS senses
        WHERE senses > 20
        MATCH (entry:Entry {dict: "gcide", hdw: w})
        WITH w, senses ORDER BY entry.key, w
        RETURN collect([w, senses]) AS rows
        """,
    ),
    "a join with eng-ita": (
        'gcide:entry(.hdw: _w; .superhom.hom.pos: "v")'
        " eng-ita:entry(.hdw: _w; .superhom.hom.sens.xlat.spel: _t)",
        """
        MATCH (other:Entry {dict: "eng-ita"}) WHERE other.hdw IS NOT NULL
        WITH other, other.hdw AS w
        MATCH (entry:Entry {dict: "gcide", hdw: w})
        WHERE EXISTS { (entry)-[:HAS]->()-[:HAS]->({pos: "v"}) }
        OPTIONAL MATCH (other)-[a:HAS]->()-[b:HAS]->()-[c:HAS]->()-[d:TRANSLATION]->(word)
        WITH w, word.text AS t ORDER BY entry.key, w, a.ord, b.ord, c.ord, d.ord
        RETURN collect(DISTINCT [w, t]) AS rows
        """,
    ),
}


def run(bench: Bench) -> None:
    bench.need("gcide", "eng-ita")
    _look_up(bench)
    for what, (query, *statements) in QUESTIONS.items():
        ours = partial(bench.lexicon.lql, query)
        answer = ours()
        by_hand = [partial(_by_hand, bench, cypher, list(answer[0])) for cypher in statements]
        if any(candidate() != answer for candidate in by_hand):
            raise AssertionError(f"{what}: the answers differ")
        best = min(by_hand, key=seconds)
        bench.compare(f"LQL, {what}: {len(answer):,} rows", ours, best, at_most=AT_MOST)


def _look_up(bench: Bench) -> None:
    headwords = [row["w"] for row in bench.lexicon.lql("gcide:entry(.hdw: _w)")]
    words = headwords[:: len(headwords) // LOOK_UPS][:LOOK_UPS]

    def ours():
        return [bench.lexicon.lql(LOOK_UP, w=word) for word in words]

    def by_hand():
        return [_by_hand(bench, LOOK_UP_BY_HAND, ["w", "pos", "def"], w=word) for word in words]

    if any(theirs and mine != theirs for mine, theirs in zip(ours(), by_hand(), strict=True)):
        raise AssertionError("look-up: the answers differ")
    bench.compare(f"LQL, {LOOK_UPS} look-ups by headword", ours, by_hand, at_most=AT_MOST)


def _by_hand(bench: Bench, cypher: str, keys: list[str], **parameters: str) -> list[dict]:
    (record,) = bench.store.graph.read(cypher, **parameters)
    return [dict(zip(keys, row, strict=True)) for row in record["rows"]]
