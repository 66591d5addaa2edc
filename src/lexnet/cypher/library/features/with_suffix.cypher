// The headwords that end in one of some suffixes.
// $dict: a dictionary's name. $suffixes: endings, without a hyphen.
MATCH (entry:Entry {dict: $dict})
WHERE entry.hdw IS NOT NULL AND any(suffix IN $suffixes WHERE entry.hdw ENDS WITH suffix)
RETURN collect(entry.hdw) AS headwords
