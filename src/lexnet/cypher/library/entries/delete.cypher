// Deletes some entries of a dictionary, and the words that only they used. Gives their places.
// $dict: a dictionary's name. $headwords: exact spellings.
UNWIND $headwords AS hdw
MATCH (entry:Entry {dict: $dict, hdw: hdw})
USING INDEX SEEK entry:Entry(dict, hdw)
WITH entry, [hdw, entry.ord] AS position
MATCH (entry)-[:HAS*0..]->(node:Entry|Superhom|Hom|Sense|Example|Part)
OPTIONAL MATCH (node)-[:SENSE|FORM_OF|TRANSLATION|SYNONYM|GENUS|RELATED|FINDS]-(end:Word|Part|IndexKey)
WITH collect(DISTINCT position) AS positions, collect(DISTINCT node) AS nodes, collect(DISTINCT end) AS ends
FOREACH (node IN nodes | DETACH DELETE node)
WITH positions, ends
CALL (ends) {
  UNWIND ends AS end
  WITH end WHERE NOT EXISTS { (end)--() }
  DELETE end
}
RETURN positions
