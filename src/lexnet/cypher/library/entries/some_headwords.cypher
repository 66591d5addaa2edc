// Some headwords of a dictionary, in no order.
// $dict: a dictionary's name. $limit: how many at most.
MATCH (entry:Entry {dict: $dict}) WHERE entry.hdw IS NOT NULL
WITH entry.hdw AS hdw LIMIT $limit
RETURN collect(hdw) AS headwords
