// The senses of some words, with their definitions.
// $dict, $lang: a dictionary and its language. $words: exact spellings.
UNWIND $words AS text
MATCH (:Word {lang: $lang, text: text})-[:SENSE]->(sense)
WHERE sense.dict = $dict
RETURN collect([text, sense.id, sense.def]) AS senses
