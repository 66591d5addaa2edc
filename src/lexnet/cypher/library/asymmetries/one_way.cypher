// The translations in one dictionary that the other direction does not give back.
// $dict, $back: the dictionaries of the two directions.
MATCH (entry:Entry {dict: $dict}) WHERE entry.hdw IS NOT NULL
MATCH (entry)-[:HAS*1..3]->(holder)-[:TRANSLATION]->(target:Word)
WITH DISTINCT entry, holder.id AS sense, target.text AS target
OPTIONAL MATCH (other:Entry {dict: $back, hdw: target})
WITH entry, sense, target, other
WHERE other IS NULL
  OR NOT entry.hdw IN [(other)-[:HAS*1..3]->()-[:TRANSLATION]->(word) | word.text]
WITH entry, sense, target, other ORDER BY entry.key, entry.hdw, sense, target
RETURN collect([entry.hdw, sense, target, other IS NOT NULL]) AS links
