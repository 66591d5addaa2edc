// The ids of the senses of some words, in any case and with any accents.
// $dict: a dictionary's name. $keys: the words without case and accents.
UNWIND $keys AS key
MATCH (entry:Entry {key: key}) USING INDEX entry:Entry(key)
WHERE entry.dict = $dict
MATCH (entry)-[:HAS*3]->(sense:Sense)
RETURN collect(sense.id) AS ids
