// The chains of three or more hypernyms from some nouns up to some others, in the shape that
// chains.cypher gives. They follow senses; where none are linked, words that have one sense.
// Of a word that a wordnet has, only links that a dictionary states are climbed.
// $lang: the language. $words, $others: nouns. $through: dictionaries' names, or [] for all.
WITH COLLECT {
  MATCH (d:Dictionary) WHERE d.lang = $lang AND ($through = [] OR d.name IN $through) RETURN d.name
} AS dicts
WITH dicts, COLLECT {
  MATCH (goal:Word) WHERE goal.lang = $lang AND goal.text IN $others
  MATCH (goal)-[:SENSE]->(sense) RETURN sense
} AS goals
MATCH (start:Word) WHERE start.lang = $lang AND start.text IN $words
WITH start, goals, [(start)-[:SENSE]->(sense:Sense)
  WHERE sense.dict IN dicts AND split(sense.id, ".")[-2] IN ["n", ""] | sense] AS own
WITH *, any(sense IN own WHERE sense.synset IS NOT NULL) AS in_wordnet
UNWIND own AS first
WITH start, goals, first
WHERE NOT in_wordnet OR first.synset IS NOT NULL
  OR EXISTS { (first)-[link:IS_A|RELATED]->() WHERE link.method = "source" OR link.type = "hypernym" }
CALL (first, goals) {
  MATCH (first)-[:IS_A*1..12]->(above)
  WITH DISTINCT first, goals, above WHERE above IN goals AND above <> first
  MATCH (above)<-[:SENSE]-(goal:Word) WHERE goal.text IN $others
  MATCH path = shortestPath((first)-[:IS_A*1..12]->(above))
  WITH goal, nodes(path) AS senses WHERE size(senses) > 3
  UNWIND range(1, size(senses) - 1) AS place
  WITH goal, senses, place, senses[place - 1] AS lower, senses[place] AS upper
  MATCH (upper)<-[:SENSE]-(word:Word)
  WITH goal, senses, place, ["hypernym", lower.dict, lower.id, word.text, upper.id] AS link
  ORDER BY place
  WITH goal, senses, collect(link) AS links
  RETURN goal, links
  UNION ALL
  WITH first WHERE NOT EXISTS { (first)-[:IS_A]->() }
  MATCH (first)-[step:GENUS|RELATED]->(middle:Word)
    ((word:Word)-[:SENSE]->(sense:Sense)-[link:GENUS|RELATED]->(next:Word)
      WHERE sense.dict = first.dict AND sense.id IN [word.text + ".n.1", word.text + "..1"]
        AND coalesce(link.type, "hypernym") = "hypernym" AND link.outranked IS NULL
        AND NOT EXISTS { (:Sense {dict: sense.dict, id: left(sense.id, size(sense.id) - 1) + "2"}) }
    ){2,7} (goal:Word)
  WHERE coalesce(step.type, "hypernym") = "hypernym" AND step.outranked IS NULL
    AND goal.text IN $others
  RETURN goal, [["hypernym", first.dict, first.id, middle.text, null]]
    + [i IN range(0, size(sense) - 1) | ["hypernym", first.dict, sense[i].id, next[i].text, null]]
    AS links
}
RETURN collect([start.text, links, goal.text, []]) AS chains
