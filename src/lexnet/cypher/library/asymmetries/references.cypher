// What other dictionaries say of some words. Each sense is [word, dictionary, sense id, notes,
// hypernyms, synonyms].
// $dicts: dictionaries' names. $lang: their language. $words: exact spellings.
UNWIND $words AS text
MATCH (:Word {lang: $lang, text: text})-[:SENSE]->(sense)
WHERE sense.dict IN $dicts
RETURN collect([
  text, sense.dict, sense.id, sense.note,
  [
    (sense)-[up:GENUS|RELATED]->(word:Word)
    WHERE up.type IN ["hypernym", "instance_hypernym"]
      OR (type(up) = "GENUS" AND up.outranked IS NULL)
    | word.text
  ],
  [(sense)-[:SYNONYM]->(word:Word) | word.text]
]) AS found
