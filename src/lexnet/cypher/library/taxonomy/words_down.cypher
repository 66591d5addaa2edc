// The words that are defined, step by step, in terms of some words, and the senses between them.
// A sense's stated hypernyms outrank its genus.
// The answer is columns, which are far quicker to send than rows: each node's number, name and
// distance from the roots, then the numbers at the lower and the upper end of each edge.
// $dict, $lang: a dictionary and its language. $roots: words. $pos: a part of speech, or null.
// $pruned: sense ids and words to leave out, or null.
MATCH (root:Word {lang: $lang}) WHERE root.text IN $roots
MATCH path = (root)<-[:GENUS|RELATED|SENSE*0..]-(found)
WHERE all(n IN nodes(path) WHERE n:Word OR n.dict = $dict)
  AND all(r IN relationships(path) WHERE CASE type(r) WHEN "SENSE" THEN true WHEN "GENUS" THEN r.outranked IS NULL
    ELSE r.type IN ["hypernym", "instance_hypernym"] END)
  AND all(n IN nodes(path) WHERE $pos IS NULL OR n:Word OR split(n.id, ".")[-2] = $pos)
  AND all(n IN nodes(path) WHERE $pruned IS NULL OR NOT coalesce(n.id, n.text) IN $pruned)
WITH found, min(length(path)) AS steps
WITH collect(CASE steps % 2 WHEN 1 THEN found END) AS senses, collect(id(found)) AS numbers,
  collect(CASE steps % 2 WHEN 1 THEN found.id ELSE found.text END) AS names, collect(steps) AS steps
CALL (senses) {
  UNWIND senses AS sense
  MATCH (sense)-[r:SENSE|GENUS|RELATED]-(word)
  WHERE CASE type(r) WHEN "SENSE" THEN true WHEN "GENUS" THEN r.outranked IS NULL
    ELSE r.type IN ["hypernym", "instance_hypernym"] END
  WITH id(sense) AS sense, id(word) AS word, type(r) = "SENSE" AS own
  RETURN collect(CASE WHEN own THEN word ELSE sense END) AS lower,
    collect(CASE WHEN own THEN sense ELSE word END) AS upper
}
RETURN [numbers, names, steps, lower, upper] AS closure
