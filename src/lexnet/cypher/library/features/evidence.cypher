// What the next senses of a dictionary say and show: [sense, definition, labels, examples].
// $dict: a dictionary's name. $after: the last sense id of the previous page, or "". $limit: a page's size.
// $pos: a part of speech.
MATCH (sense:Sense) WHERE sense.dict = $dict AND sense.id > $after AND split(sense.id, ".")[-2] = $pos
WITH sense ORDER BY sense.dict, sense.id LIMIT $limit
MATCH (hom)-[:HAS]->(sense)
RETURN collect([
  sense.id, sense.def, [] + coalesce(sense.note, []) + coalesce(sense.comp, []) + coalesce(hom.feat, []),
  [(sense)-[:HAS]->(example:Example) WHERE example.gloss IS NOT NULL | example.gloss]
]) AS page
