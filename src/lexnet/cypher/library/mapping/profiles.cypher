// All that helps to map some senses. `lent` has the features of each sense of their translations,
// in the dictionaries that give those words any; `retranslations` is what the translations mean.
// $dict, $lang: a dictionary and its language. $senses: sense ids.
UNWIND $senses AS id
MATCH (sense:Sense {dict: $dict, id: id})
WITH sense, [(sense)-[:TRANSLATION]->(word) | word] AS translations
RETURN collect(sense {
  .id, .def, .note, .domain,
  genus: [(sense)-[:GENUS]->(word) | word.text],
  synonyms: [(sense)-[:SYNONYM]->(word) | word.text],
  translations: [word IN translations | [word.lang, word.text]],
  features: [(sense)<-[:ON]-(mark {kind: "feature"}) | [mark.subject, mark.value]],
  retranslations: COLLECT {
    UNWIND CASE WHEN sense.def IS NULL THEN translations END AS word
    MATCH (word)-[:SENSE]->(meant)-[:TRANSLATION]->(back {lang: $lang})
    WHERE EXISTS { (:Dictionary {name: meant.dict}) }
    RETURN back.text
  },
  lent: COLLECT {
    UNWIND translations AS word
    MATCH (word)-[:SENSE]->(marked)<-[:ON]-({kind: "feature"})
    WITH DISTINCT word, marked.dict AS dict
    MATCH (word)-[:SENSE]->(meant {dict: dict})
    RETURN [(meant)<-[:ON]-(mark {kind: "feature"}) | [mark.subject, mark.value]]
  }
}) AS found
