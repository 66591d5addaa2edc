// The synonyms or translations of the next senses of a dictionary, and the senses that they are
// linked to. Each is [sense id, inferred part of speech, words, links].
// $dict: a dictionary's name. $after: the last sense id of the previous page, or "". $limit: a page's size.
// $pointer, $type: "SYNONYM" and "SAME_AS", or "TRANSLATION" and "TRANSLATES_TO".
MATCH (sense:Sense) WHERE sense.dict = $dict AND sense.id > $after
WITH sense ORDER BY sense.dict, sense.id LIMIT $limit
RETURN collect([
  sense.id,
  sense.inferred_pos,
  [(sense)-[named:SYNONYM|TRANSLATION]->(word:Word) WHERE type(named) = $pointer
    | [named.ord, word.text]],
  [(sense)-[link:SAME_AS|TRANSLATES_TO]->(target) WHERE type(link) = $type
    | [target.id, target.dict, link.method, link.score]]
]) AS page
