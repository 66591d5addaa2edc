// Whether any synonym or translation of a dictionary is linked to the sense that it means.
// $dict, $back: dictionaries' names. $type: "SAME_AS" or "TRANSLATES_TO".
RETURN EXISTS {
  MATCH (sense:Sense {dict: $dict})
  WHERE sense.id IS NOT NULL AND COUNT {
    (sense)-[link:SAME_AS|TRANSLATES_TO]->(target) WHERE type(link) = $type AND target.dict = $back
  } > 0
} AS linked
