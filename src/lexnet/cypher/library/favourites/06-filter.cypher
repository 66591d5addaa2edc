// One pass of filtering: words whose every genus term is in the seed
WITH ["person", "man", "woman", "one"] AS seed
MATCH (genus:Word {lang: "en"})<-[:GENUS]-(sense:Sense)<-[:SENSE]-(word:Word)
WHERE genus.text IN seed
WITH DISTINCT seed, word, sense.dict AS dict
WHERE all(term IN [(word)-[:SENSE]->(:Sense {dict: dict})-[:GENUS]->(g) | g.text] WHERE term IN seed)
RETURN dict, word.text AS word ORDER BY dict, word LIMIT 200
