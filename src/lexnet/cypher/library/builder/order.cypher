// Puts a dictionary's entries in an order, which exports follow.
// $dict: a dictionary's name. $headwords: all its headwords, in that order.
UNWIND range(0, size($headwords) - 1) AS position
MATCH (entry:Entry {dict: $dict, hdw: $headwords[position]})
WHERE entry.ord <> position
SET entry.ord = position
