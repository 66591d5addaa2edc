// Deletes some entries of a dictionary, and the words that only they used.
// $dict: a dictionary's name. $limit: how many entries at most.
MATCH (entry:Entry {dict: $dict}) WHERE entry.hdw IS NOT NULL
WITH entry LIMIT $limit
MATCH (entry)-[:HAS*0..]->(node:Entry|Superhom|Hom|Sense|Example|Part)
OPTIONAL MATCH (node)-[:SENSE|FORM_OF|TRANSLATION|SYNONYM|GENUS|RELATED|FINDS]-(end:Word|Part|IndexKey)
WITH count(DISTINCT entry) AS entries, collect(DISTINCT node) AS nodes, collect(DISTINCT end) AS ends
FOREACH (node IN nodes | DETACH DELETE node)
WITH entries, ends
CALL (ends) {
  UNWIND ends AS end
  WITH end WHERE NOT EXISTS { (end)--() }
  DELETE end
}
RETURN entries
