// A dictionary's headwords, in the order of its source.
// $dict: a dictionary's name.
MATCH (entry:Entry {dict: $dict}) WHERE entry.hdw IS NOT NULL
WITH entry.hdw AS hdw, entry.ord AS ord ORDER BY ord
RETURN collect(hdw) AS headwords
