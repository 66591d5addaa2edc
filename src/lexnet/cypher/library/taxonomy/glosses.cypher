// What the next senses of a dictionary say: all that is read to choose the senses of genus terms.
// $dict: a dictionary's name. $after: the last sense id of the previous page, or "". $limit: a page's size.
MATCH (sense:Sense) WHERE sense.dict = $dict AND sense.id > $after
WITH sense ORDER BY sense.dict, sense.id LIMIT $limit
MATCH (hom)-[:HAS]->(sense)
RETURN collect([
  sense.id, elementId(sense), sense.def,
  [] + coalesce(sense.domain, hom.domain, []),
  [] + coalesce(sense.note, []) + coalesce(hom.note, []) + coalesce(hom.feat, []),
  [(sense)-[genus:GENUS]->(word:Word) | [genus.ord, word.text, genus.outranked]]
]) AS page
