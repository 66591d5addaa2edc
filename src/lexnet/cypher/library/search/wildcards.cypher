// The headwords that may match a pattern, as [hdw, dictionary]: their keys hold its letters.
// $prefix, $suffix: the letters before its first wildcard and after its last.
// $pieces: the runs of letters between them. $dicts: the dictionaries to look in.
MATCH (entry:Entry) USING INDEX entry:Entry(key)
WHERE entry.key STARTS WITH $prefix AND entry.key ENDS WITH $suffix
  AND all(piece IN $pieces WHERE entry.key CONTAINS piece)
WITH entry WHERE entry.dict IN $dicts
RETURN collect([entry.hdw, entry.dict]) AS found
