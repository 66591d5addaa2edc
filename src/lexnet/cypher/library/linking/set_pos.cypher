// Notes the part of speech that senses without one seem to have. Their entries stay as they are.
// $dict: a dictionary's name. $senses: [sense id, part of speech or null].
UNWIND $senses AS inferred
MATCH (sense:Sense {dict: $dict, id: inferred[0]})
SET sense.inferred_pos = inferred[1]
