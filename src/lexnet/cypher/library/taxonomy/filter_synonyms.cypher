// The words that have one of some words as a synonym, with all their synonyms:
// [word, [[sense or null, [[synonym, null]...]]...]].
// $dict, $lang: a dictionary and its language. $words: the words last added. $pos: a part of speech, or null.
MATCH (added:Word {lang: $lang}) WHERE added.text IN $words
MATCH (added)<-[:SYNONYM]-()<-[:HAS*1..3]-(entry:Entry)
WHERE entry.dict = $dict
WITH DISTINCT entry
MATCH path = (entry)-[:HAS*1..3]->(holder)
WHERE $pos IS NULL OR length(path) = 1 OR nodes(path)[2].pos = $pos
WITH entry, collect([holder.id, [(holder)-[:SYNONYM]->(synonym:Word) | [synonym.text, null]]]) AS senses
RETURN collect([entry.hdw, senses]) AS words
