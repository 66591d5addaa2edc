// The words in terms of which some words are defined, step by step, each with a parent.
// A sense's stated hypernyms outrank its genus.
// $dict, $lang: a dictionary and its language. $roots: words. $pos: a part of speech, or null.
// $steps: twice the greatest depth.
MATCH (root:Word {lang: $lang}) WHERE root.text IN $roots
MATCH path = (root)-[:GENUS|RELATED|SENSE*]->(found)
WHERE all(n IN nodes(path) WHERE n:Word OR (n.dict = $dict AND ($pos IS NULL OR split(n.id, ".")[-2] = $pos)))
  AND all(r IN relationships(path) WHERE r.outranked IS NULL AND (type(r) <> "RELATED" OR r.type IN ["hypernym", "instance_hypernym"]))
WITH found, min(length(path)) AS steps
WHERE found:Word AND steps <= $steps AND NOT found.text IN $roots
RETURN collect([found.text, steps / 2, COLLECT {
  MATCH (parent:Word)-[:SENSE]->(sense:Sense)-[r:GENUS|RELATED]->(found)
  WHERE sense.dict = $dict AND ($pos IS NULL OR split(sense.id, ".")[-2] = $pos)
    AND r.outranked IS NULL AND (type(r) <> "RELATED" OR r.type IN ["hypernym", "instance_hypernym"])
  RETURN [parent.text, sense.id]
}]) AS words
