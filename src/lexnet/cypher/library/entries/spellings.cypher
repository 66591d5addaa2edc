// The headwords that match a word, ignoring case and accents.
// $dict: a dictionary's name. $key: the word in lower case without accents.
MATCH (entry:Entry {key: $key})
USING INDEX entry:Entry(key)
WHERE entry.dict = $dict
RETURN entry.hdw AS hdw ORDER BY hdw
