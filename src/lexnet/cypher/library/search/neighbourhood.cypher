// The words that a headword's entries name, and the headwords whose senses name it.
// Each is [relationship, its `type`, whether it points away, the other word, dictionary].
// $words: maps of `hdw`, `dict` and `lang`. $dicts: the dictionaries to follow back.
// $most: how many to follow back for each word, since thousands of senses name "person".
UNWIND $words AS word
CALL (word) {
  MATCH (entry:Entry {dict: word.dict, hdw: word.hdw})-[:HAS*1..3]->()
    -[r:TRANSLATION|SYNONYM|GENUS|RELATED]->(other:Word)
  WHERE r.outranked IS NULL
  RETURN [type(r), r.type, true, other.text, entry.dict] AS link
  UNION
  MATCH (:Word {lang: word.lang, text: word.hdw})<-[r:TRANSLATION|SYNONYM|GENUS]-(sense:Sense)
  WHERE sense.dict IN $dicts AND r.outranked IS NULL
  WITH r, sense LIMIT $most
  MATCH (other:Word)-[:SENSE]->(sense)
  RETURN [type(r), null, false, other.text, sense.dict] AS link
}
RETURN collect(DISTINCT link) AS found
