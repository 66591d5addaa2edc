// The words that have one of some words as a hypernym, with all their senses' hypernyms:
// [word, [[sense, [[hypernym, its synset or null]...]]...]]. A cross-reference stands on its synonym.
// $dict, $lang: a dictionary and its language. $words: the words last added. $pos: a part of speech, or null.
MATCH (added:Word {lang: $lang}) WHERE added.text IN $words
MATCH (added)<-[r:GENUS|RELATED|SYNONYM]-(defined:Sense)<-[:SENSE]-(word)
WHERE defined.dict = $dict AND (type(r) <> "RELATED" OR r.type IN ["hypernym", "instance_hypernym"])
WITH DISTINCT word
MATCH (word)-[:SENSE]->(sense)
WHERE sense.dict = $dict AND ($pos IS NULL OR split(sense.id, ".")[-2] = $pos)
WITH word, sense, COLLECT {
  MATCH (sense)-[r:GENUS|RELATED]->(hypernym:Word)
  WHERE CASE type(r) WHEN "GENUS" THEN r.outranked IS NULL ELSE r.type IN ["hypernym", "instance_hypernym"] END
  RETURN [hypernym.text, head([(sense)-[:IS_A]->(target) WHERE target.id = r.senseno | target.synset])]
} AS hypernyms
WITH word, collect([sense.id, CASE
  WHEN hypernyms = [] AND sense.synset IS NULL THEN [(sense)-[:SYNONYM]->(synonym:Word) | [synonym.text, null]]
  ELSE hypernyms
END]) AS senses
RETURN collect([word.text, senses]) AS words
