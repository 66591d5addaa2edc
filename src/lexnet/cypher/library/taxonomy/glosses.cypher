// What the next senses of a dictionary say: all that is read to choose the senses of genus terms.
// $dict: a dictionary's name. $after: the last sense id of the previous page, or "". $limit: a page's size.
MATCH (sense:Sense) WHERE sense.dict = $dict AND sense.id > $after
WITH sense ORDER BY sense.dict, sense.id LIMIT $limit
RETURN collect([
  sense.id, elementId(sense), sense.def, sense.domain, sense.note,
  COLLECT {
    MATCH (sense)-[genus:GENUS]->(word:Word)
    RETURN [word.text, genus.diff, genus.outranked] ORDER BY genus.ord
  }
]) AS page
