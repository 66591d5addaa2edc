// The genus terms of the next senses of a dictionary, and the senses that they are linked to.
// $dict: a dictionary's name. $after: the last sense id of the previous page, or "". $limit: a page's size.
MATCH (sense:Sense) WHERE sense.dict = $dict AND sense.id > $after
WITH sense ORDER BY sense.dict, sense.id LIMIT $limit
RETURN collect([
  sense.id,
  COLLECT {
    MATCH (sense)-[genus:GENUS]->(word:Word) WHERE genus.outranked IS NULL
    RETURN word.text ORDER BY genus.ord
  },
  [(sense)-[link:IS_A|RELATES_TO]->(target) WHERE type(link) = "IS_A" OR link.type = "genus"
    | [target.id, link.method, link.score, type(link) = "IS_A"]]
]) AS page
