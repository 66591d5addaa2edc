// Deletes the inferred edges from one dictionary's senses to another's, or to its own. Those that
// the source states stay.
// $dict, $back: dictionaries' names. $type: "SAME_AS" or "TRANSLATES_TO".
MATCH (sense:Sense {dict: $dict})-[link:SAME_AS|TRANSLATES_TO]->(target)
WHERE sense.id IS NOT NULL AND type(link) = $type AND target.dict = $back
  AND NOT (link.method = "source" AND $type = "SAME_AS")
DELETE link
