// The ids of all a dictionary's senses.
// $dict: a dictionary's name.
MATCH (sense:Sense {dict: $dict})
WHERE sense.id IS NOT NULL
RETURN collect(sense.id) AS ids
