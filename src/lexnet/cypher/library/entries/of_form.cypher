// The entries that have a word as one of their full forms, as Lehrer(in) has Lehrerin.
// $word: an exact spelling. $dicts: the dictionaries to look in.
MATCH (d:Dictionary) WHERE d.name IN $dicts
MATCH (:Word {lang: d.lang, text: $word})-[:FORM_OF]->(entry:Entry)
WHERE entry.dict = d.name
RETURN entry.dict AS dict, entry.hdw AS hdw
