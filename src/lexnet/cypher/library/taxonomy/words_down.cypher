// The senses that are defined, word by word, in terms of some words: [sense, depth, its hypernyms].
// $dict, $lang: a dictionary and its language. $roots: words. $pruned: sense ids to leave out.
// $pos: a part of speech, or null. A sense's stated hypernyms outrank its genus.
MATCH (root:Word {lang: $lang}) WHERE root.text IN $roots
MATCH path = (root)<-[:GENUS|RELATED|SENSE*0..]-(found)
WHERE all(n IN nodes(path) WHERE n:Word OR (n.dict = $dict AND n:Sense
        AND ($pos IS NULL OR split(n.id, ".")[-2] = $pos) AND ($pruned = [] OR NOT n.id IN $pruned)))
  AND all(r IN relationships(path) WHERE CASE type(r) WHEN "SENSE" THEN true
        WHEN "GENUS" THEN r.outranked IS NULL ELSE r.type IN ["hypernym", "instance_hypernym"] END)
WITH found, min(length(path)) AS steps
WHERE steps % 2 = 1
RETURN collect([found.id, (steps + 1) / 2, [
  (found)-[r:GENUS|RELATED]->(hypernym)
  WHERE CASE type(r) WHEN "GENUS" THEN r.outranked IS NULL ELSE r.type IN ["hypernym", "instance_hypernym"] END
  | hypernym.text
]]) AS found
