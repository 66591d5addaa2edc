// Synonym sprout: a word's synonyms, and theirs
WITH "car" AS word
MATCH path = (:Word {lang: "en", text: word})-[:SENSE]->(:Sense)-[:SYNONYM]->(synonym:Word)
OPTIONAL MATCH further = (synonym)-[:SENSE]->(:Sense)-[:SYNONYM]->(:Word)
RETURN path, further LIMIT 100
