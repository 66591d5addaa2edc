// The senses of the headwords that match, ignoring case and accents: [dict, key, hdw, senses],
// each sense being [id, def, synonyms, translations], in the entry's order.
// $keys: words in lower case without accents. $dict: a dictionary's name, or null for all.
CALL () {
  UNWIND $keys AS key
  MATCH (entry:Entry {key: key})
  USING INDEX entry:Entry(key)
  WHERE $dict IS NULL OR entry.dict = $dict
  RETURN collect([entry.dict, key, entry.hdw, COLLECT {
    MATCH (entry)-[a:HAS]->()-[b:HAS]->()-[c:HAS]->(sense:Sense)
    RETURN [
      sense.id, sense.def,
      [(sense)-[link:SYNONYM]->(word:Word) | [link.ord, word.text]],
      [(sense)-[link:TRANSLATION]->(word:Word) | [link.ord, word.text]]
    ] ORDER BY a.ord, b.ord, c.ord
  }]) AS entries
}
RETURN entries,
  COLLECT { MATCH (d:Dictionary) WHERE d.design IS NOT NULL RETURN d.name } AS loaded,
  EXISTS { (:Lexnet {swapping: true}) } AS swapping
