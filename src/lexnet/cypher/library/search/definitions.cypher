// The senses whose definitions hold all the terms, the shortest first, as [dictionary, id, def].
// $dicts: the dictionaries to look in. $limit: how many senses.
// $terms: for each term, `text` that it must contain, in lower case, and a `pattern` that it must match.
UNWIND $dicts AS dict
MATCH (sense:Sense {dict: dict}) WHERE sense.id IS NOT NULL
UNWIND sense.def AS definition
WITH sense, definition, toLower(definition) AS lowered
WHERE all(term IN $terms WHERE lowered CONTAINS term.text AND definition =~ term.pattern)
WITH sense, definition ORDER BY size(definition), sense.dict, sense.id LIMIT $limit
RETURN collect([sense.dict, sense.id, definition]) AS found
