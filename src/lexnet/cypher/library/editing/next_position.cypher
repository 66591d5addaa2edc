// The place after a dictionary's last entry.
// $dict: a dictionary's name.
MATCH (entry:Entry {dict: $dict}) WHERE entry.hdw IS NOT NULL
RETURN coalesce(max(entry.ord) + 1, 0) AS position
