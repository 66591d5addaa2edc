// What each sense of some entries says, from which its fingerprint is made.
// $dict: a dictionary's name. $headwords: a list of exact spellings.
UNWIND $headwords AS hdw
MATCH (:Entry {dict: $dict, hdw: hdw})-[:HAS]->(:Superhom)-[:HAS]->(:Hom)-[:HAS]->(sense:Sense)
RETURN collect([
  sense.id, sense.def, [(sense)-[:TRANSLATION|SYNONYM]->(word:Word) | word.text]
]) AS senses
