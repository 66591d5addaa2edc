// Headwords that begin as a word does and are about as long, from which to suggest another.
// $prefix: the start of its key. $length: its length. $dicts: the dictionaries to look in.
MATCH (entry:Entry) WHERE entry.key STARTS WITH $prefix
WITH entry WHERE entry.dict IN $dicts AND abs(size(entry.hdw) - $length) <= 2
WITH DISTINCT entry.hdw AS hdw LIMIT 20000
RETURN collect(hdw) AS headwords
