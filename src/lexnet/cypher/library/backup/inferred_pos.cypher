// The parts of speech that `link` inferred for senses that have none.
// $dict: a dictionary's name.
MATCH (sense:Sense {dict: $dict})
WHERE sense.id IS NOT NULL AND sense.inferred_pos IS NOT NULL
RETURN collect([sense.id, sense.inferred_pos]) AS senses
