// The words that are defined, step by step, in terms of some words, and the senses between them.
// A sense's stated hypernyms outrank its genus.
// The answer is columns, which are far quicker to send than rows: each node's number, name and
// distance from the roots, then the numbers at the lower and the upper end of each edge.
// $dict, $lang: a dictionary and its language. $roots: words. $pos: a part of speech, or null.
// $pruned: sense ids and words to leave out, or null.
MATCH (root:Word {lang: $lang}) WHERE root.text IN $roots
MATCH path = (root)<-[:GENUS|RELATED|SENSE*0..]-(found)
WHERE all(n IN nodes(path) WHERE (n:Word OR (n:Sense AND n.dict = $dict AND ($pos IS NULL OR split(n.id, ".")[-2] = $pos)))
        AND ($pruned IS NULL OR NOT coalesce(n.id, n.text) IN $pruned))
  AND all(r IN relationships(path) WHERE r:SENSE OR (r:GENUS AND r.outranked IS NULL)
        OR r.type IN ["hypernym", "instance_hypernym"])
WITH found, min(length(path)) AS steps
WITH collect(CASE steps % 2 WHEN 1 THEN found END) AS senses, collect(id(found)) AS numbers,
  collect(CASE steps % 2 WHEN 1 THEN found.id ELSE found.text END) AS names, collect(steps) AS steps
CALL (senses) {
  UNWIND senses AS sense
  MATCH (sense)-[r:SENSE|GENUS|RELATED]-(word)
  WHERE r:SENSE OR (r:GENUS AND r.outranked IS NULL) OR r.type IN ["hypernym", "instance_hypernym"]
  RETURN collect(id(startNode(r))) AS lower, collect(id(endNode(r))) AS upper
}
RETURN [numbers, names, steps, lower, upper] AS closure
