// The parts of speech that `link` inferred for some senses.
// $dict: a dictionary's name. $ids: the senses.
UNWIND $ids AS id
MATCH (sense:Sense {dict: $dict, id: id}) WHERE sense.inferred_pos IS NOT NULL
RETURN collect([id, sense.inferred_pos]) AS senses
