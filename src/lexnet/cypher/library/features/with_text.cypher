// The senses whose definition holds one of some texts, in any case: [sense, definition].
// $dict: a dictionary's name. $texts: in lower case. $pos: a part of speech, or null.
MATCH (sense:Sense {dict: $dict})
WHERE sense.id IS NOT NULL AND sense.def IS NOT NULL AND ($pos IS NULL OR split(sense.id, ".")[-2] = $pos)
WITH sense, toLower(reduce(joined = "", part IN [] + sense.def | joined + " " + part)) AS definition
WHERE any(text IN $texts WHERE definition CONTAINS text)
RETURN collect([sense.id, sense.def]) AS senses
