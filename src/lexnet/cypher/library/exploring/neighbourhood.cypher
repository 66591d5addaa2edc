// A word's senses, the words that they name, and some senses that name it.
MATCH (:Entry {key: $key})-[:HAS*3]->(:Sense)<-[:SENSE]-(word:Word)
WITH DISTINCT word
CALL (word) {
  MATCH path = (word)-[:SENSE]->(:Sense)-[:TRANSLATION|SYNONYM|GENUS*0..1]->()
  RETURN path LIMIT 80
  UNION
  MATCH path = (word)<-[:TRANSLATION|SYNONYM|GENUS]-(:Sense)<-[:SENSE]-(:Word)
  RETURN path LIMIT 20
}
RETURN path
