// The first headwords that begin so, in the order of their keys, as [hdw, dictionary].
// $prefix: the start of a key. $dicts: the dictionaries to look in. $limit: how many keys.
MATCH (entry:Entry) USING INDEX entry:Entry(key)
WHERE entry.key STARTS WITH $prefix AND entry.dict IN $dicts
WITH entry.key AS key, collect([entry.hdw, entry.dict]) AS entries ORDER BY key LIMIT $limit
UNWIND entries AS found
RETURN collect(found) AS found
