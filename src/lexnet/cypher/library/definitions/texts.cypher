// A dictionary's definitions, each with the id of its sense.
// $dict: a dictionary's name. $pos: a part of speech, or null for all.
// $containing: texts in lower case of which a definition must hold one, or null.
MATCH (sense:Sense {dict: $dict})
WHERE sense.id IS NOT NULL AND sense.def IS NOT NULL
  AND ($pos IS NULL OR split(sense.id, '.')[-2] = $pos)
UNWIND [] + sense.def AS definition
WITH sense.id AS id, definition, toLower(definition) AS lowered
WHERE $containing IS NULL OR any(text IN $containing WHERE lowered CONTAINS text)
RETURN collect([id, definition]) AS definitions
